package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.algorithm.internal.ScoredOrder;
import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.parameter.Parameter;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import io.hypertour.construction.Construction;
import io.hypertour.construction.DmTsp2;
import io.hypertour.construction.internal.DmTsp2Builder;
import io.hypertour.localsearch.FarToNear;
import io.hypertour.localsearch.Improver;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.localsearch.internal.FarToNearControl;
import io.hypertour.problem.Tsp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search of {@code dm3}: each iteration builds a tour and applies the local search. The first iteration improves
 * the best starting tour instead, if there is one.
 */
public final class Dm3Search extends AbstractSearch {
    public static final Parameter<Double> PHI = Parameter.real("phi", FarToNearControl.STANDARD_PHI, 0, 100);

    private static final int STANDARD_BOUND = 10;
    private static final int LARGEST_BOUND = 100;
    private static final int UNLIMITED = Integer.MAX_VALUE;

    public static final Parameter<Integer> MAX_K = new Parameter<>(
            "max-k",
            STANDARD_BOUND,
            "unlimited or a whole number from 1 to " + LARGEST_BOUND,
            value -> (value >= 1 && value <= LARGEST_BOUND) || value == UNLIMITED,
            text -> text.equalsIgnoreCase("unlimited") ? UNLIMITED : Integer.parseInt(text),
            value -> value == UNLIMITED ? "unlimited" : value.toString());

    private final Tsp distances;
    private final Construction start;

    /** The paper's own construction, which follows K; null where another replaces it. */
    private final @Nullable DmTsp2Builder path;

    /** Whether the local search is the standard Far-to-Near, which follows K too. */
    private final boolean walks;

    private final boolean asPublished;
    private final double phi;
    private final LocalSearchRunner runner;
    private final TrialEvaluator trials;
    private final Individual draft = new Individual(size);
    private final int maxK;
    private int k = 1;

    /** How many neighbours of each city Far-to-Near knows. Without a bound on K, more are found as it needs them. */
    private int neighbours;

    public Dm3Search(SearchInput input, Parameters parameters) {
        super(input, parameters.get(SharedParameters.ITERATIONS));
        distances = requireDistances(parameters.algorithm());
        LocalSearch localSearch = SharedParameters.localSearch(parameters, 0);
        maxK = Math.max(1, Math.min(size - 1, parameters.get(MAX_K)));
        neighbours = parameters.get(MAX_K) == UNLIMITED ? Math.min(maxK, STANDARD_BOUND) : maxK;
        phi = parameters.get(PHI);
        asPublished = Variant.isPaper(parameters);
        start = parameters.get(SharedParameters.START);
        path = start.equals(DmTsp2.standard()) ? new DmTsp2Builder(distances, asPublished, stop) : null;
        int[] first = starts().isEmpty() ? construct() : best().order();
        walks = localSearch.equals(FarToNear.standard());
        runner = new LocalSearchRunner(this, walks ? FarToNear.of(neighbours, phi) : localSearch);
        trials = new TrialEvaluator(this, input.host(), runner);
        load(first);
        trials.evaluate();
        offer(draft.solution());
    }

    @Override
    protected void iterate() {
        boolean first = steps() == 0;
        if (!first) {
            load(construct());
        }
        if (walks && k > neighbours) {
            neighbours = Math.min(maxK, 2 * neighbours);
            runner.replace(FarToNear.of(neighbours, phi));
        }
        runner.resume();
        Improver improver = runner.improver();
        if (walks && improver != null) {
            FarToNearControl control = (FarToNearControl) improver;
            control.drawAmong(k);
            if (asPublished) {
                control.applyPhiToAdjacentCities();
            }
            if (path != null && (!first || starts().isEmpty())) {
                // Far-to-Near visits the cities that were woken last first.
                for (int city : path.insertions()) {
                    improver.wake(city);
                }
            }
        }
        trials.polish(draft);
        trials.evaluate();
        // The paper keeps K after a tie, although K = 1 builds the same tour each time and may then never be left.
        boolean succeeded = asPublished ? draft.cost() <= best().cost() : draft.cost() < best().cost();
        if (draft.cost() < best().cost()) {
            offer(draft.solution());
        }
        if (first || !succeeded) {
            k = Math.max(1, Math.min(maxK, first || random.nextBoolean() ? k + 1 : k - 1));
        }
    }

    /** Returns the number of nearest cities that the next iteration draws among. */
    int k() {
        return k;
    }

    int neighbours() {
        return neighbours;
    }

    @Override
    public List<ScoredOrder> population() {
        return List.of(best());
    }

    private int[] construct() {
        return path == null ? start.build(distances, random, stop) : path.build(k, random, stop);
    }

    private void load(int[] order) {
        System.arraycopy(order, 0, draft.order, 0, size);
        trials.submit(draft);
    }
}
