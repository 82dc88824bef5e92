package io.hypertour.cli;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.cli.catalog.Engines;
import io.hypertour.cli.catalog.Instances;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Limits;
import io.hypertour.cli.engine.Names;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.route.EndsOptions;
import io.hypertour.cli.route.PlanReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Finds a short tour, or short vehicle routes, and prints the result.",
        sortOptions = false,
        sortSynopsis = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  hypertour solve",
            "  hypertour solve places.csv --start London --out route.csv --out route.svg",
            "  hypertour solve places.csv --start London --end Leeds --out route.gpx",
            "  hypertour solve pr1002.tsp --time 5s --out first.tour",
            "  hypertour solve pr1002.tsp --initial first.tour --time 1m --out next.tour",
            "  hypertour solve pr1002.tsp --engine jenetics --algorithm mcf-abc --time 5s",
            "  hypertour solve burma14.tsp --algorithm aeo --distance unrounded --json",
            "%nCtrl-C ends the search and prints and writes the best result so far."
        })
final class SolveCommand implements Callable<Integer> {

    /** For the frameworks' own searches, which have no end of their own. */
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A CSV, TSPLIB or VRPLIB file, or - for standard input. Default: 1,000 generated points.")
    private @Nullable Path file;

    @Mixin
    private EndsOptions ends;

    @Option(
            names = "--initial",
            paramLabel = "FILE",
            description = "Continues from a TSPLIB tour, a VRPLIB solution, or the CSV or JSON of an earlier run.")
    private @Nullable Path initial;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "core, jenetics or timefold. Default: core; timefold for vehicles.")
    private @Nullable String engineName;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "One that 'hypertour algorithms' lists. Default: auto.")
    private String algorithm = "auto";

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "Sets a parameter of the algorithm.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Such as 500ms, 10s or 2m; reading and preprocessing count.")
    private @Nullable Duration time;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Steps to make. Without --time, a seed always gives the same tour.")
    private @Nullable Long iterations;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds all randomness. Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for auto and eax. Default: 1.")
    private int threads = 1;

    @Mixin
    private InputOptions input;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Writes the result; repeatable. The extension chooses the format: tour, sol, csv, tsv, json,"
                    + " svg, geojson or gpx.")
    private List<Path> out = new ArrayList<>();

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    private boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Request.checkThreads(threads);
        requirePositive("--iterations", iterations == null ? 1 : iterations);
        Engine named = engineName == null ? null : Engines.named(engineName);
        checkAlgorithm();
        if (file != null && initial != null) {
            PlanReader.requireApart(file, initial);
        }
        List<ResultFile> outputs =
                out.stream().map(path -> new ResultFile(path, inputs())).toList();

        long started = System.nanoTime();
        Instance instance = ends.applyTo(load(), this::note);
        outputs.forEach(output -> output.require(instance));
        Optional<Plan> start = Optional.ofNullable(initial).map(path -> PlanReader.fitted(path, instance));
        Engine engine = named == null ? Engines.defaultFor(instance) : named;
        checkEngine(engine);
        Run run = new Run(engine);
        Request request = new Request(
                instance, algorithm, parameters, seed, limits(instance, started), threads, run::isStopping, start);
        if (isOurs()) {
            // Refuses a wrong value of a parameter before a framework starts up.
            request.configuredAlgorithm();
        }
        if (threads > 1 && !List.of("auto", "eax").contains(algorithm)) {
            note("--threads " + threads + " is accepted, but " + algorithm + " uses one thread.");
        }
        try (Interrupt interrupt = new Interrupt(run::interrupt)) {
            int status = deliver(run.complete(request, spec.commandLine().getErr()), outputs);
            interrupt.exitWith(status);
            return status;
        }
    }

    private int deliver(Outcome outcome, List<ResultFile> outputs) throws IOException {
        Plan plan = outcome.plan();
        PrintWriter stdout = spec.commandLine().getOut();
        try {
            // The files come first, since a reader of the standard output may stall.
            if (plan != null) {
                outputs.forEach(output -> output.write(outcome, plan));
            }
        } finally {
            if (json) {
                JsonSummary.print(stdout, outcome);
            } else {
                TextSummary.print(stdout, outcome);
            }
            stdout.flush();
        }
        outcome.note().ifPresent(this::note);
        return plan == null ? Main.FAILED : 0;
    }

    /** The standard input may be redirected from the very file that is named as output. */
    private List<Path> inputs() {
        return Stream.of(file, initial)
                .filter(Objects::nonNull)
                .map(path -> path.toString().equals("-") ? Path.of("/dev/stdin") : path)
                .toList();
    }

    private Instance load() {
        return file == null ? Instances.builtIn(input) : Instances.open(file, input, this::note);
    }

    private Limits limits(Instance instance, long started) {
        boolean endless = time == null && iterations == null && !(isOurs() && instance instanceof TourInstance);
        return new Limits(
                Optional.ofNullable(endless ? DEFAULT_TIME : time),
                iterations == null ? OptionalLong.empty() : OptionalLong.of(iterations),
                started);
    }

    private void checkAlgorithm() {
        if (!Engines.algorithms().contains(algorithm)) {
            throw Names.unknown("algorithm", algorithm, Engines.algorithms());
        }
        Set<String> known = isOurs() ? Algorithms.named(algorithm).parameters().keySet() : Set.of();
        for (String parameter : parameters.keySet()) {
            if (known.isEmpty()) {
                throw new BadInputException("The algorithm (" + algorithm
                        + ") has no parameters. Maybe leave out --param " + parameter + ".");
            } else if (!known.contains(parameter)) {
                throw Names.unknown(algorithm + " parameter", parameter, known);
            }
        }
    }

    private void checkEngine(Engine engine) {
        if (!engine.algorithms().contains(algorithm)) {
            List<Engine> others = Engines.running(algorithm);
            throw new BadInputException("The algorithm (" + algorithm + ") does not run in the engine " + engine.name()
                    + ". Maybe use --engine "
                    + others.stream().map(Engine::name).collect(Collectors.joining(" or ")) + ".");
        }
    }

    private boolean isOurs() {
        return Algorithms.names().contains(algorithm);
    }

    private void note(String message) {
        spec.commandLine().getErr().println("hypertour: " + message);
    }

    private static void requirePositive(String option, long value) {
        if (value < 1) {
            throw new BadInputException("The value of " + option + " (" + value + ") must be at least 1.");
        }
    }
}
