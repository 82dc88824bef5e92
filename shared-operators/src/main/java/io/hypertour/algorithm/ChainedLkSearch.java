package io.hypertour.algorithm;

import io.hypertour.localsearch.internal.Chain;
import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.problem.internal.Candidates;
import io.hypertour.problem.internal.Graph;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.NearCandidates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run of {@code chained-lk}. The first step is a descent from a greedy tour, and each later one a batch of kicks. */
final class ChainedLkSearch extends AbstractSearch {
    private static final Parameter<Neighbourhood> LOCAL_SEARCH = Parts.neighbourhood("lk");
    static final Parameters DEFAULTS = Parameters.of("chained-lk", LOCAL_SEARCH);

    private static final int NATURAL_STEPS = 100;

    private final Graph graph;
    private final Neighbourhood neighbourhood;
    private @Nullable Chain chain;
    private @Nullable JudgedKicks judged;
    /** Whether the chain holds a shorter tour than any offered. It is copied out only when asked for. */
    private boolean ahead;

    ChainedLkSearch(Task task, Parameters settings) {
        super(task, NATURAL_STEPS);
        neighbourhood = settings.get(LOCAL_SEARCH);
        graph = new Graph(requireDistances(settings.algorithm()));
        offer(evaluate(decode(graph, GreedyEdge.tour(graph, stop))));
    }

    /** Returns the kicks of one step. */
    static int batch(int cities) {
        return Math.max(50, Math.min(cities / 10, 2_000));
    }

    @Override
    void iterate() {
        if (judged != null) {
            judged.step();
        } else if (chain != null) {
            ahead |= chain.kick(batch(size), random, stop) > 0;
        } else {
            descend();
        }
    }

    private void descend() {
        Candidates near = NearCandidates.complete(graph, stop).orElse(null);
        if (near == null) {
            return;
        }
        Chain prepared = Chain.of(graph, near, neighbourhood);
        if (objective != null) {
            judged = new JudgedKicks(this, prepared, batch(size));
            judged.descend();
        } else {
            prepared.load(best().shared());
            prepared.wakeAll();
            ahead = prepared.descend(stop) > 0;
            chain = prepared;
        }
    }

    @Override
    public Solution best() {
        if (ahead && chain != null) {
            ahead = false;
            offer(evaluate(decode(graph, chain.nodes())));
        }
        return super.best();
    }

    @Override
    public List<Solution> population() {
        return List.of(best());
    }
}
