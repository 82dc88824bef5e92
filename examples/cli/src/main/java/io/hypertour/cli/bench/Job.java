package io.hypertour.cli.bench;

import io.hypertour.cli.results.Settings;
import java.util.Map;

/**
 * A run that is yet to be made.
 *
 * @param ofBudget the parameters that the budget sets, unless the entrant sets them itself
 * @param untilOptimum whether the run is ended from outside once it reports the published optimum
 */
record Job(
        Subject subject,
        Contestant contestant,
        Settings settings,
        Map<String, String> ofBudget,
        boolean untilOptimum) {}
