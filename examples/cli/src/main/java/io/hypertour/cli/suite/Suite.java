package io.hypertour.cli.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.hypertour.cli.engine.NameMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A named list of instances. Each has a table of the same name among this package's resources. */
public enum Suite {
    MCF_ABC("Choong, Wong and Lim, Table 4", Figure.MEAN_GAP, 30, "mcf-abc"),
    MCF_FFA("Gharehchopogh, Abdollahzadeh and Arasteh, Table 3", Figure.MEAN_GAP, 30, "mcf-ffa"),
    A_GWO_2("Jabbar and Ku-Mahamud, Table 2", Figure.MEAN_LENGTH, 10, "a-gwo"),
    A_GWO_3("Jabbar and Ku-Mahamud, Table 3", Figure.BEST_LENGTH, 50, "a-gwo"),
    A_GWO_4("Jabbar and Ku-Mahamud, Table 4", Figure.MEAN_LENGTH, 10, "a-gwo"),
    AEO("Nguyen and Bui, Table 2", Figure.MEAN_LENGTH, 50, "aeo"),
    DM3("Dhouib, Table 1", Figure.BEST_GAP, 30, "dm3"),
    LADDER("", Figure.MEAN_GAP, 0, "auto"),
    CHOICE_FUNCTION("", Figure.MEAN_GAP, 0, "mcf-abc,random-abc,mcf-abc-4"),
    MEDIUM("", Figure.MEAN_GAP, 0, "mcf-abc,random-abc"),
    FLEETS("", Figure.MEAN_GAP, 3, "auto"),
    PICKUP_DELIVERY("", Figure.MEAN_GAP, 3, "auto"),
    LARGE_FLEETS("", Figure.MEAN_GAP, 3, "auto"),
    CVRP("", Figure.MEAN_GAP, 3, "auto");

    private static final List<String> SETTINGS =
            List.of("instance", "distance", "optimum", "population", "iterations", "seconds");

    private final String source;
    private final Figure figure;
    private final int runs;
    private final String algorithms;

    Suite(String source, Figure figure, int runs, String algorithms) {
        this.source = source;
        this.figure = figure;
        this.runs = runs;
        this.algorithms = algorithms;
    }

    /** What a paper's table holds for each instance. */
    public enum Figure {
        MEAN_GAP,
        BEST_GAP,
        MEAN_LENGTH,
        BEST_LENGTH;

        public boolean isGap() {
            return this == MEAN_GAP || this == BEST_GAP;
        }

        public boolean isBest() {
            return this == BEST_GAP || this == BEST_LENGTH;
        }
    }

    /**
     * One instance of a suite, with the paper's budget for it, or the suite's own.
     *
     * @param distance the function that replaces the file's own, if any
     * @param optimum the shortest length known under that function
     * @param published the paper's figure for each algorithm, with the digits it prints
     */
    public record SuiteInstance(
            String instance,
            @Nullable String distance,
            @Nullable Double optimum,
            @Nullable String population,
            @Nullable Long iterations,
            @Nullable Double seconds,
            Map<String, BigDecimal> published) {

        public boolean is(String name, @Nullable String otherDistance) {
            return instance.equalsIgnoreCase(name) && Objects.equals(distance, otherDistance);
        }
    }

    /** Returns the suites of these names, each once. */
    public static List<Suite> named(List<String> names) {
        return names.stream()
                .map(name -> NameMatcher.choose("suite", name, List.of(values())))
                .distinct()
                .toList();
    }

    public boolean hasPaper() {
        return !source.isEmpty();
    }

    public String source() {
        return source;
    }

    public Figure figure() {
        return figure;
    }

    /** The extension of the files as they are published. */
    public String extension() {
        return switch (this) {
            case FLEETS, LARGE_FLEETS, CVRP -> ".vrp";
            case PICKUP_DELIVERY -> ".txt";
            default -> ".tsp";
        };
    }

    /** Whether the records of its instances have the fewest vehicles first. */
    public boolean putsVehiclesFirst() {
        return this == PICKUP_DELIVERY;
    }

    /** Whether it has a time and a number of runs of its own, which hold unless the user gives others. */
    public boolean hasOwnBudget() {
        return !hasPaper() && runs > 0;
    }

    /** The number of runs for each instance: the paper's, or the suite's own. */
    public int runs() {
        return runs;
    }

    /** The name of the paper's budget in results files. */
    public String rule() {
        return "paper's budget (" + this + ")";
    }

    /** Whether a budget rule is that of another suite's paper. */
    public boolean isForeign(String rule) {
        return Arrays.stream(values())
                .anyMatch(other -> other != this && other.rule().equals(rule));
    }

    /** What runs when the user names no algorithm. */
    public List<String> algorithms() {
        return List.of(algorithms.split(",", -1));
    }

    public List<SuiteInstance> members() {
        try (InputStream in = Objects.requireNonNull(Suite.class.getResourceAsStream(this + ".tsv"));
                CsvReader<NamedCsvRecord> table = CsvReader.builder()
                        .fieldSeparator('\t')
                        .commentStrategy(CommentStrategy.SKIP)
                        .ofNamedCsvRecord(new String(in.readAllBytes(), UTF_8))) {
            return table.stream().map(Suite::member).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static SuiteInstance member(NamedCsvRecord record) {
        Map<String, String> row = new HashMap<>(record.getFieldsAsMap());
        row.values().removeIf("-"::equals);
        return new SuiteInstance(
                record.getField("instance"),
                row.get("distance"),
                row.containsKey("optimum") ? Double.valueOf(row.get("optimum")) : null,
                row.get("population"),
                row.containsKey("iterations") ? Long.valueOf(row.get("iterations")) : null,
                row.containsKey("seconds") ? Double.valueOf(row.get("seconds")) : null,
                row.entrySet().stream()
                        .filter(field -> !SETTINGS.contains(field.getKey()))
                        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, f -> new BigDecimal(f.getValue()))));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
