package io.hypertour.cli.bench;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Names;
import io.hypertour.cli.input.Distance;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.suite.Suite;
import io.hypertour.cli.suite.Suite.Member;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that say which instances a campaign has. */
final class InstanceOptions {
    private static final int DATA_DEPTH = 3;
    private static final String LIBRARY_FILES = "tsp|atsp|vrp";

    @Parameters(paramLabel = "FILE", description = "Instance files, or folders of them.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--suite",
            split = ",",
            paramLabel = "NAME",
            description = "Built-in instance lists: mcf-abc, mcf-ffa, a-gwo-2, a-gwo-3, a-gwo-4, aeo, dm3, ladder,"
                    + " choice-function.")
    private List<String> suiteNames = new ArrayList<>();

    @Option(names = "--data", paramLabel = "FOLDER", description = "Where the suites' .tsp files are.")
    private @Nullable Path data;

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Keeps only these instances.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--max-cities", paramLabel = "N", description = "Leaves out larger instances.")
    private int maxCities = Integer.MAX_VALUE;

    @Mixin
    private InputOptions input;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    /** An instance, with its place in a suite if it comes from one. */
    record Entry(
            Subject subject,
            @Nullable Suite suite,
            @Nullable Member member) {}

    List<Suite> suites() {
        return suiteNames.stream().map(Suite::named).distinct().toList();
    }

    List<Entry> entries() {
        List<Suite> suites = suites();
        if (files.isEmpty() && suites.isEmpty()) {
            throw new BadInputException("There are no instances. Maybe name files, or a --suite and its --data.");
        }
        List<Path> named = files.stream().flatMap(InstanceOptions::expand).toList();
        checkOnly(Stream.concat(
                        suites.stream().flatMap(s -> s.members().stream()).map(Member::instance),
                        named.stream().map(Subject::nameOf))
                .distinct()
                .toList());
        List<Entry> entries = new ArrayList<>();
        suites.forEach(suite -> entries.addAll(entries(suite)));
        named.stream()
                .filter(file -> isWanted(Subject.nameOf(file)))
                .forEach(file -> entries.add(new Entry(subject(file, input), null, null)));
        entries.removeIf(entry -> entry.subject().info().cities() > maxCities);
        if (entries.isEmpty()) {
            throw new BadInputException(
                    "Every instance is larger than --max-cities (" + maxCities + "). Maybe raise it.");
        }
        return entries;
    }

    private List<Entry> entries(Suite suite) {
        Path folder = data;
        if (folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException("The suite " + suite + " needs a folder of TSPLIB files, but --data is "
                    + (folder == null ? "missing" : "not a folder (" + folder + ")") + ". Maybe give --data FOLDER.");
        }
        Map<String, Path> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        instanceFiles(folder, DATA_DEPTH, LIBRARY_FILES).forEach(file -> found.putIfAbsent(Subject.nameOf(file), file));
        List<Entry> entries = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (Member member : suite.members()) {
            Path file = found.get(member.instance());
            if (!isWanted(member.instance())) {
                continue;
            }
            if (file == null) {
                missing.add(member.instance() + ".tsp");
            } else {
                InputOptions options = input.distance() == null && member.distance() != null
                        ? input.withDistance(Distance.named(member.distance()))
                        : input;
                entries.add(new Entry(subject(file, options), suite, member));
            }
        }
        if (!missing.isEmpty()) {
            throw new BadInputException(folder + ": The suite " + suite + " needs " + String.join(", ", missing)
                    + ". Maybe add what is missing, or choose instances with --only.");
        }
        return entries;
    }

    private Subject subject(Path file, InputOptions options) {
        return Subject.of(file, options, note -> command.commandLine().getErr().println("hypertour: " + note));
    }

    private void checkOnly(List<String> names) {
        for (String name : only) {
            if (names.stream().noneMatch(name::equalsIgnoreCase)) {
                throw Names.unknown("instance", name, names);
            }
        }
    }

    private boolean isWanted(String name) {
        return only.isEmpty() || only.stream().anyMatch(name::equalsIgnoreCase);
    }

    private static Stream<Path> expand(Path path) {
        if (!Files.isDirectory(path)) {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new BadInputException(path
                        + ": Every run reads its instance again, so it must be a plain file. Maybe save it first.");
            }
            return Stream.of(path);
        }
        List<Path> inside = instanceFiles(path, 1, LIBRARY_FILES);
        if (inside.isEmpty()) {
            // Beside TSPLIB files, a sheet is more likely a list of results.
            inside = instanceFiles(path, 1, "csv|tsv");
        }
        if (inside.isEmpty()) {
            throw new BadInputException(
                    path + ": The folder has no .tsp, .atsp, .vrp, .csv or .tsv file. Maybe name one below it.");
        }
        return inside.stream();
    }

    /** Sorted, so that every shard sees the same order. */
    private static List<Path> instanceFiles(Path folder, int depth, String extensions) {
        try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file ->
                            file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + extensions + ")(\\.gz)?"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(folder + ": The folder cannot be listed (" + e.getMessage() + ").", e);
        }
    }
}
