package io.hypertour.cli.bench;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.report.Report;
import io.hypertour.cli.report.ReportFolder;
import io.hypertour.cli.results.Results;
import io.hypertour.cli.results.ResultsFile;
import io.hypertour.cli.results.ResultsReader;
import io.hypertour.cli.results.RunStatus;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code bench} command. */
@Command(
        name = "bench",
        description = "Runs instances x engines x algorithms x seeds, checks every tour and stores every run.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  hypertour bench pr1002.tsp --algorithm auto,native --time 5s --report out",
            "  hypertour bench --suite mcf-abc --data tsplib --shard 3/8",
            "  hypertour bench --suite aeo --data tsplib --paper-budget",
            "  hypertour bench --suite ladder --data tsplib --time 10s --lkh ./LKH",
            "  hypertour bench pr2392.tsp --whole-process --time 1s,3s --linkern ./linkern",
            "%nRepeat a command to resume it: stored runs are not made again."
        })
public final class BenchCommand implements Callable<Integer> {
    private static final int FAILED = 1;

    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceOptions instances;

    @Mixin
    private EntrantOptions entrants;

    @Mixin
    private BudgetOptions budget;

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description = "The file to resume and append to. Default: results.jsonl, or one for each shard.")
    private @Nullable Path resultsFile;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Makes only part I of N. I may count from 0 or from 1.")
    private @Nullable String shardText;

    @Option(names = "--report", paramLabel = "FOLDER", description = "Also writes a report on this campaign's runs.")
    private @Nullable Path reportFolder;

    @Option(names = "--warm-up", paramLabel = "TIME", description = "An unrecorded run of each entrant. Default: 1s.")
    private Duration warmUp = Duration.ofSeconds(1);

    @Option(names = "--no-warm-up", description = "Leaves that run out.")
    private boolean cold;

    @Option(names = "--dry-run", description = "Lists the runs still to be made, and makes none.")
    private boolean dryRun;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Shard shard = shardText == null ? Shard.WHOLE : Shard.parse(shardText);
        Path path = resultsFile == null ? Path.of(shard.fileName()) : resultsFile;
        if (budget.followsPeer() && shard.count() > 1) {
            throw new BadInputException("With --peer-time both sides must run on one machine, so --shard cannot split"
                    + " them. Maybe split the instances with --only.");
        }
        List<PlannedRun> jobs = shard.of(RunPlanner.plan(instances, entrants, budget));
        Results stored = Files.exists(path) ? ResultsReader.read(List.of(path)) : new Results();
        stored.warnings().forEach(Terminal.notes(spec));
        BenchmarkRunner campaign =
                new BenchmarkRunner(jobs, stored, spec.commandLine().getErr());
        if (dryRun) {
            campaign.pending().forEach(line -> out.println(Terminal.printable(line)));
            return 0;
        }
        ReportFolder folder;
        try (ResultsFile file = new ResultsFile(path)) {
            folder = reportFolder == null ? null : new ReportFolder(reportFolder, inputs(path, jobs));
            campaign.run(file, cold ? null : warmUp);
        } catch (IOException e) {
            throw new BadInputException(
                    path + ": The results cannot be written (" + e.getMessage() + "). Maybe choose another --results.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return FAILED;
        }
        return conclude(campaign.results(), path, folder);
    }

    private List<Path> inputs(Path results, List<PlannedRun> jobs) {
        return Stream.of(
                        Stream.of(results),
                        instances.files().stream(),
                        jobs.stream().map(job -> job.subject().file()))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private int conclude(Results results, Path path, @Nullable ReportFolder folder) {
        PrintWriter out = spec.commandLine().getOut();
        Report report = new Report(results, instances.suites());
        out.println(report.summary());
        out.println("Results: " + path);
        if (folder != null) {
            out.println("Report: " + report.writeTo(folder, Terminal.notes(spec)));
        }
        long bad = results.runs().stream()
                .map(run -> run.outcome().status())
                .filter(status -> status == RunStatus.FAILED || status == RunStatus.INVALID)
                .count();
        if (bad > 0) {
            Terminal.note(spec.commandLine().getErr(), "Runs that failed or gave a wrong answer: " + bad + ".");
        }
        return bad > 0 ? FAILED : 0;
    }
}
