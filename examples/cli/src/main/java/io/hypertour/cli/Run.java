package io.hypertour.cli;

import io.hypertour.cli.engine.CoreEngine;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.Limits;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import io.hypertour.cli.output.Terminal;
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
 * <p>A framework looks at its limits only between steps, and not at all while it starts up. If it overruns the time or
 * an interrupt, the watcher leaves it behind and answers with the best plan it was told of, or with a {@link Fallback}.
 */
final class Run {

    private static final long TICK_MILLIS = 25;
    private static final double GRACE_SECONDS = 0.2;
    private static final double GRACE_SHARE = 0.02;
    private static final double INTERRUPT_GRACE_SECONDS = 1;

    private final Engine engine;
    private volatile boolean interrupted;
    private volatile boolean finished;
    private volatile @Nullable Plan best;

    /** Whether the engine had a plan before it was told to stop, so that the plan was not finished in a hurry. */
    private volatile boolean timely;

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
        Limits limits = request.limits();
        FutureTask<Result> search = new FutureTask<>(() -> engine.run(request, plan -> hear(plan, request)));
        Thread.ofPlatform().daemon().name("hypertour-search").start(search);
        // The core engine has no start-up, and a second greedy construction would only slow its own.
        Fallback fallback = new Fallback(request, !(engine instanceof CoreEngine), () -> timely || finished);
        OptionalDouble optimum = Measured.optimumOf(request.instance());
        Result result = null;
        try (Progress progress = new Progress(err, Progress.isTerminal(), optimum)) {
            result = watch(search, limits, fallback, progress);
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof OutOfMemoryError) || best == null) {
                throw e;
            }
            Terminal.note(err, Main.memoryAdvice() + " The result is the best found until then.");
        } finally {
            finished = true;
        }
        if (best == null) {
            fallback.begin();
        }
        Plan spare = timely ? null : fallback.plan();
        Plan found = result == null ? best : result.plan().orElse(null);
        Plan plan = found == null ? null : request.instance().recompute(found);
        boolean falls = spare != null && (plan == null || Fallback.isBetter(spare, plan));
        return new Outcome(
                request,
                engine.name(),
                new Measured(request.instance(), falls ? spare : plan, optimum),
                falls ? fallback.source() : Source.SEARCH,
                limits.elapsedSeconds(),
                falls ? null : result,
                interrupted);
    }

    private void hear(Plan plan, Request request) {
        if (best == null) {
            timely = !request.shouldStop();
        }
        best = plan;
    }

    /** Returns the engine's result, or null if it is overdue. */
    private @Nullable Result watch(FutureTask<Result> search, Limits limits, Fallback fallback, Progress progress)
            throws InterruptedException, ExecutionException {
        double limit = limits.time().map(time -> time.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
        double due = limit * (1 + GRACE_SHARE) + GRACE_SECONDS;
        while (true) {
            try {
                Result result = search.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
                if (result.plan().isEmpty() && best == null) {
                    // The engine gave up, so the time left is the fallback's.
                    fallback.await(TICK_MILLIS);
                }
                return result;
            } catch (TimeoutException stillRunning) {
                double now = limits.elapsedSeconds();
                Plan plan = best;
                if (interrupted) {
                    due = Math.min(due, now + INTERRUPT_GRACE_SECONDS);
                }
                if (plan == null && (interrupted || now > limit - fallback.leadSeconds())) {
                    fallback.begin();
                }
                if (now > due) {
                    return null;
                }
                progress.show(now, plan);
            }
        }
    }
}
