package io.hypertour.routing.search;

import io.hypertour.problem.internal.WorkerPool;
import io.hypertour.routing.plan.Plan;
import io.hypertour.routing.plan.PlanPart;
import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Anneals the main level on several threads. In each round the plan is cut anew into parts, each thread anneals one, and
 * the score judges them together. If they get in each other's way, as they may under a measure of fairness, only the
 * best part is kept. Without a time limit a round is a fixed amount of work, so that a run repeats.
 */
final class ParallelAnnealing {
    /** A round has one iteration for so many stops, which makes up for passing the plan around. */
    private static final int STOPS_PER_ITERATION = 40;

    private static final int SHORTEST_ROUND = 8;
    private static final long NANOS_PER_ITERATION = 10L * WorkShare.FULL_ITERATION;

    /** There are only as many threads as leave so many times longer to search than their copies take to make. */
    private static final int TIME_PER_COPYING = 4;

    /** By so many times the temperature, the parts may lose more together than each alone. */
    private static final double INTERFERENCE = 2;

    private final SearchContext context;
    private final Annealer alone;
    private final RoutingSearch.Options options;
    private final List<AnnealingWorker> workers = new ArrayList<>();
    private final int threads;
    private final int roundLength;
    private @Nullable WorkerPool pool;

    /** The iterations that the last round has made in advance. */
    private int ahead;

    /** The annealer does the work if there is one thread, or the plan has too few routes to be cut. */
    ParallelAnnealing(SearchContext context, Annealer alone, RoutingSearch.Options options) {
        this.context = context;
        this.alone = alone;
        this.options = options;
        long affordable = context.limits().remaining() / TIME_PER_COPYING / Math.max(1, options.copyNanos());
        threads = (int) Math.max(1, Math.min(options.threads(), affordable));
        roundLength = Math.max(SHORTEST_ROUND, context.plan().fleet().stopCount() / STOPS_PER_ITERATION);
    }

    /** Makes one iteration on each thread. */
    void iterate(double temperature) {
        if (ahead > 0) {
            ahead--;
            return;
        }
        List<PlanPart> parts =
                threads == 1 ? List.of() : PlanPart.cut(context.plan(), context.distances(), threads, context.random());
        if (parts.size() < 2) {
            alone.iterate(temperature);
            return;
        }
        boolean done = false;
        try {
            join(anneal(parts, temperature), temperature);
            done = true;
        } finally {
            if (!done) {
                close();
            }
        }
        ahead = roundLength - 1;
    }

    /** Returns the workers that ran. */
    private List<AnnealingWorker> anneal(List<PlanPart> parts, double temperature) {
        while (workers.size() < parts.size()) {
            context.plan().flush();
            workers.add(new AnnealingWorker(context, options.copies().get(), options.selection()));
        }
        workers.forEach(worker -> worker.context.surrogate().adoptModelOf(context.surrogate()));
        SearchLimits limits = context.limits();
        long end = limits.elapsed() + roundLength * NANOS_PER_ITERATION;
        boolean[] ran = new boolean[parts.size()];
        pool = pool == null ? new WorkerPool(threads) : pool;
        pool.run(
                parts.size(),
                (part, thread, stop) -> {
                    ran[part] = true;
                    BooleanSupplier over = () -> stop.getAsBoolean() || (limits.hasTime() && limits.elapsed() >= end);
                    workers.get(part)
                            .anneal(
                                    parts.get(part),
                                    temperature,
                                    limits.hasTime() ? Long.MAX_VALUE : roundLength,
                                    over);
                },
                limits);
        return IntStream.range(0, ran.length)
                .filter(part -> ran[part])
                .mapToObj(workers::get)
                .toList();
    }

    private void join(List<AnnealingWorker> ran, double temperature) {
        Incumbents incumbents = context.incumbents();
        Plan plan = context.plan();
        double apart = ran.stream().mapToDouble(AnnealingWorker::loss).sum();
        ran.forEach(AnnealingWorker::handBack);
        if (context.costs().loss(incumbents.current(), plan.score()) > apart + INTERFERENCE * temperature) {
            plan.rollBack();
            ran.stream().min(Comparator.comparingDouble(AnnealingWorker::loss)).ifPresent(AnnealingWorker::handBack);
        }
        incumbents.accept(plan.score());
        for (AnnealingWorker worker : ran) {
            incumbents.adoptBestOf(worker.context.incumbents());
            worker.copy.reportCalculations();
        }
    }

    /** Returns the choices of all threads. */
    Usage usage() {
        return workers.stream().map(worker -> worker.annealer.usage()).reduce(alone.usage(), Usage::plus);
    }

    /** Ends the other threads. The next round starts new ones. */
    void pause() {
        if (pool != null) {
            pool.shutDown();
            pool = null;
        }
    }

    /** Also releases the copies of the working plan. No round may follow. */
    void close() {
        pause();
        workers.forEach(worker -> worker.copy.close());
    }
}
