package io.hypertour.algorithm.internal.auto;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.algorithm.internal.ScoredOrder;
import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.annealing.CachedObjective;
import io.hypertour.annealing.Enumeration;
import io.hypertour.annealing.KickMoves;
import io.hypertour.annealing.Lookahead;
import io.hypertour.annealing.MoveKinds;
import io.hypertour.annealing.OrderAnnealer;
import io.hypertour.annealing.OrderLayout;
import io.hypertour.annealing.OrderMoveKind;
import io.hypertour.annealing.SearchHints;
import io.hypertour.annealing.SearchHost;
import io.hypertour.annealing.StepSize;
import io.hypertour.construction.Construction;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The search of {@code auto} under an objective. An {@link OrderAnnealer} searches by the objective alone, and a tiny problem
 * is then enumerated. If there are distances, a {@link TourGuide} suggests ever shorter tours, and gets nearly all the
 * work for as long as the objective agrees with it.
 */
public final class ObjectiveSearch extends AbstractSearch {
    private static final double NATURAL_EFFORT_PER_ITEM = 2_000;

    /** An evaluation takes longer the more items there are. This keeps a natural run to about a minute. */
    private static final double MOST_NATURAL_EFFORT_TIMES_ITEMS = 6e8;

    /** The part of the natural effort that checks a shortest tour which the objective seems to agree with. */
    private static final double NATURAL_CHECK = 0.01;

    // The annealer's effort beside each step of the guide, which takes about as long as 50 evaluations.
    private static final double TRUSTING_EFFORT = 1;
    private static final double DOUBTING_EFFORT = 50;
    private static final double MISLED_EFFORT = 150;

    /** Up to this size the shortest tour is soon found, so the annealer never waits for it. */
    private static final int SMALL = 200;

    /** Annealing finds a good order of a tiny problem sooner than counting through them all. */
    private static final double EFFORT_BEFORE_ENUMERATION = 1_000;

    private static final int PROBES = 6;

    /** Summing the same legs from another start changes a floating-point length in its last bits. */
    private static final double ROUNDING = 1e-9;

    private final OrderLayout layout;
    private final Selection selection;
    private final CachedObjective judge;
    private final boolean natural;
    private final boolean endless;
    private final OptionalLong countedSteps;
    private final @Nullable TourGuide guide;
    private @Nullable OrderAnnealer annealer;
    private @Nullable Enumeration enumeration;
    private ScoredOrder best;
    private @Nullable ScoredOrder walker;

    /** The guide's last tour, and its cost to the objective. */
    private @Nullable ScoredOrder suggested;

    private double suggestedCost;
    private @Nullable Boolean ranksByLength;

    /** The effort that the annealer is behind its share. */
    private double owed;

    private double enumerated;

    /** Takes the rule that chooses among the annealer's moves, and the one for the kicks of the guide. */
    public ObjectiveSearch(SearchInput input, Selection selection, Selection ofKicks) {
        super(input, Long.MAX_VALUE);
        this.selection = selection;
        SearchHost host = input.host();
        SearchHints hints = host != null ? host.hints() : new SearchHints(OrderLayout.of(size), null, null);
        layout = hints.layout();
        natural = input.limits().isNatural();
        boolean timed = input.limits().time().isPresent();
        countedSteps = timed ? OptionalLong.empty() : input.limits().iterations();
        endless = !natural && !timed && countedSteps.isEmpty();
        judge = new CachedObjective(this::cost, host != null ? host : Lookahead.NONE, tsp);
        starts().forEach(start -> judge.note(start.order(), start.cost()));
        enumeration = Enumeration.of(layout, tsp).orElse(null);
        guide = tsp == null ? null : guide(tsp, input, hints, ofKicks);
        if (guide != null) {
            suggest(guide);
        } else if (starts().isEmpty()) {
            judge.cost(layout.random(random));
        }
        best = new ScoredOrder(judge.bestOrder(), judge.bestCost());
    }

    private TourGuide guide(Tsp distances, SearchInput input, SearchHints hints, Selection ofKicks) {
        Construction seeding = Objects.requireNonNullElse(hints.seeding(), Construction.greedyEdge());
        int[] constructed = conform(seeding.build(distances, random, stop));
        judge.cost(constructed);
        SearchInput byLength = input.byLength(random.nextLong(), stop);
        return hints.localSearch() == null
                ? new AutoSearch(byLength, constructed, ofKicks)
                : new IteratedLocalSearch(byLength, constructed, hints.localSearch());
    }

    @Override
    protected void iterate() {
        if (isExact()) {
            // A host that waits for a number of evaluations must not wait for ever.
            cost(judge.bestOrder());
            return;
        }
        if (enumeration != null && isTimeToEnumerate(enumeration)) {
            enumerate(enumeration);
            return;
        }
        double effort = StepSize.after(effort());
        if (guide != null) {
            effort = Math.min(effort, follow(guide));
        }
        owed += effort;
        // Whole rounds let a host evaluate in parallel.
        if (owed >= Lookahead.MOST_ORDERS && !stop.getAsBoolean()) {
            OrderAnnealer running = annealer();
            if (agrees()) {
                running.returnToBest();
            }
            double before = running.effort();
            running.run(owed, stop);
            owed -= running.effort() - before;
        }
    }

    private double effort() {
        return enumerated + (annealer == null ? 0 : annealer.effort());
    }

    private boolean isTimeToEnumerate(Enumeration all) {
        return natural
                || countedSteps.isPresent()
                || all.left() <= EFFORT_BEFORE_ENUMERATION
                || effort() >= EFFORT_BEFORE_ENUMERATION;
    }

    /** A known number of steps is made to suffice. */
    private void enumerate(Enumeration all) {
        double count = StepSize.unboundedAfter(effort());
        if (countedSteps.isPresent()) {
            count = Math.max(count, all.left() / (double) Math.max(1, countedSteps.getAsLong() - steps()));
        }
        enumerated += all.run(judge, count, stop);
    }

    private boolean isExact() {
        return enumeration != null && enumeration.left() == 0;
    }

    /** Lets the guide take a step, and returns the most effort that the annealer is to make beside it. */
    private double follow(TourGuide tours) {
        boolean idle = tours.isSettled() || (natural && tours.isDone());
        if (!idle || (!natural && agrees())) {
            tours.step();
            suggest(tours);
        }
        if (ranksByLength == null) {
            ranksByLength = probe();
        }
        if (agrees() && enumeration == null) {
            return idle ? DOUBTING_EFFORT : TRUSTING_EFFORT;
        }
        if (idle || size <= SMALL) {
            return Double.POSITIVE_INFINITY;
        }
        return isMisled() ? MISLED_EFFORT : DOUBTING_EFFORT;
    }

    private void suggest(TourGuide tours) {
        ScoredOrder shortest = tours.best();
        if (shortest == suggested) {
            return;
        }
        int[] before = judge.bestOrder();
        suggested = shortest;
        suggestedCost = judge.cost(shortest.order());
        if (Objects.equals(ranksByLength, false) && !stop.getAsBoolean()) {
            int[] order = shortest.order();
            int[] back = IntStream.range(0, size).map(i -> order[size - 1 - i]).toArray();
            suggestedCost = Math.min(suggestedCost, judge.cost(conform(back)));
        }
        if (annealer != null && judge.bestOrder() != before) {
            annealer.returnToBest();
        }
    }

    /** Tells whether the objective ranks some random tours and the shortest as their lengths do. */
    private boolean probe() {
        Tsp distances = requireDistances(AutoSearch.NAME);
        long shortest = distances.length(Objects.requireNonNull(suggested).order());
        NavigableMap<Long, Double> costs = new TreeMap<>(Map.of(shortest, suggestedCost));
        for (int probe = 0; probe < PROBES && !stop.getAsBoolean(); probe++) {
            int[] order = Construction.random().build(distances, random, stop);
            costs.put(distances.length(order), judge.cost(order));
        }
        double last = Double.NEGATIVE_INFINITY;
        for (double cost : costs.values()) {
            if (cost <= last) {
                return false;
            }
            last = cost;
        }
        return true;
    }

    private boolean isMisled() {
        return suggestedCost == Double.POSITIVE_INFINITY
                || suggestedCost > judge.bestCost() + ROUNDING * Math.abs(judge.bestCost());
    }

    /** Tells whether all that was seen so far fits an objective that is the length. */
    private boolean agrees() {
        return Objects.equals(ranksByLength, true) && !isMisled();
    }

    private OrderAnnealer annealer() {
        if (annealer == null) {
            List<OrderMoveKind> kinds = new ArrayList<>(MoveKinds.of(layout, tsp, stop));
            ChainedLocalSearch chain = guide == null ? null : guide.forkChain();
            if (chain != null) {
                kinds.add(new KickMoves(chain));
            }
            annealer = new OrderAnnealer(layout, tsp, judge, kinds, selection, this::effortLeft, random);
        }
        return annealer;
    }

    private double naturalEffort() {
        double effort = Math.min(NATURAL_EFFORT_PER_ITEM * size, MOST_NATURAL_EFFORT_TIMES_ITEMS / size);
        return agrees() ? NATURAL_CHECK * effort : effort;
    }

    private double effortLeft() {
        double progress = endless ? 0 : progress();
        double left = progress > 0 ? effort() * (1 - progress) / progress : Double.POSITIVE_INFINITY;
        return natural ? Math.min(left, naturalEffort() - effort()) : left;
    }

    @Override
    public boolean revise(List<int[]> orders) {
        List<int[]> starts = orders.isEmpty() ? List.of(judge.bestOrder()) : orders;
        judge.clear();
        starts.forEach(order -> judge.cost(conform(order)));
        enumeration = Enumeration.of(layout, tsp).orElse(null);
        suggested = null;
        if (guide != null) {
            ranksByLength = null;
            suggest(guide);
        }
        if (annealer != null) {
            annealer.returnToBest();
        }
        return true;
    }

    @Override
    public boolean isDone() {
        if (super.isDone() || (isExact() && !endless)) {
            return true;
        }
        return natural
                && enumeration == null
                && effort() >= naturalEffort()
                && (guide == null || guide.isSettled() || guide.isDone() || (size <= SMALL && isMisled()));
    }

    @Override
    public ScoredOrder best() {
        if (best.order() != judge.bestOrder()) {
            best = new ScoredOrder(judge.bestOrder(), judge.bestCost());
        }
        return best;
    }

    /** Returns the best order and, if it is another, the one that the annealer stands at. */
    @Override
    public List<ScoredOrder> population() {
        if (annealer == null || annealer.cost() == judge.bestCost() || annealer.cost() == Double.POSITIVE_INFINITY) {
            return List.of(best());
        }
        if (walker == null || !Arrays.equals(walker.order(), annealer.order()) || walker.cost() != annealer.cost()) {
            walker = new ScoredOrder(annealer.order(), annealer.cost());
        }
        return List.of(best(), walker);
    }

    @Override
    public Optional<Usage> usage() {
        if (annealer != null) {
            return Optional.of(annealer.usage());
        }
        return guide == null ? Optional.empty() : guide.usage();
    }
}
