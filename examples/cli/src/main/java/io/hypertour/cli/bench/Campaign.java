package io.hypertour.cli.bench;

import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.InstanceInfo;
import io.hypertour.cli.results.Outcome;
import io.hypertour.cli.results.Results;
import io.hypertour.cli.results.ResultsFile;
import io.hypertour.cli.results.Run;
import io.hypertour.cli.results.Settings;
import io.hypertour.cli.results.Status;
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

/** Makes, one at a time, those runs of a plan that the results do not hold yet. */
final class Campaign {
    private final List<Job> jobs;
    private final Results stored;
    private final List<Job> pending;
    private final CampaignLog log;

    Campaign(List<Job> jobs, Results stored, PrintWriter err) {
        this.jobs = jobs;
        this.stored = stored;
        this.pending = jobs.stream()
                .filter(job -> stored.run(job.settings())
                        .map(run -> job.contestant().shouldRepeat(job, run.outcome()))
                        .orElse(true))
                .toList();
        this.log = new CampaignLog(err, pending, jobs.size() - pending.size());
    }

    List<Job> pending() {
        return pending;
    }

    void run(ResultsFile file, @Nullable Duration warmUp) throws IOException, InterruptedException {
        // All warm up before any is timed, so that none has the compiler's view of the shared code to itself.
        Set<Entrant> warm = new HashSet<>();
        for (Job job : pending) {
            if (warmUp != null && warm.add(job.settings().entrant())) {
                job.contestant().warmUp(job, warmUp);
            }
        }
        Set<String> described = new HashSet<>();
        for (Job job : pending) {
            long started = System.nanoTime();
            Outcome outcome = outcomeOf(job);
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            InstanceInfo instance = job.subject().info();
            if (described.add(instance.id()) && !stored.instance(instance.id()).equals(Optional.of(instance))) {
                file.append(instance);
            }
            Run run = new Run(
                    job.settings(),
                    outcome,
                    machine(),
                    Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
            file.append(run);
            stored.add(run);
            log.finished(job, outcome, (System.nanoTime() - started) / 1e9);
        }
    }

    private Outcome outcomeOf(Job job) throws IOException, InterruptedException {
        Settings pacer = job.pacer();
        if (pacer == null) {
            return job.contestant().run(job);
        }
        Outcome paced = stored.run(pacer).orElseThrow().outcome();
        return paced.status() == Status.OK
                ? job.contestant().run(job.lasting(paced.seconds()))
                : Outcome.without(
                        paced.status() == Status.UNSUPPORTED ? Status.UNSUPPORTED : Status.FAILED,
                        "The other solver gave no tour, and so no time to match.",
                        0);
    }

    /** The runs of this plan, old and new, and no others. */
    Results results() {
        Results results = new Results();
        for (Job job : jobs) {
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
