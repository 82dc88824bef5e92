package io.hypertour.algorithm.internal;

import io.hypertour.localsearch.internal.Chain;
import io.hypertour.operator.internal.AbCycles;
import io.hypertour.operator.internal.Assembly;
import io.hypertour.operator.internal.Circuit;
import io.hypertour.operator.internal.Difference;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.internal.Graph;
import io.hypertour.problem.internal.spatial.Regions;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a large tour, region by region. A region fits the processor's caches, and each thread takes its own.
 *
 * <p>Two regions that were changed at once can together split the tour. Their changes are therefore applied as AB-cycles
 * of an edge assembly, which merges such subtours.
 */
final class Patchwork implements Stage {
    static final int PLACES_PER_PART = 2_900;

    private final Incumbent incumbent;
    private final Chain chain;
    private final Crew crew;
    private final Pace pace;
    private final DoubleSupplier left;
    private final List<int[]> regions;
    private final AbCycles cycles;
    private final Assembly assembly;
    private int done;

    Patchwork(Incumbent incumbent, Chain chain, Crew crew, Pace pace, double work, RandomGenerator random) {
        this.incumbent = incumbent;
        this.chain = chain;
        this.crew = crew;
        this.pace = pace;
        Graph graph = incumbent.graph;
        left = pace.allot(work);
        int places = graph.places().size();
        int needed = (places + PLACES_PER_PART - 1) / PLACES_PER_PART;
        int width = Math.min(needed, crew.size());
        regions = Regions.of(places, (needed + width - 1) / width * width, graph.places()::distance, random);
        cycles = new AbCycles(graph);
        assembly = new Assembly(graph, chain.near());
    }

    @Override
    public boolean step(RandomGenerator random, BooleanSupplier stop) {
        int count = Math.min(crew.size(), regions.size() - done);
        double share = left.getAsDouble() / (regions.size() - done);
        long[] seeds = random.longs(count).toArray();
        long[] works = new long[count];
        @Nullable Part[] parts = new Part[count];
        Circuit tour = incumbent.tour();
        crew.run(
                count,
                (i, worker, signal) -> {
                    Part part = new Part(incumbent.graph, tour, regions.get(done + i));
                    works[i] = part.improve(chain, share, new SplittableRandom(seeds[i]), signal);
                    parts[i] = part;
                },
                stop);
        long work = 0;
        for (int i = 0; i < count; i++) {
            Part part = parts[i];
            if (part != null) {
                apply(part, tour);
                work += works[i];
            }
        }
        pace.record(work, count);
        done += count;
        return done < regions.size();
    }

    private void apply(Part part, Circuit tour) {
        cycles.translate(part.changes, part.names, tour);
        // Changes that gain nothing are taken too: they move the tour across plateaus.
        if (assembly.build(tour, cycles, Permutations.identity(cycles.count()), cycles.count(), -1)) {
            Difference change = assembly.child();
            assembly.reorder(tour, change);
            tour.relink(change);
        }
    }
}
