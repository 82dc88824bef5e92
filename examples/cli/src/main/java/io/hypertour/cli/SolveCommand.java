package io.hypertour.cli;

import io.hypertour.cli.catalog.Instances;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunLimits;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.output.OutputFile;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.route.EndsOptions;
import io.hypertour.cli.route.PlanReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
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
            "  hypertour solve places.csv --start London --end Manchester --out route.gpx",
            "  hypertour solve deliveries.csv --vehicles 4 --capacity 900 --speed 40",
            "  hypertour solve pr1002.tsp --time 5s --out first.tour",
            "  hypertour solve pr1002.tsp --initial first.tour --time 1m --out next.tour",
            "  hypertour solve pr1002.tsp --engine jenetics --algorithm mcf-abc --time 5s",
            "  hypertour solve burma14.tsp --algorithm aeo --distance unrounded --json",
            "%nCtrl-C ends the search and prints and writes the best result so far."
        })
final class SolveCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A CSV, xlsx, JSON, GeoJSON, GPX, KML, TSPLIB, VRPLIB, Solomon or Li and Lim file, or - for"
                    + " standard input. Default: 1,000 generated points.")
    private @Nullable Path file;

    @Mixin
    private EndsOptions ends;

    @Option(
            names = "--initial",
            paramLabel = "FILE",
            description = "Continues from a TSPLIB tour, a VRPLIB solution, or the CSV, JSON or GeoJSON of an"
                    + " earlier run.")
    private @Nullable Path initial;

    @Mixin
    private SearchOptions search;

    @Mixin
    private InputOptions input;

    @Option(
            names = "--out",
            converter = OutputFile.Name.class,
            paramLabel = "FILE",
            description = "Writes the result; repeatable. The extension chooses the format: tour, sol, csv, tsv, json,"
                    + " svg, geojson or gpx.")
    private List<Path> out = new ArrayList<>();

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    private boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Warnings notes = new Warnings(spec);
        search.check();
        if (file != null && initial != null) {
            PlanReader.requireApart(file, initial);
        }
        ResultFiles outputs = new ResultFiles(
                out, Stream.of(file, initial).filter(Objects::nonNull).toList());

        long started = RunLimits.clockStart();
        Instance instance =
                ends.applyTo(file == null ? Instances.builtIn(input) : Instances.open(file, input, notes), notes);
        outputs.require(instance);
        Optional<InstancePlan> start =
                Optional.ofNullable(initial).map(path -> PlanReader.fitted(path, instance, notes));
        SupervisedRun run = new SupervisedRun(search.engineFor(instance, notes));
        RunRequest request = search.request(instance, start, started, run::isTerminating);
        try (InterruptHandler interrupt = new InterruptHandler(run::interrupt)) {
            SolveResult outcome = run.complete(request, spec.commandLine().getErr());
            explain(outcome.measured(), notes);
            deliver(outcome, outputs, notes.all());
            outcome.note().ifPresent(notes);
            InstancePlan plan = outcome.plan();
            int status = plan == null || (outcome.measured().isTour() && !plan.feasible()) ? Main.FAILED : 0;
            interrupt.exitWith(status);
            return status;
        }
    }

    /** Says why a plan is infeasible. */
    private static void explain(MeasuredPlan measured, Warnings notes) {
        InstancePlan plan = measured.plan();
        if (plan != null && !plan.feasible()) {
            Instance instance = measured.instance();
            String unproven = instance.fault(plan).orElse("") + " The search found no plan that keeps every rule."
                    + " Maybe there is none, or it needs more --time.";
            notes.accept("The plan is infeasible. " + instance.obstacle().orElse(unproven));
        }
    }

    private void deliver(SolveResult outcome, ResultFiles outputs, List<String> warnings) throws IOException {
        PrintWriter stdout = spec.commandLine().getOut();
        try {
            // The files come first, since a reader of the standard output may stall.
            outputs.write(outcome, warnings);
        } finally {
            if (json) {
                JsonSummary.print(stdout, outcome, warnings);
            } else if (Terminal.showsOutput()) {
                TextSummary.printForTerminal(stdout, outcome, out);
            } else {
                TextSummary.print(stdout, outcome);
            }
            stdout.flush();
        }
    }
}
