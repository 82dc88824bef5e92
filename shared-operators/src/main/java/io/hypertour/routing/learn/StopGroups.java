package io.hypertour.routing.learn;

import io.hypertour.routing.plan.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stops that the score wants on one vehicle, such as a pickup and its delivery or the parts of an order. Two stops
 * belong together if sharing a vehicle saves clearly more than it does for the first of them and most other stops.
 */
public final class StopGroups {

    private static final int SAMPLED_STOPS = 8;
    private static final int BRIEFLY_SAMPLED_STOPS = 100;
    private static final int BRIEF_SAMPLE = 16;
    private static final int LARGEST_GROUP = 24;
    private static final int MOST_CANDIDATES = 2_000;
    private static final int FIRST_CANDIDATES = 8;
    private static final int MOST_TRIALS = 1_000_000;
    private static final int BASELINE_TRIALS = 5;

    private static final int[] ALONE = {};

    private final int[][] groups;
    private final boolean[] ordered;

    // What the sample shows: where belonging together pays, by how much at least, and for how many stops at most.
    private int level = -1;
    private double saving = Double.POSITIVE_INFINITY;
    private int largest;

    private boolean onlyOrderedPairs = true;

    /** Creates an answer without groups. */
    StopGroups(int stopCount) {
        groups = new int[stopCount][];
        ordered = new boolean[stopCount];
        Arrays.fill(groups, ALONE);
    }

    /**
     * Tries a few stops with all others, and goes on with the rest only if one of those has a group.
     *
     * @param formerRoutes each stop's route in the plan that the user gave, where its group most likely is
     */
    void survey(EmptyPlanTrials trials, CostModel costs, int[] formerRoutes) {
        for (int stop : trials.draw(SAMPLED_STOPS)) {
            sample(new PairTrials(trials, costs, stop), candidates(trials, stop, formerRoutes));
        }
        // Rare groups escape that sample, but their members are often listed together.
        int suspects = 0;
        for (int stop : trials.draw(BRIEFLY_SAMPLED_STOPS)) {
            if (level < 0 && suspects < SAMPLED_STOPS) {
                PairTrials pairs = new PairTrials(trials, costs, stop);
                int[] candidates = candidates(trials, stop, formerRoutes);
                if (findGap(pairs, Arrays.copyOf(candidates, Math.min(candidates.length, BRIEF_SAMPLE))) != null) {
                    suspects++;
                    sample(pairs, candidates);
                }
            }
        }
        boolean[] done = new boolean[groups.length];
        // A short look for each partner comes first, so that stops without a group cannot use up the trials.
        long lastTrial = trials.scoreCalculations() + MOST_TRIALS;
        for (int most : largest == 2 ? new int[] {FIRST_CANDIDATES, MOST_CANDIDATES} : new int[] {MOST_CANDIDATES}) {
            Arrays.fill(done, false);
            for (int stop : level < 0 ? ALONE : trials.stops()) {
                boolean affordable = most == FIRST_CANDIDATES || trials.scoreCalculations() < lastTrial;
                if (groups[stop] == ALONE && affordable && !trials.isOver()) {
                    done[stop] = true;
                    int[] left = Arrays.stream(candidates(trials, stop, formerRoutes))
                            .filter(other -> !done[other] && groups[other] == ALONE)
                            .limit(most)
                            .toArray();
                    complete(new PairTrials(trials, costs, stop), left);
                }
            }
        }
    }

    /** Returns the other stops, beginning with those of the same route and those listed next to this one. */
    private static int[] candidates(EmptyPlanTrials trials, int stop, int[] formerRoutes) {
        int[] stops = trials.stops();
        int at = Arrays.binarySearch(stops, stop);
        IntStream sameRoute = formerRoutes[stop] == Routes.UNASSIGNED
                ? IntStream.empty()
                : Arrays.stream(stops).filter(other -> other != stop && formerRoutes[other] == formerRoutes[stop]);
        IntStream outwards = IntStream.range(2, Math.min(stops.length, MOST_CANDIDATES) + 1)
                .map(i -> stops[Math.floorMod(at + (i % 2 == 0 ? i / 2 : -(i / 2)), stops.length)])
                .filter(other -> formerRoutes[stop] == Routes.UNASSIGNED || formerRoutes[other] != formerRoutes[stop]);
        return IntStream.concat(sameRoute, outwards).toArray();
    }

    private void sample(PairTrials pairs, int[] candidates) {
        Gap gap = findGap(pairs, candidates);
        if (gap != null) {
            saving = gap.level == level ? Math.min(saving, gap.saving) : gap.saving;
            largest = Math.max(gap.level == level ? largest : 0, gap.partners + 1);
            level = gap.level;
        }
    }

    /** On one level, so many candidates save at least so much more than all others. */
    private record Gap(int level, int partners, double saving) {}

    private @Nullable Gap findGap(PairTrials pairs, int[] candidates) {
        List<double[]> effects = new ArrayList<>();
        for (int other : candidates) {
            if (pairs.canTry(other) && !pairs.trials.isOver()) {
                effects.add(pairs.effect(other));
            }
        }
        for (int tried = 0; tried <= pairs.costs.mainLevel() && (level < 0 || tried <= level); tried++) {
            int column = tried;
            double[] sorted = effects.stream()
                    .mapToDouble(effect -> effect[column])
                    .sorted()
                    .toArray();
            for (int count = Math.min(LARGEST_GROUP - 1, sorted.length / 3); count > 0; count--) {
                double gap = sorted[count] - sorted[count - 1];
                double spread = sorted[sorted.length / 2] - sorted[count];
                if (gap > 4 * spread + pairs.rounding(tried)) {
                    // A sample that the termination has cut short may show a gap by chance.
                    return pairs.trials.isOver() ? null : new Gap(tried, count, gap);
                }
            }
        }
        return null;
    }

    private void complete(PairTrials pairs, int[] candidates) {
        double[] usual = Arrays.stream(pairs.trials.draw(BASELINE_TRIALS))
                .filter(pairs::canTry)
                .mapToDouble(other -> pairs.effect(other)[level])
                .sorted()
                .toArray();
        if (usual.length == 0) {
            return;
        }
        // On a hard level most stops may clash with this one, and one that merely does not is no partner.
        boolean hard = level < pairs.trials.emptyScore().hardLevels();
        double baseline = hard ? Math.min(0, usual[usual.length / 2]) : usual[usual.length / 2];
        // Pairs are the usual case. The sample may have missed the largest of other groups.
        int[] members = new int[largest == 2 ? 2 : LARGEST_GROUP];
        members[0] = pairs.stop;
        int count = 1;
        for (int i = 0; i < candidates.length && count < members.length; i++) {
            if (pairs.trials.isOver()) {
                return;
            } else if (pairs.canTry(candidates[i]) && pairs.effect(candidates[i])[level] < baseline - saving / 2) {
                members[count++] = candidates[i];
            }
        }
        if (count > 1) {
            int[] group = Arrays.copyOf(members, count);
            double preference = count == 2 ? pairs.gainOfComingFirst(group[1], level) : 0;
            group = preference < -saving / 2 ? Routes.reversed(group) : group;
            for (int member : group) {
                groups[member] = group;
                ordered[member] = Math.abs(preference) > saving / 2;
                onlyOrderedPairs &= ordered[member];
            }
        }
    }

    public boolean exist() {
        return level >= 0;
    }

    /** Returns whether every group is a pair that has an order, as is so if there are none. */
    public boolean areOrderedPairs() {
        return onlyOrderedPairs;
    }

    /** Returns the level that loses when a group is split. There must be groups. */
    public int level() {
        return level;
    }

    /** Returns the group of a stop, itself included, or an empty array. Callers must not change it. */
    public int[] of(int stop) {
        return groups[stop];
    }

    /** Returns whether a stop is in a pair that must be visited in the order of {@link #of}. */
    public boolean isOrdered(int stop) {
        return ordered[stop];
    }

    /** Tries one stop with others, on one vehicle and on two. */
    private static final class PairTrials {

        private final EmptyPlanTrials trials;
        private final CostModel costs;
        private final int stop;
        private final int[] routes;

        PairTrials(EmptyPlanTrials trials, CostModel costs, int stop) {
            this.trials = trials;
            this.costs = costs;
            this.stop = stop;
            routes = Arrays.stream(trials.fleet().openRoutes())
                    .filter(route -> trials.fleet().allows(route, stop))
                    .limit(2)
                    .toArray();
        }

        boolean canTry(int other) {
            return routes.length == 2 && other != stop && trials.fleet().allows(routes[0], other);
        }

        /** Returns what each level loses by the two sharing a vehicle, in the better order and apart from distance. */
        double[] effect(int other) {
            double[] apart = trials.loss(routes[0], new int[] {other}, routes[1], new int[] {stop});
            apart[costs.mainLevel()] -= distanceCost(routes[0], other) + distanceCost(routes[1], stop);
            double[] forwards = together(stop, other);
            double[] backwards = together(other, stop);
            Arrays.setAll(apart, level -> Math.min(forwards[level], backwards[level]) - apart[level]);
            return apart;
        }

        double gainOfComingFirst(int other, int level) {
            return together(other, stop)[level] - together(stop, other)[level];
        }

        private double[] together(int... stops) {
            double[] loss = trials.loss(routes[0], stops);
            loss[costs.mainLevel()] -= distanceCost(routes[0], stops);
            return loss;
        }

        private double distanceCost(int route, int... stops) {
            return costs.followsDistance() ? costs.rate(route) * trials.length(route, stops) : 0;
        }

        /** Returns a saving that is too small to mean anything. */
        double rounding(int level) {
            return level == costs.mainLevel() ? 0.02 * costs.rate(routes[0]) * trials.length(routes[0], stop) : 1e-9;
        }
    }
}
