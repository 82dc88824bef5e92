package io.hypertour.algorithm.internal;

import io.hypertour.localsearch.internal.Chain;
import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.operator.internal.Circuit;
import io.hypertour.problem.internal.Candidates;
import io.hypertour.problem.internal.Graph;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.NearCandidates;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The plan of {@code auto}. After a descent and some kicks, each stage is the strongest method that its slice of the
 * budget can carry through: a population of whole tours, else a pass over the regions of a large tour, else kicks.
 *
 * <p>While most of the budget lies ahead, a slice is a few times the work so far. That gives good tours early, and
 * serves when the end is unknown.
 */
public final class Campaign {
    private static final double GROWTH = 3;
    /** The last slice takes all that is left, once that is no more than this multiple of the work so far. */
    private static final double LAST_GROWTH = 25;

    private static final double OPENING_SHARE = 0.04;
    private static final double OPENING_WORK_PER_NODE = 1_000;
    /** After a {@link Prelude}, kicks fit its tour to the true distances. */
    private static final double FITTING_SHARE = 0.5;

    private static final double FITTING_WORK_PER_NODE = 20_000;
    private static final int LISTS_WORK_PER_NODE = 150;
    private static final int ASCENT_WORK_PER_NODE = 600;
    /** The lists of alpha-nearness repay their cost only if this much work follows. */
    private static final int LEAST_WORK_PER_NODE_TO_ASCEND = 2_000;

    private static final int FEWEST_NODES_BRED = 12;
    private static final int FEWEST_MEMBERS = 4;
    /** Regions afford larger populations than a huge tour does as a whole. */
    private static final int FEWEST_MEMBERS_IF_HUGE = 10;

    private static final int AMPLE_MEMBERS = 100;
    private static final int AMPLE_POPULATIONS = 4;
    private static final int MOST_MEMBERS = 300;
    private static final int CHILDREN = 20;
    private static final double NOISE = 1.5;

    /** From this size on, regions are faster than the whole tour even on one thread. */
    private static final int FEWEST_NODES_PATCHED = 150_000;

    private static final double FIRST_PASS_SHARE = 0.15;
    private static final double MOST_PASS_WORK_PER_NODE = 25_000;

    private final Graph graph;
    private final Incumbent incumbent;
    private final Pace pace;
    private final Crew crew;
    private final Forecast forecast;
    private final boolean isPart;
    private final Selector kicks = Kicking.newSelector();
    private @Nullable Chain chain;
    private @Nullable Nursery nursery;
    private @Nullable Stage stage;
    private boolean wantsPrelude;
    private boolean preludePaid;
    private int stages;
    private int confirmations;

    private Campaign(Graph graph, int[] nodes, Pace pace, Crew crew, @Nullable Chain ofPart) {
        this.graph = graph;
        this.pace = pace;
        this.crew = crew;
        forecast = new Forecast(graph.size(), 1);
        chain = ofPart;
        isPart = ofPart != null;
        wantsPrelude = !isPart && graph.isSplit() && graph.size() >= Prelude.FEWEST_NODES;
        incumbent = new Incumbent(graph, nodes);
    }

    /** Starts from a round trip through the nodes. */
    public static Campaign of(Graph graph, int[] nodes, Pace pace, Crew crew) {
        return new Campaign(graph, nodes, pace, crew, null);
    }

    /** Starts from a region of a tour that has had its descent. */
    static Campaign ofPart(Graph graph, int[] nodes, Chain chain, Pace pace) {
        return new Campaign(graph, nodes, pace, new Crew(1), chain);
    }

    /** Returns the shortest tour so far, which the next step may change. */
    public Circuit best() {
        return incumbent.tour();
    }

    /** Returns the kicks that were chosen on the whole tour. */
    public Usage usage() {
        return kicks.usage();
    }

    /** Returns a chain without a tour, or null before the first descent. */
    public @Nullable Chain forkChain() {
        return chain == null ? null : chain.twin();
    }

    /** Returns how many populations in a row have found the best tour's length on their own, and nothing shorter. */
    public int confirmations() {
        return confirmations;
    }

    /** Tells whether the limit on work is reached and no stage is half done. */
    public boolean isSpent() {
        return stage == null && pace.isSpent();
    }

    /** Does a little. After the stop signal it returns early, and a later step goes on. */
    public void step(RandomGenerator random, BooleanSupplier stop) {
        if (chain == null) {
            descend(stop);
        } else if (wantsPrelude) {
            wantsPrelude = false;
            stage = new Prelude(incumbent, pace, crew, stop);
        } else if (stage == null && deservesAlphaLists(chain)) {
            switchToAlphaLists(chain, stop);
        } else {
            advance(stage == null ? plan(chain, random) : stage, random, stop);
        }
    }

    private void descend(BooleanSupplier stop) {
        Candidates near = NearCandidates.complete(graph, stop).orElse(null);
        if (near == null) {
            return;
        }
        Chain first = Chain.of(graph, near, Neighbourhood.LIN_KERNIGHAN);
        chain = first;
        first.loadNodes(best().nodes());
        first.wakeAll();
        first.descend(stop);
        incumbent.replace(first.nodes());
        pace.record(first.work() + (long) LISTS_WORK_PER_NODE * graph.size(), 1);
    }

    private boolean deservesAlphaLists(Chain current) {
        return current.mayUseAlphaLists() && pace.left() >= (double) LEAST_WORK_PER_NODE_TO_ASCEND * graph.size();
    }

    private void switchToAlphaLists(Chain current, BooleanSupplier stop) {
        long before = current.work();
        current.loadNodes(best().nodes());
        current.switchToAlphaLists(stop);
        incumbent.replace(current.nodes());
        pace.record(current.work() - before + (long) ASCENT_WORK_PER_NODE * graph.size(), 1);
    }

    private void advance(Stage current, RandomGenerator random, BooleanSupplier stop) {
        long before = best().length();
        stage = current.step(random, stop) ? current : null;
        preludePaid |= current instanceof Prelude prelude && prelude.isAhead();
        if (best().length() < before) {
            confirmations = 0;
        } else if (stage == null && current instanceof Breeding breeding && breeding.hasConfirmed()) {
            confirmations++;
        }
    }

    private Stage plan(Chain current, RandomGenerator random) {
        int size = graph.size();
        double spent = (double) pace.spent();
        double slice = isPart || pace.left() <= LAST_GROWTH * spent ? Double.POSITIVE_INFINITY : GROWTH * spent;
        double work = Math.min(slice, pace.left());
        stages++;
        if (stages == 1 && preludePaid) {
            double fitting = Math.min(FITTING_SHARE * pace.left(), FITTING_WORK_PER_NODE * size);
            return new Kicking(incumbent, current, kicks, pace, fitting);
        }
        if (stages == 1 && !isPart) {
            double opening = Math.min(OPENING_SHARE * pace.left() / crew.size(), OPENING_WORK_PER_NODE * size);
            return new Kicking(incumbent, current, kicks, pace, opening);
        }
        if (canBreed(work)) {
            return new Breeding(incumbent, new Evolution(nursery(current), rules(), pace, slice));
        }
        if (size >= FEWEST_NODES_PATCHED || (crew.size() > 1 && size >= 2 * Patchwork.PLACES_PER_PART)) {
            // The next pass draws other borders, and so reaches the edges that this one has to leave alone.
            double pass = stages == 2 ? FIRST_PASS_SHARE * work : slice;
            return new Patchwork(
                    incumbent, current, crew, pace, Math.min(pass, MOST_PASS_WORK_PER_NODE * size), random);
        }
        return new Kicking(incumbent, current, kicks, pace, slice);
    }

    /** With time to spare after an ample population, the next ones finish every child, and in the end grow. */
    private Rules rules() {
        long ample = forecast.finished(AMPLE_MEMBERS);
        int most =
                Math.min(ample < AMPLE_POPULATIONS ? AMPLE_MEMBERS : MOST_MEMBERS, Forecast.mostMembers(graph.size()));
        return new Rules(FEWEST_MEMBERS, most, CHILDREN, ample == 0, true);
    }

    private boolean canBreed(double work) {
        int size = graph.size();
        int members = size >= FEWEST_NODES_PATCHED ? FEWEST_MEMBERS_IF_HUGE : FEWEST_MEMBERS;
        double needed = forecast.foundingWork(members) + forecast.breedingWork(members);
        return size >= FEWEST_NODES_BRED && members <= Forecast.mostMembers(size) && needed <= work;
    }

    private Nursery nursery(Chain current) {
        if (nursery == null) {
            Founders founders = new Founders(
                    graph,
                    (random, stop) -> GreedyEdge.noisyTour(graph, current.near(), NOISE, random, stop),
                    List.of(current, current.fork()),
                    crew);
            nursery = new Nursery(graph, current.candidates(), founders, crew, forecast);
        }
        return nursery;
    }
}
