package io.hypertour.cli.catalog;

import io.hypertour.cli.document.Documents;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.InputPaths;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.CellGrid;
import io.hypertour.cli.input.DistanceOption;
import io.hypertour.cli.input.InputFile;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.input.InputSource;
import io.hypertour.cli.input.SheetReader;
import io.hypertour.cli.input.SmallCoordinates;
import io.hypertour.cli.vehicle.DeliveryProblem;
import io.hypertour.cli.vehicle.SolomonReader;
import io.hypertour.cli.vehicle.VehicleInstance;
import io.hypertour.cli.vehicle.VrplibReader;
import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.Tsplib;
import io.hypertour.tsplib.TsplibException;
import io.hypertour.tsplib.internal.FormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;

/** Loads instances of every kind. Whatever is wrong with a file is a {@link BadInputException}. */
public final class Instances {

    private Instances() {}

    /**
     * Loads the file that a user names, or the standard input for {@code -}.
     *
     * @param notes hears what was assumed about the file
     */
    public static Instance open(Path file, InputOptions options, Consumer<String> notes) {
        return InputPaths.isStandardInput(file)
                ? load(System.in, InputPaths.name(file), options, notes)
                : load(file, options, notes);
    }

    /** Loads a file as {@link #open} does, but never the standard input. */
    public static Instance load(Path file, InputOptions options, Consumer<String> notes) {
        try (InputStream in = Files.newInputStream(file)) {
            return load(in, InputFile.leastLength(file), file.toString(), options, notes);
        } catch (IOException e) {
            throw InputPaths.unreadable(file, e);
        }
    }

    /** Loads a stream, which messages call {@code source}. */
    public static Instance load(InputStream stream, String source, InputOptions options, Consumer<String> notes) {
        return load(stream, 0, source, options, notes);
    }

    private static Instance load(
            InputStream stream, long length, String source, InputOptions options, Consumer<String> notes) {
        // Notes wait for success, so that a refusal stays one message.
        List<String> assumed = new ArrayList<>();
        Instance instance = read(stream, length, source, options, assumed::add);
        InstanceWarnings.of(instance, options.metric() == null).forEach(new InputSource(source, assumed::add)::note);
        if (options.fewestVehicles()) {
            if (!(instance instanceof VehicleInstance vehicles)) {
                throw hasNoVehicles(source);
            }
            instance = vehicles.withFewestVehicles();
        }
        assumed.forEach(notes);
        return instance;
    }

    private static BadInputException hasNoVehicles(String source) {
        return new BadInputException(source + ": This is one tour, with no vehicles. Maybe leave out --fewest-vehicles,"
                + " or add --capacity for a list of deliveries.");
    }

    private static BadInputException takesNoFleet(String source) {
        return new BadInputException(source + ": --vehicles and --capacity are for a list of places with its demands."
                + " A VRPLIB file gives its fleet as VEHICLES and CAPACITY.");
    }

    private static Instance read(
            InputStream stream, long length, String source, InputOptions options, Consumer<String> notes) {
        Metric metric = options.metric();
        try {
            InputFile file = new InputFile(stream, length, source, options, notes);
            InputSource origin = file.origin;
            boolean solomon = file.holdsSolomon() || file.holdsLiLim();
            Optional<CellGrid> document = Documents.cells(file);
            if (document.isPresent() || !(solomon || file.holdsKeywords())) {
                SheetReader sheet =
                        new SheetReader(document.isPresent() ? document.get() : SheetReader.cells(file), options);
                return options.givesFleet() ? DeliveryProblem.of(sheet.deliveries(), options, origin) : sheet.tour();
            }
            if (options.givesFleet()) {
                throw takesNoFleet(source);
            } else if (solomon) {
                return SolomonReader.read(file.text(), file.holdsLiLim(), origin, metric);
            } else if (file.holdsVehicles()) {
                return VrplibReader.read(file.text(), origin, metric);
            }
            return new TourInstance(
                    metric == null
                            ? SmallCoordinates.keepingDigits(Tsplib.read(file.bytes(), source), origin::note)
                            : Tsplib.read(file.bytes(), source, metric));
        } catch (TsplibException | FormatException e) {
            throw new BadInputException(e);
        } catch (IOException e) {
            throw InputPaths.unreadable(Path.of(source), e);
        }
    }

    /** Returns the instance solved when no file is named: the same 1,000 uniform points on every machine. */
    public static TourInstance builtIn(InputOptions options) {
        if (options.fewestVehicles()) {
            throw hasNoVehicles("uniform1000");
        } else if (options.givesFleet()) {
            throw takesNoFleet("uniform1000");
        }
        DistanceOption distance = options.distance();
        if (distance == DistanceOption.GEO) {
            throw new BadInputException("The distance (geo) needs latitudes and longitudes. Maybe name a file.");
        }
        Random random = new Random(1);
        double[] x = random.ints(1000, 0, 10_000).asDoubleStream().toArray();
        double[] y = random.ints(1000, 0, 10_000).asDoubleStream().toArray();
        Metric metric = distance == null ? Metric.ROUNDED_EUCLIDEAN : distance.metric();
        return TourInstance.of("uniform1000", Tsp.ofPoints(metric, x, y));
    }
}
