package io.hypertour.cli.bench;

import io.hypertour.cli.catalog.Optima;
import io.hypertour.cli.output.Numbers;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.InstanceInfo;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunOutcome.Answer;
import io.hypertour.cli.results.RunStatus;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints a line for each finished run, with the remaining time estimated from each entrant's runs so far. */
final class BenchmarkLog {
    private final PrintWriter out;
    private final int total;
    private final Map<Entrant, TimeEstimate> paces = new HashMap<>();
    private final boolean severalBudgets;
    private boolean timed = true;
    private int done;

    private static final class TimeEstimate {
        double workLeft;
        double workDone;
        double seconds;
    }

    BenchmarkLog(PrintWriter out, List<PlannedRun> jobs, List<PlannedRun> pending) {
        this.out = out;
        this.severalBudgets = jobs.stream().map(BenchmarkLog::rule).distinct().count() > 1;
        this.total = pending.size();
        for (PlannedRun job : pending) {
            pace(job).workLeft += work(job);
            timed &= job.settings().limit().seconds() != null;
        }
        out.println("Runs to make: " + total + "; already in the results file: " + (jobs.size() - total)
                + (timed && total > 0 ? "; about " + duration(secondsLeft()) : "") + ".");
    }

    void finished(PlannedRun job, RunOutcome outcome, double seconds) {
        TimeEstimate pace = pace(job);
        pace.workLeft -= work(job);
        pace.workDone += work(job);
        pace.seconds += seconds;
        done++;
        String line = String.format(
                Locale.ROOT,
                "[%d/%d] %s: %s, %.2f s%s",
                done,
                total,
                describe(job),
                describe(outcome, job.subject().info()),
                outcome.seconds(),
                done < total ? "; about " + duration(secondsLeft()) + " left" : "");
        out.println(Terminal.printable(line));
    }

    String describe(PlannedRun job) {
        return job.subject().info().name() + " " + job.settings().entrant().name() + " seed "
                + job.settings().seed() + (severalBudgets ? " (" + rule(job) + ")" : "");
    }

    private static String rule(PlannedRun job) {
        return job.settings().limit().rule();
    }

    private static String describe(RunOutcome outcome, InstanceInfo instance) {
        Answer answer = outcome.answer();
        if (answer == null || outcome.status() != RunStatus.OK) {
            return outcome.status().description() + " (" + outcome.message() + ")";
        }
        Double optimum = instance.optimum();
        String vehicles = instance.fewestVehicles() == null
                ? ""
                : Numbers.count(answer.routes().size(), "vehicle") + ", ";
        return vehicles
                + Numbers.length(answer.length())
                + (optimum == null ? "" : ", gap " + Numbers.percent(Optima.gap(answer.length(), optimum)));
    }

    private TimeEstimate pace(PlannedRun job) {
        return paces.computeIfAbsent(job.settings().entrant(), entrant -> new TimeEstimate());
    }

    /** A run's seconds where it has a time limit; otherwise its time is taken to grow with the cities. */
    private static double work(PlannedRun job) {
        Double seconds = job.settings().limit().seconds();
        return seconds == null ? job.subject().info().cities() : seconds;
    }

    private double secondsLeft() {
        double workDone = paces.values().stream().mapToDouble(p -> p.workDone).sum();
        double usual =
                timed ? 1 : paces.values().stream().mapToDouble(p -> p.seconds).sum() / workDone;
        return paces.values().stream()
                .mapToDouble(p -> p.workLeft * (p.workDone > 0 ? p.seconds / p.workDone : usual))
                .sum();
    }

    private static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 120) {
            return whole + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 120 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
