package io.hypertour.algorithm;

import io.hypertour.construction.Construction;
import io.hypertour.construction.DmTsp2;
import io.hypertour.construction.internal.TwoEndedPath;
import io.hypertour.localsearch.FarToNear;
import io.hypertour.localsearch.Improver;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.localsearch.internal.NeighbourDraw;
import io.hypertour.problem.Tsp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run of {@link Dm3}. Its first iteration improves the best starting tour, if there is one. */
final class Dm3Search extends AbstractSearch {

    private final Tsp distances;
    private final Construction start;

    /** The paper's own construction, which follows K; null where another replaces it. */
    private final @Nullable TwoEndedPath path;

    /** Whether the local search is the standard Far-to-Near, which follows K too. */
    private final boolean walks;

    private final Polisher polisher;
    private final Workbench bench;
    private final Member draft = new Member(size);
    private final int maxK;
    private int k = 1;

    Dm3Search(Task task, Parameters parameters) {
        super(task, parameters.get(Parts.ITERATIONS));
        distances = requireDistances(parameters.algorithm());
        LocalSearch localSearch = Parts.localSearch(parameters, 0);
        maxK = Math.max(1, Math.min(size - 1, parameters.get(Dm3.MAX_K)));
        start = parameters.get(Parts.START);
        path = start.equals(DmTsp2.standard()) ? new TwoEndedPath(distances, stop) : null;
        int[] first = starts().isEmpty() ? construct() : best().shared();
        walks = localSearch.equals(FarToNear.standard());
        polisher = new Polisher(this, walks ? FarToNear.of(maxK, parameters.get(Dm3.PHI)) : localSearch);
        bench = new Workbench(this, polisher);
        load(first);
        offer(draft.solution());
    }

    @Override
    void iterate() {
        boolean first = steps() == 0;
        if (!first) {
            load(construct());
        }
        polisher.resume();
        Improver improver = polisher.improver();
        if (walks && improver != null) {
            ((NeighbourDraw) improver).drawAmong(k);
            if (path != null && (!first || starts().isEmpty())) {
                // Far-to-Near visits the cities that were woken last first.
                for (int city : path.insertions()) {
                    improver.wake(city);
                }
            }
        }
        bench.polish(draft);
        boolean improved = draft.cost() < best().cost();
        if (improved) {
            offer(draft.solution());
        }
        // A tie counts as a failure: K = 1 builds the same tour each time and would never be left.
        if (first || !improved) {
            k = Math.max(1, Math.min(maxK, first || random.nextBoolean() ? k + 1 : k - 1));
        }
    }

    /** Returns the number of nearest cities that the next iteration draws among. */
    int k() {
        return k;
    }

    @Override
    public List<Solution> population() {
        return List.of(best());
    }

    private int[] construct() {
        return path == null ? start.build(distances, random, stop) : path.build(k, random, stop);
    }

    private void load(int[] order) {
        System.arraycopy(order, 0, draft.order, 0, size);
        bench.judge(draft);
    }
}
