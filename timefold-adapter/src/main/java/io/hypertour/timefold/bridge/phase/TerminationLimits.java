package io.hypertour.timefold.bridge.phase;

import io.hypertour.routing.search.SearchLimits;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.LongBinaryOperator;

/**
 * What Timefold's terminations tell about the end of a phase before it comes. Times are in milliseconds from the start of
 * the phase, and each number may be {@link SearchLimits#NONE}.
 *
 * @param kinds the kinds of termination that occur
 * @param plannedTime the earliest time limit that may end the phase
 * @param latestTime the time limit that ends it whatever the other terminations say
 * @param plannedSteps the earliest step limit that may end it
 * @param unimprovedTime the time without a better plan that ends it whatever the others say
 * @param scoreWindow the shortest time over which a termination compares best scores
 */
public record TerminationLimits(
        Set<Kind> kinds, long plannedTime, long latestTime, long plannedSteps, long unimprovedTime, long scoreWindow) {
    private static final long NONE = SearchLimits.NONE;

    public static final TerminationLimits UNLIMITED = new TerminationLimits(Set.of(), NONE, NONE, NONE, NONE, NONE);

    /** What a termination looks at. */
    public enum Kind {
        TIME,
        STEPS,
        MOVES,
        SCORE_CALCULATIONS,
        BEST_SCORE,
        /** The progress of late, or anything unknown. */
        PROGRESS
    }

    static TerminationLimits of(Kind kind) {
        return new TerminationLimits(Set.of(kind), NONE, NONE, NONE, NONE, NONE);
    }

    static TerminationLimits ofTime(long time) {
        return new TerminationLimits(Set.of(Kind.TIME), time, time, NONE, NONE, NONE);
    }

    static TerminationLimits ofSteps(long steps) {
        return new TerminationLimits(Set.of(Kind.STEPS), NONE, NONE, steps, NONE, NONE);
    }

    static TerminationLimits ofProgress(long unimprovedTime, long scoreWindow) {
        return new TerminationLimits(Set.of(Kind.PROGRESS), NONE, NONE, NONE, unimprovedTime, scoreWindow);
    }

    TerminationLimits or(TerminationLimits other) {
        return join(other, Math::min, Math::min);
    }

    TerminationLimits and(TerminationLimits other) {
        return join(other, (a, b) -> a == NONE || b == NONE ? Math.min(a, b) : Math.max(a, b), Math::max);
    }

    private TerminationLimits join(TerminationLimits other, LongBinaryOperator planned, LongBinaryOperator certain) {
        Set<Kind> both = EnumSet.noneOf(Kind.class);
        both.addAll(kinds);
        both.addAll(other.kinds);
        return new TerminationLimits(
                Set.copyOf(both),
                planned.applyAsLong(plannedTime, other.plannedTime),
                certain.applyAsLong(latestTime, other.latestTime),
                planned.applyAsLong(plannedSteps, other.plannedSteps),
                certain.applyAsLong(unimprovedTime, other.unimprovedTime),
                Math.min(scoreWindow, other.scoreWindow));
    }
}
