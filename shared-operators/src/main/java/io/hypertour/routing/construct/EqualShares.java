package io.hypertour.routing.construct;

import io.hypertour.routing.plan.Change;
import io.hypertour.routing.plan.Change.Splice;
import io.hypertour.routing.plan.Fleet;
import io.hypertour.routing.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/** Builds routes without the score, by cutting one sequence of stops into equal parts. */
final class EqualShares {

    private EqualShares() {}

    /** Appends an equal stretch of the unassigned stops to each open route, or to the next that may take them. */
    static void append(Plan plan, int[] stops) {
        Fleet fleet = plan.fleet();
        int[] open = fleet.openRoutes();
        List<List<Integer>> shares = new ArrayList<>();
        for (int i = 0; i < open.length; i++) {
            shares.add(new ArrayList<>());
        }
        for (int i = 0; i < stops.length; i++) {
            int first = (int) ((long) i * open.length / stops.length);
            for (int offset = 0; offset < open.length; offset++) {
                int share = (first + offset) % open.length;
                if (fleet.allows(open[share], stops[i])) {
                    shares.get(share).add(stops[i]);
                    break;
                }
            }
        }
        for (int i = 0; i < open.length; i++) {
            int[] share = shares.get(i).stream().mapToInt(Integer::intValue).toArray();
            plan.apply(Change.of(new Splice(open[i], plan.size(open[i]), plan.size(open[i]), share)));
        }
    }
}
