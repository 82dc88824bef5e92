package io.hypertour.cli;

import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Limits;
import io.hypertour.cli.engine.Request;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Requests for one thread, with default parameters and no initial plan. */
public final class Requests {

    private Requests() {}

    public static Request of(Instance instance, String algorithm, long seed, Limits limits) {
        return new Request(instance, algorithm, Map.of(), seed, limits, 1, () -> false, Optional.empty());
    }

    /** Returns a request whose stop signal is already raised. */
    public static Request stopped(Instance instance, String algorithm, Limits limits) {
        return new Request(instance, algorithm, Map.of(), 1, limits, 1, () -> true, Optional.empty());
    }

    public static Limits iterations(long count) {
        return Limits.startingNow(Optional.empty(), OptionalLong.of(count));
    }
}
