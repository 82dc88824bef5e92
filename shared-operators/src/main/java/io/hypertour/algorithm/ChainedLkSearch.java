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
 * <p>Under a judge a shorter tour can be worse. A batch that the judge rejects is taken back, and after one that gains
 * nothing the next is shorter, so that good changes are not lost among bad ones. After a single kick, a step of kicks
 * follows that are only partly repaired and are each put to the judge, longer tours too.
 */
final class ChainedLkSearch extends AbstractSearch {
    private static final int NATURAL_STEPS = 100;
    private static final int SMALLEST_BATCH = 50;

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
        fullBatch = Math.max(SMALLEST_BATCH, Math.min(size / 10, 2_000));
        batch = fullBatch;
        int[] greedy = new int[size];
        int[] model =
                starts().isEmpty() ? Permutations.identity(size) : super.best().shared();
        graph.decode(GreedyEdge.tour(graph, stop), model, greedy);
        offer(evaluate(greedy));
    }

    @Override
    void iterate() {
        if (chain != null && batch == 0) {
            judgeEachKick(chain);
            batch = 2;
            return;
        }
        long saved;
        if (chain == null) {
            Chain prepared = Chain.of(graph, neighbourhood, stop);
            if (stop.getAsBoolean()) {
                // Its lists may be incomplete, so a later step starts over.
                return;
            }
            chain = prepared;
            chain.load(best().shared());
            chain.wakeAll();
            saved = chain.descend(stop);
        } else {
            saved = chain.kick(batch, random, stop);
        }
        if (objective == null) {
            ahead |= saved > 0;
        } else {
            judgeBatch(chain);
        }
    }

    private void judgeBatch(Chain moved) {
        double before = super.best().cost();
        Solution result = offer(current(moved));
        if (result.cost() > super.best().cost()) {
            moved.load(super.best().shared());
        }
        batch = result.cost() < before ? Math.min(fullBatch, 4 * batch) : batch / 2;
    }

    private void judgeEachKick(Chain moved) {
        for (int trial = 0; trial < SMALLEST_BATCH && !stop.getAsBoolean(); trial++) {
            moved.shake(random.nextInt(1 << random.nextInt(6)), random, stop);
            if (offer(current(moved)).cost() > super.best().cost()) {
                moved.unshake();
            }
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
