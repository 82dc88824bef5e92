package io.hypertour.timefold.bridge.phase;

import io.hypertour.timefold.bridge.TimefoldVersion;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;

/** A custom phase of which only Timefold's API and the solver's configuration are known. */
record ClosedPhase(BooleanSupplier terminated, TerminationLimits limits, boolean sharesLimits) implements PhaseHost {
    private static final AtomicBoolean REPORTED = new AtomicBoolean();

    /** The cause is the same for every solver in a JVM, so only the first call logs. */
    static void report(Throwable cause) {
        if (!REPORTED.getAndSet(true)) {
            LoggerFactory.getLogger(RunningPhase.LOGGER_NAME)
                    .warn("""
                    Hypertour cannot reach the running phase of Timefold ({}) by reflection ({}), so it does less. \
                    It publishes its best solution only at the end of a command, calls no first initialized solution \
                    consumer and counts no move evaluations. It plans only for the time limits that applyTo saw or that \
                    it was given itself, and may end before a termination on moves, steps, diminished returns or AND is met. \
                    Maybe use Timefold {}, and for a native image GraalVM 25 or newer.""", TimefoldVersion.running(), cause.toString(), TimefoldVersion.builtFor());
        }
    }

    @Override
    public boolean isTerminated() {
        return terminated.getAsBoolean();
    }
}
