package io.hypertour.selection;

/** The time by which a choice function judges heuristics. The built-in clocks are thread-safe. */
@FunctionalInterface
public interface Clock {

    /**
     * Returns the time in seconds from any fixed origin. It must never run backwards.
     *
     * @param workDone the search's own count of its work so far, in units of about 10 ns
     */
    double now(long workDone);

    /** Returns the clock that counts work, under which a seeded run repeats exactly. */
    static Clock work() {
        return StandardClock.WORK;
    }

    /** Returns the real clock, which the papers use. Seeded runs do not repeat under it. */
    static Clock wall() {
        return StandardClock.WALL;
    }
}
