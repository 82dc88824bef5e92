package io.hypertour.cli;

import io.hypertour.cli.catalog.Optima;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.Limits;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One run of an engine, on a thread of its own, watched from the calling one.
 *
 * <p>A framework looks at its limits only between steps. If a step overruns the time or an interrupt, the watcher
 * leaves it behind and answers with the best plan it was told of.
 */
final class Run {

    private static final long TICK_MILLIS = 50;
    private static final double GRACE_SECONDS = 0.2;
    private static final double GRACE_SHARE = 0.02;
    private static final double INTERRUPT_GRACE_SECONDS = 1;
    private static final double FIRST_PLAN_GRACE_SECONDS = 5;

    private final Engine engine;
    private volatile boolean interrupted;
    private volatile boolean finished;
    private volatile @Nullable Plan best;

    Run(Engine engine) {
        this.engine = engine;
    }

    void interrupt() {
        interrupted = true;
    }

    boolean isStopping() {
        return interrupted || finished;
    }

    Outcome complete(Request request, PrintWriter err) throws InterruptedException, ExecutionException {
        FutureTask<Result> search = new FutureTask<>(() -> engine.run(request, plan -> best = plan));
        Thread thread = new Thread(search, "hypertour-search");
        thread.setDaemon(true);
        thread.start();
        OptionalDouble optimum = Optima.of(request.instance());
        Result result = null;
        try (Progress progress = new Progress(err, Progress.isTerminal(), optimum)) {
            result = watch(search, request.limits(), progress);
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof OutOfMemoryError) || best == null) {
                throw e;
            }
            err.println("hypertour: " + Main.memoryAdvice() + " The result is the best found until then.");
        } finally {
            finished = true;
        }
        Plan plan = result == null ? best : result.plan().orElse(null);
        return new Outcome(
                request,
                engine.name(),
                plan == null ? null : request.instance().recompute(plan),
                optimum,
                request.limits().elapsedSeconds(),
                result,
                interrupted);
    }

    /** Returns the engine's result, or null if it is overdue. */
    private @Nullable Result watch(FutureTask<Result> search, Limits limits, Progress progress)
            throws InterruptedException, ExecutionException {
        double due = limits.time()
                .map(time -> time.toNanos() / 1e9 * (1 + GRACE_SHARE) + GRACE_SECONDS)
                .orElse(Double.POSITIVE_INFINITY);
        double interruptedAt = Double.POSITIVE_INFINITY;
        while (true) {
            try {
                return search.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                double now = limits.elapsedSeconds();
                interruptedAt = interrupted ? Math.min(interruptedAt, now) : interruptedAt;
                Plan plan = best;
                // A late answer is worth more than none, so without a plan only an interrupt ends the wait.
                double giveUp = plan == null
                        ? interruptedAt + FIRST_PLAN_GRACE_SECONDS
                        : Math.min(due, interruptedAt + INTERRUPT_GRACE_SECONDS);
                if (now > giveUp) {
                    return null;
                }
                progress.show(now, plan);
            }
        }
    }
}
