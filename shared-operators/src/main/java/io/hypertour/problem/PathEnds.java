package io.hypertour.problem;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Whether a route returns to its start, and where it must start and end. Immutable and thread-safe.
 *
 * <pre>{@code
 * Tsp fromDepot = tsp.withEnds(PathEnds.open().startingAt(0));
 * }</pre>
 */
public final class PathEnds {
    private static final int FREE = -1;
    private static final PathEnds CLOSED = new PathEnds(true, FREE, FREE);
    private static final PathEnds OPEN = new PathEnds(false, FREE, FREE);

    private final boolean closed;
    private final int start;
    private final int end;

    private PathEnds(boolean closed, int start, int end) {
        if (start != FREE && start == end) {
            throw new IllegalArgumentException("The start and the end are the same city (" + start
                    + "). Maybe use PathEnds.closed().startingAt(" + start + ").");
        }
        this.closed = closed;
        this.start = start;
        this.end = end;
    }

    /** Returns the ends of a round trip, whose length includes the leg back to the first city. */
    public static PathEnds closed() {
        return CLOSED;
    }

    /** Returns the ends of a path that may start and stop anywhere. */
    public static PathEnds open() {
        return OPEN;
    }

    /** Returns these ends with the given city first. */
    public PathEnds startingAt(int city) {
        return new PathEnds(closed, requireCity("start", city), end);
    }

    /** Returns these ends, which must be open, with the given city last. */
    public PathEnds endingAt(int city) {
        if (closed) {
            throw new IllegalArgumentException(
                    "A round trip cannot have an end (" + city + ") of its own. Maybe use PathEnds.open().");
        }
        return new PathEnds(false, start, requireCity("end", city));
    }

    /** Tells whether the route returns to its first city. */
    public boolean isClosed() {
        return closed;
    }

    /** Returns the city that must come first, if any. */
    public OptionalInt start() {
        return start == FREE ? OptionalInt.empty() : OptionalInt.of(start);
    }

    /** Returns the city that must come last, if any. */
    public OptionalInt end() {
        return end == FREE ? OptionalInt.empty() : OptionalInt.of(end);
    }

    private static int requireCity(String name, int city) {
        if (city < 0) {
            throw new IllegalArgumentException("The " + name + " (" + city + ") is negative. Cities count from 0.");
        }
        return city;
    }

    @Override
    @SuppressWarnings("exports") // Callers do not need JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof PathEnds that && closed == that.closed && start == that.start && end == that.end;
    }

    @Override
    public int hashCode() {
        return Objects.hash(closed, start, end);
    }

    @Override
    public String toString() {
        return (closed ? "closed" : "open")
                + (start == FREE ? "" : " from " + start)
                + (end == FREE ? "" : " to " + end);
    }
}
