package io.hypertour.cli.bench;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.NameMatcher;
import io.hypertour.cli.input.DistanceOption;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.suite.Suite;
import io.hypertour.cli.suite.Suite.SuiteInstance;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that say which instances a campaign has. */
final class InstanceOptions {

    @Parameters(paramLabel = "FILE", description = "Instance files, or folders of them.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--suite",
            split = ",",
            paramLabel = "NAME",
            description = "Built-in instance lists: mcf-abc, mcf-ffa, a-gwo-2, a-gwo-3, a-gwo-4, aeo, dm3, ladder,"
                    + " choice-function, medium, fleets, pickup-delivery, large-fleets, cvrp.")
    private List<String> suiteNames = new ArrayList<>();

    @Option(names = "--data", paramLabel = "FOLDER", description = "Where the suites' files are.")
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
    record SelectedInstance(
            BenchmarkInstance subject,
            @Nullable Suite suite,
            @Nullable SuiteInstance member) {}

    List<Suite> suites() {
        return Suite.named(suiteNames);
    }

    /** The files that are named, alone or by their folder, wanted or not. */
    List<Path> files() {
        return files.stream().flatMap(InstanceFiles::expand).toList();
    }

    List<SelectedInstance> entries() {
        List<Suite> suites = suites();
        if (files.isEmpty() && suites.isEmpty()) {
            throw new BadInputException("There are no instances. Maybe name files, or a --suite and its --data.");
        }
        List<Path> named = files();
        checkOnly(Stream.concat(
                        suites.stream().flatMap(s -> s.members().stream()).map(SuiteInstance::instance),
                        named.stream()
                                .flatMap(file -> Stream.of(InstanceFiles.nameOf(file), InstanceFiles.bareNameOf(file))))
                .distinct()
                .toList());
        List<SelectedInstance> entries = new ArrayList<>();
        suites.forEach(suite -> entries.addAll(entries(suite)));
        named.stream()
                .filter(file -> isWanted(InstanceFiles.nameOf(file)) || isWanted(InstanceFiles.bareNameOf(file)))
                .forEach(file -> entries.add(new SelectedInstance(subject(file, input), null, null)));
        entries.removeIf(entry -> entry.subject().info().cities() > maxCities);
        if (entries.isEmpty()) {
            throw new BadInputException(
                    "Every instance is larger than --max-cities (" + maxCities + "). Maybe raise it.");
        }
        return entries;
    }

    private List<SelectedInstance> entries(Suite suite) {
        Path folder = data;
        if (folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException("The suite " + suite + " needs a folder of its instances, but --data is "
                    + (folder == null ? "missing" : "not a folder (" + folder + ")") + ". Maybe give --data FOLDER.");
        }
        Map<String, Path> found = InstanceFiles.byName(folder);
        List<SelectedInstance> entries = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (SuiteInstance member : suite.members()) {
            Path file = found.get(member.instance());
            if (!isWanted(member.instance())) {
                continue;
            }
            if (file == null) {
                missing.add(member.instance() + suite.extension());
            } else {
                InputOptions options = input.distance() == null && member.distance() != null
                        ? input.withDistance(DistanceOption.named(member.distance()))
                        : input;
                options = suite.putsVehiclesFirst() ? options.withFewestVehicles() : options;
                entries.add(new SelectedInstance(subject(file, options), suite, member));
            }
        }
        if (!missing.isEmpty()) {
            throw new BadInputException(folder + ": The suite " + suite + " needs " + String.join(", ", missing)
                    + ". Maybe add what is missing, or choose instances with --only.");
        }
        return entries;
    }

    private BenchmarkInstance subject(Path file, InputOptions options) {
        return BenchmarkInstance.of(file, options, Terminal.notes(command));
    }

    private void checkOnly(List<String> names) {
        for (String name : only) {
            if (names.stream().noneMatch(name::equalsIgnoreCase)) {
                throw NameMatcher.unknown("instance", name, names);
            }
        }
    }

    private boolean isWanted(String name) {
        return only.isEmpty() || only.stream().anyMatch(name::equalsIgnoreCase);
    }
}
