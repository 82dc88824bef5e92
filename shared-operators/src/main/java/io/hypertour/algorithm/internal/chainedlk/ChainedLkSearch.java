package io.hypertour.algorithm.internal.chainedlk;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.algorithm.internal.ScoredOrder;
import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.parameter.Parameter;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.NearCandidates;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search of {@code chained-lk}. The first step is a descent from a greedy tour, and each later one is a batch of
 * kicks.
 */
public final class ChainedLkSearch extends AbstractSearch {
    private static final Parameter<Neighbourhood> LOCAL_SEARCH = SharedParameters.neighbourhood("lk");
    public static final Parameters DEFAULTS = Parameters.of("chained-lk", LOCAL_SEARCH);

    private static final int NATURAL_STEPS = 100;

    private final SymmetricGraph graph;
    private final Neighbourhood neighbourhood;
    private @Nullable ChainedLocalSearch chain;
    private @Nullable ObjectiveKicks judged;
    /** Whether the chain holds a shorter tour than any offered. It is copied out only when asked for. */
    private boolean ahead;

    public ChainedLkSearch(SearchInput input, Parameters parameters) {
        super(input, NATURAL_STEPS);
        neighbourhood = parameters.get(LOCAL_SEARCH);
        graph = new SymmetricGraph(requireDistances(parameters.algorithm()));
        offer(evaluate(decode(graph, GreedyEdge.tour(graph, stop))));
    }

    /** Returns the kicks of one step. */
    private static int batch(int cities) {
        return Math.max(50, Math.min(cities / 10, 2_000));
    }

    @Override
    protected void iterate() {
        if (judged != null) {
            judged.step();
        } else if (chain != null) {
            ahead |= chain.kick(batch(size), random, stop) > 0;
        } else {
            descend();
        }
    }

    private void descend() {
        CandidateLists near =
                NearCandidates.complete(graph, new WorkerPool(1), stop).orElse(null);
        if (near == null) {
            return;
        }
        ChainedLocalSearch prepared = ChainedLocalSearch.of(graph, near, neighbourhood);
        if (objective != null) {
            judged = new ObjectiveKicks(this, prepared, batch(size));
            judged.descend();
        } else {
            prepared.load(best().order());
            prepared.wakeAll();
            ahead = prepared.descend(stop) > 0;
            chain = prepared;
        }
    }

    @Override
    public ScoredOrder best() {
        if (ahead && chain != null) {
            ahead = false;
            offer(evaluate(decode(graph, chain.nodes())));
        }
        return super.best();
    }

    @Override
    public List<ScoredOrder> population() {
        return List.of(best());
    }
}
