package io.hypertour.cli.bench;

import io.hypertour.cli.results.Limit;
import io.hypertour.cli.results.Settings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run that is yet to be made.
 *
 * @param ofBudget the parameters that the budget sets, unless the entrant sets them itself
 * @param untilOptimum whether the run is ended from outside once it reports the published optimum
 * @param pacer an earlier run whose wall time is this one's budget
 */
record Job(
        Subject subject,
        Contestant contestant,
        Settings settings,
        Map<String, String> ofBudget,
        boolean untilOptimum,
        @Nullable Settings pacer) {

    /** Returns this job with another time limit, to be run; it is still stored under its own settings. */
    Job lasting(double seconds) {
        Limit limit = new Limit(settings.limit().rule(), seconds, null);
        Settings timed =
                new Settings(settings.instance(), settings.entrant(), settings.parameters(), limit, settings.seed());
        return new Job(subject, contestant, timed, ofBudget, untilOptimum, null);
    }
}
