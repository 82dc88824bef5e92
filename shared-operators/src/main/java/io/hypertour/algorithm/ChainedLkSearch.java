package io.hypertour.algorithm;

import io.hypertour.localsearch.internal.Chain;
import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.internal.Graph;
import io.hypertour.problem.internal.GreedyEdge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of chained Lin-Kernighan. The first step is the descent, and each later one a batch of kicks.
 *
 * <p>Under a judge a shorter tour can be worse. A batch that the judge rejects is taken back and the next is half as
 * long, so that the gains it accepts are not lost among those it does not.
 */
final class ChainedLkSearch extends AbstractSearch {
    private static final int NATURAL_STEPS = 100;

    private final Graph graph;
    private final Neighbourhood neighbourhood;
    private final int fullBatch;
    private int batch;
    private @Nullable Chain chain;
    /** Whether the chain holds a shorter tour than any offered. It is copied out only when asked for. */
    private boolean ahead;

    ChainedLkSearch(Task task, String name, Neighbourhood neighbourhood) {
        super(task, NATURAL_STEPS);
        this.neighbourhood = neighbourhood;
        graph = new Graph(requireDistances(name));
        fullBatch = Math.max(50, Math.min(size / 10, 2_000));
        batch = fullBatch;
        int[] greedy = new int[size];
        int[] model =
                starts().isEmpty() ? Permutations.identity(size) : super.best().shared();
        graph.decode(GreedyEdge.tour(graph, stop), model, greedy);
        offer(evaluate(greedy));
    }

    @Override
    void iterate() {
        long saved;
        if (chain == null) {
            chain = Chain.of(graph, neighbourhood, stop);
            chain.load(best().shared());
            chain.wakeAll();
            saved = chain.descend(stop);
        } else {
            saved = chain.kick(batch, random, stop);
        }
        if (objective == null) {
            ahead |= saved > 0;
        } else {
            judge(chain);
        }
    }

    private void judge(Chain moved) {
        Solution result = offer(current(moved));
        if (result.cost() > super.best().cost()) {
            moved.load(super.best().shared());
            batch = Math.max(1, batch / 2);
        } else {
            batch = Math.min(fullBatch, 2 * batch);
        }
    }

    private Solution current(Chain from) {
        int[] order = new int[size];
        from.store(super.best().shared(), order);
        return evaluate(order);
    }

    @Override
    public Solution best() {
        if (ahead && chain != null) {
            ahead = false;
            offer(current(chain));
        }
        return super.best();
    }

    @Override
    public List<Solution> population() {
        return List.of(best());
    }
}
