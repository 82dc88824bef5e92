package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.operator.internal.AbCycles;
import io.hypertour.operator.internal.EaxChildBuilder;
import io.hypertour.operator.internal.EdgeDifference;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import io.hypertour.problem.internal.spatial.RegionSplitter;
import io.hypertour.selection.Selection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The stage of {@code auto} that splits a large tour into {@link Region}s and improves each once. A region fits the
 * processor's caches, and each thread takes its own.
 *
 * Changes made to two regions at once can together split the tour into subtours. They are therefore applied as the
 * AB-cycles of an edge assembly crossover, which merges subtours.
 */
final class RegionPass implements AutoStage {
    static final int PLACES_PER_REGION = 2_900;

    private final Incumbent incumbent;
    private final ChainedLocalSearch chain;
    private final WorkerPool workers;
    private final Selection selection;
    private final WorkBudget budget;
    private final DoubleSupplier left;
    private final List<int[]> regions;
    private final AbCycles cycles;
    private final EaxChildBuilder assembly;
    private int done;

    RegionPass(
            Incumbent incumbent,
            ChainedLocalSearch chain,
            WorkerPool workers,
            Selection selection,
            WorkBudget budget,
            double work,
            RandomGenerator random) {
        this.incumbent = incumbent;
        this.chain = chain;
        this.workers = workers;
        this.selection = selection;
        this.budget = budget;
        SymmetricGraph graph = incumbent.graph;
        left = budget.allot(work);
        int places = graph.places().size();
        int needed = (places + PLACES_PER_REGION - 1) / PLACES_PER_REGION;
        int width = Math.min(needed, workers.size());
        regions = RegionSplitter.of(places, (needed + width - 1) / width * width, graph.places()::distance, random);
        cycles = new AbCycles(graph);
        assembly = new EaxChildBuilder(graph, chain.near());
    }

    @Override
    public boolean step(RandomGenerator random, BooleanSupplier stop) {
        int count = Math.min(workers.size(), regions.size() - done);
        double share = left.getAsDouble() / (regions.size() - done);
        long[] seeds = random.longs(count).toArray();
        long[] works = new long[count];
        @Nullable Region[] searched = new Region[count];
        LinkedTour tour = incumbent.tour();
        workers.run(
                count,
                (i, worker, signal) -> {
                    Region region = new Region(incumbent.graph, tour, regions.get(done + i));
                    works[i] = region.improve(chain, selection, share, new SplittableRandom(seeds[i]), signal);
                    searched[i] = region;
                },
                stop);
        long work = 0;
        for (int i = 0; i < count; i++) {
            Region region = searched[i];
            if (region != null) {
                apply(region, tour);
                work += works[i];
            }
        }
        budget.record(work, count);
        done += count;
        return done < regions.size();
    }

    private void apply(Region region, LinkedTour tour) {
        cycles.translate(region.changes, region.names, tour);
        // Changes that gain nothing are taken too: they move the tour across plateaus.
        if (assembly.build(tour, cycles, Permutations.identity(cycles.count()), cycles.count(), -1)) {
            EdgeDifference change = assembly.child();
            assembly.reorder(tour, change);
            tour.relink(change);
        }
    }
}
