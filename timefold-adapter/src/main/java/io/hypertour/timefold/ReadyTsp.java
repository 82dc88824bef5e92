package io.hypertour.timefold;

import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import org.jspecify.annotations.Nullable;

/** Checks a problem from {@link RouteDistance#asTsp}. One of another shape would be solved well, but be the wrong one. */
final class ReadyTsp {
    private ReadyTsp() {}

    static Tsp checked(Tsp tsp, int stopCount, boolean loop, Class<?> distanceClass) {
        String remedy = remedy(tsp.size() - stopCount, tsp.size() - 1, tsp.ends(), loop);
        if (remedy != null) {
            throw new IllegalArgumentException("The Tsp that %s gives has %d cities for %d stops, and is %s. Maybe %s."
                    .formatted(distanceClass.getName(), tsp.size(), stopCount, tsp.ends(), remedy));
        }
        return tsp;
    }

    private static @Nullable String remedy(int depots, int lastCity, PathEnds ends, boolean loop) {
        if (loop) {
            return depots == 0 && ends.isClosed()
                    ? null
                    : "make it a round trip of just the stops, since isLoop is true";
        }
        int start = ends.start().orElse(-1);
        int end = ends.end().orElse(-1);
        return switch (depots) {
            case 0 -> ends.isClosed() ? "add the depot as city 0, or let isLoop return true if there is none" : null;
            case 1 -> ends.isClosed() || start == 0 || end == 0 ? null : "let it start or end at the depot, city 0";
            case 2 ->
                start == 0 && end == lastCity
                        ? null
                        : "give it PathEnds.open().startingAt(0).endingAt(%d)".formatted(lastCity);
            default -> "give it the depot as city 0, followed by exactly the stops passed in";
        };
    }
}
