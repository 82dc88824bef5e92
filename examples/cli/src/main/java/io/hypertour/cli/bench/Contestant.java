package io.hypertour.cli.bench;

import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.Limit;
import io.hypertour.cli.results.Outcome;
import io.hypertour.cli.results.Status;
import java.time.Duration;
import java.util.Map;

/** Something that makes runs: an algorithm in an engine, or another program. */
interface Contestant {
    Entrant entrant();

    /** Every parameter in force for such a run. Refuses a run that could not end. */
    Map<String, String> parameters(Subject subject, Limit limit, Map<String, String> ofBudget);

    /** Makes a run and checks its answer. Whatever goes wrong is an outcome, not an exception. */
    Outcome run(Job job) throws InterruptedException;

    /** Gets ready for runs like this one. */
    default void warmUp(Job job, Duration time) {}

    /** Whether a stored outcome is one that another try might change. */
    default boolean shouldRepeat(Job job, Outcome stored) {
        return stored.status() == Status.FAILED;
    }
}
