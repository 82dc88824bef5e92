package io.hypertour.cli.bench;

import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.InstanceInfo;
import io.hypertour.cli.results.Results;
import io.hypertour.cli.results.ResultsFile;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunRecord;
import io.hypertour.cli.results.RunSettings;
import io.hypertour.cli.results.RunStatus;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Executes the planned runs of a benchmark one at a time, skipping those that the results file holds already. */
final class BenchmarkRunner {
    private final List<PlannedRun> jobs;
    private final Results stored;
    private final List<PlannedRun> pending;
    private final BenchmarkLog log;

    BenchmarkRunner(List<PlannedRun> jobs, Results stored, PrintWriter err) {
        this.jobs = jobs;
        this.stored = stored;
        this.pending = jobs.stream()
                .filter(job -> stored.run(job.settings())
                        .map(run -> job.contestant().shouldRepeat(job, run.outcome()))
                        .orElse(true))
                .toList();
        this.log = new BenchmarkLog(err, jobs, pending);
    }

    /** A line for each run that is still to be made. */
    List<String> pending() {
        return pending.stream().map(log::describe).toList();
    }

    void run(ResultsFile file, @Nullable Duration warmUp) throws IOException, InterruptedException {
        // All warm up before any is timed, so that none has the compiler's view of the shared code to itself.
        Set<Entrant> warm = new HashSet<>();
        for (PlannedRun job : pending) {
            if (warmUp != null && warm.add(job.settings().entrant())) {
                job.contestant().warmUp(job, warmUp);
            }
        }
        Set<String> described = new HashSet<>();
        for (PlannedRun job : pending) {
            long started = System.nanoTime();
            RunOutcome outcome = outcomeOf(job);
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            InstanceInfo instance = job.subject().info();
            if (described.add(instance.id()) && !stored.instance(instance.id()).equals(Optional.of(instance))) {
                file.append(instance);
            }
            RunRecord run = new RunRecord(
                    job.settings(),
                    outcome,
                    machine(),
                    Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
            file.append(run);
            stored.add(run);
            log.finished(job, outcome, (System.nanoTime() - started) / 1e9);
        }
    }

    private RunOutcome outcomeOf(PlannedRun job) throws IOException, InterruptedException {
        RunSettings pacer = job.pacer();
        if (pacer == null) {
            return job.contestant().run(job);
        }
        RunOutcome paced = stored.run(pacer).orElseThrow().outcome();
        return paced.status() == RunStatus.OK
                ? job.contestant().run(job.lasting(paced.seconds()))
                : RunOutcome.without(
                        paced.status() == RunStatus.UNSUPPORTED ? RunStatus.UNSUPPORTED : RunStatus.FAILED,
                        "The other solver gave no tour, and so no time to match.",
                        0);
    }

    /** The runs of this plan, old and new, and no others. */
    Results results() {
        Results results = new Results();
        for (PlannedRun job : jobs) {
            results.add(job.subject().info());
            stored.run(job.settings()).ifPresent(results::add);
        }
        return results;
    }

    private static String machine() {
        return System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", "
                + Runtime.getRuntime().availableProcessors() + " processors, Java "
                + Runtime.version().feature();
    }
}
