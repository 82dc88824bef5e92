package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.algorithm.internal.eax.EaxContext;
import io.hypertour.algorithm.internal.eax.EaxEvolution;
import io.hypertour.algorithm.internal.eax.EaxInitialiser;
import io.hypertour.algorithm.internal.eax.EaxSettings;
import io.hypertour.algorithm.internal.eax.EaxWorkEstimator;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.internal.ChristofidesTour;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Chooses and runs the stages of {@code auto}. After a descent and some kicks, each stage gets a slice of the budget
 * and is the strongest method that can finish in it: an {@link EaxStage}, else a {@link RegionPass} if the tour is
 * large, else a {@link KickStage}.
 *
 * While most of the budget lies ahead, a slice is a few times the work done so far. That gives good tours early, and
 * also works when the end is unknown.
 */
public final class StageScheduler {
    private static final double GROWTH = 3;
    /** The last slice takes all that is left, once that is no more than this multiple of the work so far. */
    private static final double LAST_GROWTH = 25;

    private static final double OPENING_SHARE = 0.04;
    private static final double OPENING_WORK_PER_NODE = 1_000;
    /** After a {@link SymmetricStart}, kicks fit its tour to the true distances. */
    private static final double FITTING_SHARE = 0.5;

    private static final double FITTING_WORK_PER_NODE = 20_000;
    private static final int ASCENT_WORK_PER_NODE = 800;
    /** The lists of alpha-nearness repay their cost only if this much work follows. */
    private static final int LEAST_WORK_PER_NODE_TO_ASCEND = 2_000;

    private static final int FEWEST_NODES_BRED = 12;
    private static final int FEWEST_MEMBERS = 4;
    /** Kicks gain more than a smaller population does. */
    private static final int FEWEST_FOUNDERS = 8;

    private static final int AMPLE_MEMBERS = 100;
    private static final int AMPLE_POPULATIONS = 4;
    private static final int MOST_MEMBERS = 300;
    private static final int CHILDREN = 20;
    private static final double GREEDY_NOISE = 1.5;
    private static final double TREE_NOISE = 0.5;

    /** From this size on, regions are faster than the whole tour even on one thread. */
    private static final int FEWEST_NODES_FOR_REGIONS = 150_000;

    private static final double FIRST_PASS_SHARE = 0.15;
    private static final double MOST_PASS_WORK_PER_NODE = 25_000;

    private final SymmetricGraph graph;
    private final Incumbent incumbent;
    private final WorkBudget budget;
    private final WorkerPool workers;
    private final EaxWorkEstimator estimator;
    private final boolean isRegion;
    private final Selection selection;
    private final Selector kicks;
    private final @Nullable FirstDescent first;
    private @Nullable ChainedLocalSearch chain;
    private @Nullable EaxContext context;
    private @Nullable AutoStage stage;
    private boolean wantsSymmetricStart;
    private boolean symmetricStartPaid;
    private int stages;
    private int confirmations;

    private StageScheduler(
            SymmetricGraph graph,
            int[] nodes,
            WorkBudget budget,
            WorkerPool workers,
            Selection selection,
            @Nullable FirstDescent first,
            @Nullable ChainedLocalSearch ofRegion) {
        this.first = first;
        this.graph = graph;
        this.budget = budget;
        this.workers = workers;
        this.selection = selection;
        kicks = KickStage.newSelector(selection);
        estimator = new EaxWorkEstimator(graph.size(), 1);
        chain = ofRegion;
        isRegion = ofRegion != null;
        wantsSymmetricStart = !isRegion && graph.isSplit() && graph.size() >= SymmetricStart.FEWEST_NODES;
        incumbent = new Incumbent(graph, nodes);
    }

    /** Starts from a round trip through the nodes, which need not be the greedy one of the first descent. */
    static StageScheduler of(FirstDescent first, int[] nodes, Selection selection) {
        return new StageScheduler(first.graph, nodes, first.budget, first.workers, selection, first, null);
    }

    /** Starts from a region of a tour that has had its descent. */
    static StageScheduler ofRegion(
            SymmetricGraph graph, int[] nodes, ChainedLocalSearch chain, WorkBudget budget, Selection selection) {
        return new StageScheduler(graph, nodes, budget, new WorkerPool(1), selection, null, chain);
    }

    /** Returns the shortest tour so far, which the next step may change. */
    public LinkedTour best() {
        return incumbent.tour();
    }

    /** Returns the kicks that were chosen on the whole tour. */
    public Usage usage() {
        return kicks.usage();
    }

    /** Returns a chain without a tour, or null before the first descent. */
    public @Nullable ChainedLocalSearch forkChain() {
        return chain == null ? null : chain.twin();
    }

    /** Returns how many populations in a row have found the best tour's length on their own, and nothing shorter. */
    public int confirmations() {
        return confirmations;
    }

    /** Tells whether the limit on work is reached and no stage is half done. */
    public boolean isSpent() {
        return stage == null && budget.isSpent();
    }

    /** Does a little. After the stop signal it returns early, and a later step goes on. */
    public void step(RandomGenerator random, BooleanSupplier stop) {
        if (chain == null) {
            chain = Objects.requireNonNull(first).run(incumbent, stop);
        } else if (wantsSymmetricStart) {
            wantsSymmetricStart = false;
            stage = new SymmetricStart(incumbent, budget, workers, selection, stop);
        } else if (stage == null && deservesAlphaLists(chain)) {
            switchToAlphaLists(chain, stop);
        } else {
            advance(stage == null ? plan(chain, random) : stage, random, stop);
        }
    }

    private boolean deservesAlphaLists(ChainedLocalSearch current) {
        return current.mayUseAlphaLists()
                && FirstDescent.heapHoldsAlphaLists(graph)
                && budget.leftForOneThread() >= (double) LEAST_WORK_PER_NODE_TO_ASCEND * graph.size();
    }

    private void switchToAlphaLists(ChainedLocalSearch current, BooleanSupplier stop) {
        long before = current.work();
        current.loadNodes(best().nodes());
        current.switchToAlphaLists(stop);
        incumbent.replace(current.nodes());
        budget.record(current.work() - before + (long) ASCENT_WORK_PER_NODE * graph.size(), 1);
    }

    private void advance(AutoStage current, RandomGenerator random, BooleanSupplier stop) {
        long before = best().length();
        stage = current.step(random, stop) ? current : null;
        symmetricStartPaid |= current instanceof SymmetricStart start && start.isAhead();
        if (best().length() < before) {
            confirmations = 0;
        } else if (stage == null && current instanceof EaxStage eax && eax.hasConfirmed()) {
            confirmations++;
        }
    }

    private AutoStage plan(ChainedLocalSearch current, RandomGenerator random) {
        int size = graph.size();
        double spent = (double) budget.spent();
        double slice = isRegion || budget.left() <= LAST_GROWTH * spent ? Double.POSITIVE_INFINITY : GROWTH * spent;
        double work = Math.min(slice, budget.left());
        stages++;
        if (stages == 1 && symmetricStartPaid) {
            double fitting = Math.min(FITTING_SHARE * budget.left(), FITTING_WORK_PER_NODE * size);
            return new KickStage(incumbent, current, kicks, budget, fitting);
        }
        if (stages == 1 && !isRegion) {
            double opening = Math.min(OPENING_SHARE * budget.left() / workers.size(), OPENING_WORK_PER_NODE * size);
            return new KickStage(incumbent, current, kicks, budget, opening);
        }
        if (canBreed(work)) {
            return new EaxStage(incumbent, new EaxEvolution(context(current), settings(), budget, slice));
        }
        if (size >= FEWEST_NODES_FOR_REGIONS || (workers.size() > 1 && size >= 2 * RegionPass.PLACES_PER_REGION)) {
            // The next pass draws other borders, and so reaches the edges that this one has to leave alone.
            double pass = stages == 2 ? FIRST_PASS_SHARE * work : slice;
            return new RegionPass(
                    incumbent,
                    current,
                    workers,
                    selection,
                    budget,
                    Math.min(pass, MOST_PASS_WORK_PER_NODE * size),
                    random);
        }
        return new KickStage(incumbent, current, kicks, budget, slice);
    }

    /** With time to spare after an ample population, the next ones finish every child, and in the end grow. */
    private EaxSettings settings() {
        long ample = estimator.finished(AMPLE_MEMBERS);
        int most = Math.min(
                ample < AMPLE_POPULATIONS ? AMPLE_MEMBERS : MOST_MEMBERS, EaxWorkEstimator.mostMembers(graph.size()));
        return new EaxSettings(FEWEST_MEMBERS, most, CHILDREN, ample == 0, true);
    }

    private boolean canBreed(double work) {
        int size = graph.size();
        double needed = estimator.foundingWork(FEWEST_FOUNDERS) + estimator.breedingWork(FEWEST_FOUNDERS);
        return size >= FEWEST_NODES_BRED && FEWEST_FOUNDERS <= EaxWorkEstimator.mostMembers(size) && needed <= work;
    }

    private EaxInitialiser.Starts starts(ChainedLocalSearch current) {
        if (first == null || !first.usedChristofides()) {
            return (random, stop) -> GreedyEdge.noisyTour(graph, current.near(), GREEDY_NOISE, random, stop);
        }
        ChristofidesTour tours = new ChristofidesTour(graph, current.candidates(), best().nodes());
        return (random, stop) -> tours.build(() -> TREE_NOISE * random.nextDouble(), stop);
    }

    private EaxContext context(ChainedLocalSearch current) {
        if (context == null) {
            EaxInitialiser initialiser =
                    new EaxInitialiser(graph, starts(current), List.of(current, current.fork()), workers);
            context = new EaxContext(graph, current.candidates(), initialiser, workers, estimator);
        }
        return context;
    }
}
