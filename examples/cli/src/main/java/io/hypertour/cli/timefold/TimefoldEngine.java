package io.hypertour.cli.timefold;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.vehicle.VehicleInstance;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Solves tours and vehicle problems with a Timefold solver, through the adapter's public API. */
public final class TimefoldEngine implements Engine {
    /** Timefold's default construction and local search. */
    static final String NATIVE = "native";
    /** Timefold's default local search from a greedy plan. */
    static final String NATIVE_GREEDY = "native-greedy";
    /** Timefold's default construction, then its local search with all of its list moves. */
    static final String NATIVE_TUNED = "native-tuned";
    /** Timefold's local search with Hypertour's construction and move selector. */
    static final String PLUGIN = "plugin";

    private static final long SMALL_TABLE_BYTES = 64 << 20;
    /** A fast machine's time to allocate the table, copy it to the old generation and fill it, and all that twice. */
    private static final Duration LEAST_TIME_PER_BYTE = Duration.ofNanos(4);

    @Override
    public String name() {
        return "timefold";
    }

    @Override
    public List<String> algorithms() {
        return Stream.concat(Algorithms.names().stream(), Stream.of(NATIVE, NATIVE_GREEDY, NATIVE_TUNED, PLUGIN))
                .toList();
    }

    @Override
    public EngineResult run(RunRequest request, Consumer<InstancePlan> listener) {
        requireHeap(request.instance().size(), Runtime.getRuntime().maxMemory());
        if (request.limits()
                .remaining()
                .filter(left -> cannotStart(request.instance().size(), left))
                .isPresent()) {
            return new EngineResult(Optional.empty(), 0, 0, List.of());
        }
        return request.instance() instanceof VehicleInstance vehicles
                ? new SolverRun<>(new VehicleModel(vehicles), request, listener).complete()
                : new SolverRun<>(new TourModel(request.tourInstance()), request, listener).complete();
    }

    /** Timefold keeps one bit for every pair of planning values, whatever the model and the phases. */
    private static long tableBytes(int stops) {
        return (long) stops * stops / Byte.SIZE;
    }

    /**
     * Tells whether the time would surely end while Timefold builds a large table. Nothing can interrupt that work, and its
     * garbage collections would hold up every other thread, the one that answers too.
     */
    static boolean cannotStart(int stops, Duration left) {
        long table = tableBytes(stops);
        return table > SMALL_TABLE_BYTES && left.compareTo(LEAST_TIME_PER_BYTE.multipliedBy(table)) < 0;
    }

    static void requireHeap(int stops, long heapBytes) {
        long table = tableBytes(stops);
        if (table > heapBytes) {
            throw new BadInputException(
                    ("For %d stops Timefold itself builds a table of %d MB, but the Java heap has %d MB."
                                    + " Maybe allow more, as in JAVA_OPTS=-Xmx%dg, or use --engine core.")
                            .formatted(stops, table >> 20, heapBytes >> 20, ((3 * table / 2) >> 30) + 1));
        }
    }
}
