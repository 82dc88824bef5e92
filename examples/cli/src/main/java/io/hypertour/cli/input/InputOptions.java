package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.NameMatcher;
import io.hypertour.problem.Metric;
import io.hypertour.tsplib.internal.DecimalMark;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that settle how a file is read. A new instance leaves everything to the file. */
public final class InputOptions {

    @Option(
            names = "--distance",
            paramLabel = "NAME",
            description = "Replaces the file's distance function: ${COMPLETION-CANDIDATES}.")
    private @Nullable DistanceOption distance;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "Which columns hold what, by title or number: lat=3,lon=2,name=City. The roles are name,"
                    + " x, y, z, lat, lon, from, to, cost, demand, ready, due, window and service.")
    @Nullable
    String columns;

    @Option(
            names = "--format",
            converter = FormatName.class,
            paramLabel = "NAME",
            description = "What the file holds: ${COMPLETION-CANDIDATES}. Default: told from the content.")
    @Nullable
    InputFormat format;

    @Option(
            names = "--decimal",
            converter = MarkName.class,
            paramLabel = "MARK",
            description = "point or comma, where a number such as 1,234 leaves a doubt.")
    @Nullable
    DecimalMark decimal;

    @Option(
            names = "--encoding",
            converter = CharsetName.class,
            paramLabel = "NAME",
            description = "Such as windows-1251, for a file that is neither Unicode nor Windows-1252.")
    @Nullable
    Charset encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook. Default: the first.")
    private @Nullable String sheet;

    @Option(
            names = "--vehicles",
            paramLabel = "N",
            description = "Solves a list of places with at most so many vehicles. Default with --capacity: no limit.")
    private @Nullable Integer vehicles;

    @Option(
            names = "--capacity",
            paramLabel = "LOAD",
            description = "What each vehicle carries, in the unit of the list's demand column.")
    private @Nullable Double capacity;

    @Option(
            names = "--speed",
            paramLabel = "SPEED",
            description = "Of the vehicles, in km/h or the unit of x and y per hour. Plain times are then minutes.")
    private @Nullable Double speed;

    @Option(
            names = "--depot",
            paramLabel = "PLACE",
            description = "Where the vehicles start and end. Default: the row marked depot, or else the first.")
    private @Nullable String depot;

    @Option(
            names = "--fewest-vehicles",
            description = "Puts the number of vehicles before the distance or cost, as the Li and Lim records do.")
    private boolean fewestVehicles;

    /** Tells whether a list of places is to be solved as a vehicle problem. */
    public boolean givesFleet() {
        if (vehicles == null && capacity == null && (speed != null || depot != null)) {
            throw new BadInputException("--speed and --depot are for vehicles. Maybe add --vehicles or --capacity.");
        }
        return vehicles != null || capacity != null;
    }

    public @Nullable Integer vehicles() {
        return vehicles;
    }

    public @Nullable Double capacity() {
        return capacity;
    }

    public @Nullable Double speed() {
        return speed;
    }

    public @Nullable String depot() {
        return depot;
    }

    public @Nullable String sheet() {
        return sheet;
    }

    public boolean fewestVehicles() {
        return fewestVehicles;
    }

    /** Returns the same options with the number of vehicles as the first objective. */
    public InputOptions withFewestVehicles() {
        InputOptions copy = withDistance(distance);
        copy.fewestVehicles = true;
        return copy;
    }

    /** Returns the function that replaces the file's, if there is one. */
    public @Nullable DistanceOption distance() {
        return distance;
    }

    /** Returns the same options with another distance function, or with the file's own. */
    public InputOptions withDistance(@Nullable DistanceOption function) {
        InputOptions copy = new InputOptions();
        copy.distance = function;
        copy.columns = columns;
        copy.format = format;
        copy.decimal = decimal;
        copy.encoding = encoding;
        copy.sheet = sheet;
        copy.vehicles = vehicles;
        copy.capacity = capacity;
        copy.speed = speed;
        copy.depot = depot;
        copy.fewestVehicles = fewestVehicles;
        return copy;
    }

    /** Returns the words of a command line that sets these options. */
    public List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        for (OptionSpec option : CommandSpec.forAnnotatedObject(this).options()) {
            Object value = option.getValue();
            if (value != null && !value.equals(false)) {
                arguments.add(value.equals(true) ? option.longestName() : option.longestName() + "=" + value);
            }
        }
        return arguments;
    }

    /** Returns the metric that replaces the file's, if there is one. */
    public @Nullable Metric metric() {
        return distance == null ? null : distance.metric();
    }

    enum InputFormat {
        PLACES,
        TABLE,
        EDGES,
        TSPLIB;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final class FormatName implements ITypeConverter<InputFormat> {
        @Override
        public InputFormat convert(String name) {
            return NameMatcher.choose("value of --format", name, List.of(InputFormat.values()));
        }
    }

    static final class MarkName implements ITypeConverter<DecimalMark> {
        @Override
        public DecimalMark convert(String name) {
            return NameMatcher.choose("value of --decimal", name, List.of(DecimalMark.values()));
        }
    }

    static final class CharsetName implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException(name + " is no encoding, as windows-1251, GBK and Shift_JIS are");
            }
        }
    }
}
