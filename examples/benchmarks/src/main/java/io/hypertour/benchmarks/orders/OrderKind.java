package io.hypertour.benchmarks.orders;

import java.util.Locale;
import java.util.function.Supplier;

/** The problems of the suite, each with the least cost that is known for it. */
enum OrderKind {
    /** Taillard's ta051, with the best makespan published. */
    FLOW_SHOP(3_850, () -> SchedulingProblems.flowShop(50, 20, 1_539_989_115)),
    LINEAR_ORDERING(76_056, () -> ArrangementProblems.linearOrdering(60, 1)),
    QUADRATIC_ASSIGNMENT(1_825_262, () -> ArrangementProblems.quadraticAssignment(30, 123_456_789)),
    WEIGHTED_TARDINESS(106_550, () -> SchedulingProblems.tardiness(100, 0, 1)),
    ARRIVAL_TIMES(349_093, () -> RouteProblems.arrivalTimes(100, 1)),
    TIME_WINDOWS(16_906, () -> RouteProblems.timeWindows(50, 2_000, 1)),
    SPLIT_TOUR(14_579, () -> RouteProblems.splitTour(100, 100, 1)),
    /** Taillard's ta01, with its published optimum. */
    JOB_SHOP(1_231, () -> SchedulingProblems.jobShop(15, 840_612_802, 398_197_754)),
    LINEAR_ARRANGEMENT(2_051, () -> ArrangementProblems.linearArrangement(80, 200, 1)),
    SETUP_TARDINESS(22_045, () -> SchedulingProblems.tardiness(60, 50, 1));

    final double bestKnown;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Supplier<OrderProblem> generator;

    OrderKind(double bestKnown, Supplier<OrderProblem> generator) {
        this.bestKnown = bestKnown;
        this.generator = generator;
    }

    OrderProblem generate() {
        return generator.get();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
