package io.hypertour.cli.report;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.NameMatcher;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.results.InstanceInfo;
import io.hypertour.cli.results.Results;
import io.hypertour.cli.results.ResultsReader;
import io.hypertour.cli.results.RunRecord;
import io.hypertour.cli.suite.Suite;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code report} command. */
@Command(
        name = "report",
        description = "Merges results files into Markdown, CSV, an SVG chart and one self-contained HTML page.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  hypertour report results.jsonl", "  hypertour report results-*.jsonl --suite mcf-abc --out abc"})
public final class ReportCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Results files that 'hypertour bench' wrote.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where the report goes. Default: report.")
    private Path folder = Path.of("report");

    @Option(
            names = "--suite",
            split = ",",
            paramLabel = "NAME",
            description = "Keeps only a suite's instances, and shows its paper's figures.")
    private List<String> suiteNames = new ArrayList<>();

    @Option(names = "--algorithm", split = ",", paramLabel = "NAME", description = "Keeps only these algorithms.")
    private List<String> algorithms = new ArrayList<>();

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Keeps only these instances.")
    private List<String> only = new ArrayList<>();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Consumer<String> warn = Terminal.notes(spec);
        List<Suite> suites = Suite.named(suiteNames);
        Results all = ResultsReader.read(files);
        all.warnings().forEach(warn);
        Results results = select(all, suites);
        ReportFolder target = new ReportFolder(folder, files);
        Report report = new Report(results, suites);
        out.println(report.summary());
        out.println("Report: " + report.writeTo(target, warn));
        return 0;
    }

    private Results select(Results all, List<Suite> suites) {
        if (all.runs().isEmpty()) {
            throw new BadInputException(
                    "The results files " + files + " hold no run. Maybe run hypertour bench first.");
        }
        List<String> present =
                all.runs().stream().map(ReportCommand::algorithm).distinct().toList();
        for (String algorithm : algorithms) {
            if (!present.contains(algorithm)) {
                throw new BadInputException("The results hold no run of the algorithm (" + algorithm + "). "
                        + NameMatcher.remedy(algorithm, present));
            }
        }
        Predicate<RunRecord> inSuites = suites.stream()
                .map(suite -> belongsTo(suite, all))
                .reduce(Predicate::or)
                .orElse(run -> true);
        Results results = all.only(inSuites.and(run -> algorithms.isEmpty() || algorithms.contains(algorithm(run))));
        if (results.runs().isEmpty()) {
            throw new BadInputException("No run belongs to the suites " + suites + ". Maybe leave out --suite.");
        }
        return only.isEmpty() ? results : namedInstances(results);
    }

    private Results namedInstances(Results results) {
        List<String> present = results.runs().stream()
                .map(run -> results.instanceOf(run).name())
                .distinct()
                .toList();
        for (String name : only) {
            if (present.stream().noneMatch(name::equalsIgnoreCase)) {
                throw NameMatcher.unknown("instance", name, present);
            }
        }
        return results.only(
                run -> only.stream().anyMatch(results.instanceOf(run).name()::equalsIgnoreCase));
    }

    private static String algorithm(RunRecord run) {
        return run.settings().entrant().algorithm();
    }

    private static Predicate<RunRecord> belongsTo(Suite suite, Results results) {
        List<Suite.SuiteInstance> members = suite.members();
        return run -> {
            InstanceInfo instance = results.instanceOf(run);
            return !suite.isForeign(ResultMatrix.rule(run))
                    && members.stream().anyMatch(member -> member.is(instance.name(), instance.distance()));
        };
    }
}
