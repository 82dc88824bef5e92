package io.hypertour.cli;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.cli.catalog.Distance;
import io.hypertour.cli.catalog.Engines;
import io.hypertour.cli.catalog.Instances;
import io.hypertour.cli.catalog.Names;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Limits;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.output.OutputFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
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
            "  hypertour solve pr1002.tsp --time 5s --out pr1002.tour",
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

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. The search uses one.")
    private int threads = 1;

    @Option(
            names = "--distance",
            paramLabel = "NAME",
            description = "Replaces the file's distance function: ${COMPLETION-CANDIDATES}.")
    private @Nullable Distance distance;

    @Mixin
    private InputOptions input;

    @Option(names = "--out", paramLabel = "FILE", description = "Writes a TSPLIB tour, or routes as a VRPLIB solution.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    private boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        requirePositive("--threads", threads);
        requirePositive("--iterations", iterations == null ? 1 : iterations);
        Engine named = engineName == null ? null : Engines.named(engineName);
        OutputFile output = out == null ? null : PlanFile.checked(out, file == null ? List.of() : List.of(file));

        long started = System.nanoTime();
        Instance instance = load();
        Engine engine = named == null ? Engines.defaultFor(instance) : named;
        checkAlgorithm(engine);
        Run run = new Run(engine);
        Request request =
                new Request(instance, algorithm, parameters, seed, limits(instance, started), threads, run::isStopping);
        if (isOurs()) {
            // Refuses a wrong parameter before a framework starts up.
            request.configuredAlgorithm();
        }
        if (threads > 1) {
            note("--threads " + threads + " is accepted, but the search uses one thread.");
        }
        try (Interrupt interrupt = new Interrupt(run::interrupt)) {
            int status = deliver(run.complete(request, spec.commandLine().getErr()), output);
            interrupt.exitWith(status);
            return status;
        }
    }

    private int deliver(Outcome outcome, @Nullable OutputFile output) throws IOException {
        Plan plan = outcome.plan();
        PrintWriter stdout = spec.commandLine().getOut();
        try {
            // The file comes first, since a reader of the standard output may stall.
            if (output != null && plan != null) {
                output.write(writer -> PlanFile.write(writer, outcome.request().instance(), plan));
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

    private Instance load() {
        return file == null ? Instances.builtIn(distance) : Instances.open(file, distance, input, this::note);
    }

    private Limits limits(Instance instance, long started) {
        boolean endless = time == null && iterations == null && !(isOurs() && instance instanceof TourInstance);
        return new Limits(
                Optional.ofNullable(endless ? DEFAULT_TIME : time),
                iterations == null ? OptionalLong.empty() : OptionalLong.of(iterations),
                started);
    }

    private void checkAlgorithm(Engine engine) {
        if (!engine.algorithms().contains(algorithm)) {
            List<Engine> others = Engines.running(algorithm);
            if (others.isEmpty()) {
                throw Names.unknown("algorithm", algorithm, engine.algorithms());
            }
            throw new BadInputException("The algorithm (" + algorithm + ") does not run in the engine " + engine.name()
                    + ". Maybe use --engine "
                    + others.stream().map(Engine::name).collect(Collectors.joining(" or ")) + ".");
        }
        if (!isOurs() && !parameters.isEmpty()) {
            throw new BadInputException(
                    "The algorithm (" + algorithm + ") has no parameters. Maybe leave out --param.");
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
