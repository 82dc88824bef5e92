package io.hypertour.cli;

import io.hypertour.cli.engine.CoreEngine;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunLimits;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.output.Terminal;
import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Runs an engine on a thread of its own, while the calling thread shows progress and enforces the time limit.
 *
 * <p>A framework looks at its limits only between steps, and not at all while it starts up. If it overruns the time or
 * an interrupt, the watcher leaves it behind and answers with the best plan it was told of, or with a {@link FallbackConstruction}.
 */
final class SupervisedRun {

    private static final long TICK_MILLIS = 25;
    private static final double GRACE_SECONDS = 0.2;
    private static final double GRACE_SHARE = 0.02;
    private static final double INTERRUPT_GRACE_SECONDS = 1;

    private final Engine engine;
    private volatile boolean interrupted;
    private volatile boolean finished;
    private volatile @Nullable InstancePlan best;

    /** Whether the engine had a plan before it was told to terminate, so that the plan was not finished in a hurry. */
    private volatile boolean timely;

    SupervisedRun(Engine engine) {
        this.engine = engine;
    }

    void interrupt() {
        interrupted = true;
    }

    boolean isTerminating() {
        return interrupted || finished;
    }

    SolveResult complete(RunRequest request, PrintWriter err) throws InterruptedException, ExecutionException {
        RunLimits limits = request.limits();
        FutureTask<EngineResult> search = new FutureTask<>(() -> engine.run(request, plan -> hear(plan, request)));
        Thread.ofPlatform().daemon().name("hypertour-search").start(search);
        // The core engine has no start-up, and a second greedy construction would only slow its own.
        FallbackConstruction fallback =
                new FallbackConstruction(request, !(engine instanceof CoreEngine), () -> timely || finished);
        OptionalDouble optimum = MeasuredPlan.optimumOf(request.instance());
        EngineResult result = null;
        try (ProgressLine progress = new ProgressLine(err, Terminal.showsErrors(), optimum)) {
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
        InstancePlan spare = timely ? null : fallback.plan();
        InstancePlan found = result == null ? best : result.plan().orElse(null);
        InstancePlan plan = found == null ? null : request.instance().recompute(found);
        boolean falls = spare != null && (plan == null || request.instance().isBetter(spare, plan));
        return new SolveResult(
                request,
                engine.name(),
                new MeasuredPlan(request.instance(), falls ? spare : plan, optimum),
                falls ? fallback.source() : PlanSource.SEARCH,
                limits.elapsedSeconds(),
                falls ? null : result,
                interrupted);
    }

    private void hear(InstancePlan plan, RunRequest request) {
        if (best == null) {
            timely = !request.shouldTerminate();
        }
        best = plan;
    }

    /** Returns the engine's result, or null if it is overdue. */
    private @Nullable EngineResult watch(
            FutureTask<EngineResult> search, RunLimits limits, FallbackConstruction fallback, ProgressLine progress)
            throws InterruptedException, ExecutionException {
        double limit = limits.time().map(time -> time.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
        double due = limit * (1 + GRACE_SHARE) + GRACE_SECONDS;
        while (true) {
            try {
                EngineResult result = search.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
                if (result.plan().isEmpty() && best == null) {
                    // The engine gave up, so the time left is the fallback's.
                    fallback.await(TICK_MILLIS);
                }
                return result;
            } catch (TimeoutException stillRunning) {
                double now = limits.elapsedSeconds();
                InstancePlan plan = best;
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
