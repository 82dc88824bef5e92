package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.papers.Dm3Search;
import io.hypertour.algorithm.internal.papers.Variant;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import io.hypertour.construction.DmTsp2;
import io.hypertour.localsearch.FarToNear;
import java.util.Map;

/**
 * Dhouib-Matrix-3 (Dhouib, 2021), which needs distances.
 *
 * <pre>{@code
 * Solution best = Algorithms.dm3().solve(Task.of(tsp).withBudget(Budget.ofTime(Duration.ofSeconds(2))));
 * }</pre>
 *
 * <p>An iteration builds a tour with {@link DmTsp2} and improves it with {@link FarToNear}, both drawing among the K
 * nearest cities. K is 1 in the first iteration and 2 in the second. After that it moves up or down by one whenever an
 * iteration finds no better tour. Only {@link DmTsp2#standard()} and {@link FarToNear#standard()} follow this K; any
 * other start or local search keeps its own settings. Immutable and thread-safe.
 */
public final class Dm3 extends PublishedAlgorithm<Dm3> {

    Dm3() {
        this(Parameters.of(
                "dm3",
                Dm3Search.PHI,
                Dm3Search.MAX_K,
                SharedParameters.iterations(1_000),
                SharedParameters.start("dm-tsp2"),
                SharedParameters.localSearch("far-to-near"),
                SharedParameters.KICKS,
                Variant.PARAMETER));
    }

    private Dm3(Parameters parameters) {
        super(parameters, Dm3::new);
    }

    /** Sets by how many percent Far-to-Near may stray above its best tour, by default 0.1618. */
    public Dm3 withPhi(double percent) {
        return set(Dm3Search.PHI, percent);
    }

    /** Sets the largest K, by default 10. {@link Integer#MAX_VALUE} leaves it unlimited. */
    public Dm3 withMaxK(int maxK) {
        return set(Dm3Search.MAX_K, maxK);
    }

    @Override
    Map<String, String> paperDefaults() {
        return Map.of("max-k", "unlimited");
    }

    @Override
    public Search start(Task task) {
        return new BuiltInSearch(new Dm3Search(task.input(), parameters));
    }
}
