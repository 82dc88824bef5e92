package io.hypertour.cli;

import io.hypertour.cli.catalog.Instances;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.route.EndsOptions;
import io.hypertour.cli.route.PlanReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Validates a tour, or vehicle routes, and measures it.",
        sortOptions = false,
        sortSynopsis = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  hypertour check pr1002.tsp pr1002.tour",
            "  hypertour check places.csv route.csv --start London --open",
            "  hypertour check X-n101-k25.vrp X-n101-k25.sol --json"
        })
final class CheckCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "INSTANCE", description = "A file that solve reads, or - for standard input.")
    private Path instanceFile;

    @Parameters(
            index = "1",
            paramLabel = "TOUR",
            description = "A TSPLIB tour, a VRPLIB solution, the CSV, JSON or GeoJSON of solve, or - for"
                    + " standard input.")
    private Path planFile;

    @Mixin
    private EndsOptions ends;

    @Mixin
    private InputOptions input;

    @Option(names = "--json", description = "Prints the result as one JSON object.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Warnings notes = new Warnings(spec);
        PlanReader.requireApart(instanceFile, planFile);
        Instance instance = ends.applyTo(Instances.open(instanceFile, input, notes), notes);
        InstancePlan plan = PlanReader.exact(planFile, instance, notes);
        MeasuredPlan measured = new MeasuredPlan(instance, plan, MeasuredPlan.optimumOf(instance));
        instance.fault(plan).ifPresent(notes);
        if (json) {
            JsonSummary.print(spec.commandLine().getOut(), measured, notes.all());
        } else {
            TextSummary.print(spec.commandLine().getOut(), measured, Terminal.showsOutput());
        }

        return plan.feasible() ? 0 : Main.FAILED;
    }
}
