package io.hypertour.algorithm;

import io.hypertour.construction.DmTsp2;
import io.hypertour.localsearch.FarToNear;
import io.hypertour.localsearch.internal.NeighbourDraw;

/**
 * Dhouib-Matrix-3 (Dhouib, 2021), which needs distances.
 *
 * <pre>{@code
 * Solution best = Algorithms.dm3().solve(Task.of(tsp).withBudget(Budget.ofTime(Duration.ofSeconds(2))));
 * }</pre>
 *
 * <p>An iteration builds a tour with {@link DmTsp2} and improves it with {@link FarToNear}, both
 * drawing among the K nearest cities. K starts at 1 and 2, and moves by one after each failure. Any
 * start or local search other than the {@code standard()} ones keeps its own settings. Immutable and
 * thread-safe.
 */
public final class Dm3 extends PublishedAlgorithm<Dm3> {

    static final Parameter<Double> PHI = Parameter.real("phi", NeighbourDraw.STANDARD_PHI, 0, 100);
    static final Parameter<Integer> MAX_K = Parameter.whole("max-k", 10, 1, 100);

    Dm3() {
        this(Parameters.of(
                "dm3",
                PHI,
                MAX_K,
                Parts.iterations(1_000),
                Parts.start("dm-tsp2"),
                Parts.localSearch("far-to-near"),
                Parts.KICKS));
    }

    private Dm3(Parameters parameters) {
        super(parameters);
    }

    /** Sets by how many percent Far-to-Near may stray above its best tour, by default 0.1618. */
    public Dm3 withPhi(double percent) {
        return set(PHI, percent);
    }

    /** Sets the largest K, by default 10. */
    public Dm3 withMaxK(int maxK) {
        return set(MAX_K, maxK);
    }

    @Override
    public Search start(Task task) {
        return new Dm3Search(task, parameters);
    }

    @Override
    Dm3 copy(Parameters changed) {
        return new Dm3(changed);
    }
}
