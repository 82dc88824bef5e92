package io.hypertour.cli;

import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.timefold.vehicle.NearestNeighbourRoutes;
import io.hypertour.cli.timefold.vehicle.VehicleInstance;
import io.hypertour.construction.Construction;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The answer of a run whose engine has none in time: the initial plan, or one constructed without the engine. */
final class Fallback {

    private static final double WARM_UP_SECONDS = 0.3;
    private static final double SECONDS_PER_STOP = 15e-6;

    private final Request request;
    private final FutureTask<Plan> construction;
    private boolean begun;

    /** Once {@code hurry} is true, a construction is completed in the quickest way. */
    Fallback(Request request, BooleanSupplier hurry) {
        this.request = request;
        construction = new FutureTask<>(() -> construct(request.instance(), hurry));
    }

    /** Returns how long before it is needed a construction should begin. */
    double leadSeconds() {
        return WARM_UP_SECONDS + SECONDS_PER_STOP * request.instance().size();
    }

    /** Starts the construction on a thread of its own, if one is needed and has not begun. */
    void begin() {
        // The point of native is to show what the framework does alone.
        if (!begun && request.initial().isEmpty() && !request.algorithm().equals("native")) {
            begun = true;
            Thread.ofPlatform().daemon().name("hypertour-fallback").start(construction);
        }
    }

    /** Returns the initial plan, or waits for a construction that has begun. */
    @Nullable
    Plan plan() throws InterruptedException, ExecutionException {
        return begun ? construction.get() : request.initial().orElse(null);
    }

    Source source() {
        return begun ? Source.CONSTRUCTION : Source.INITIAL;
    }

    private Plan construct(Instance instance, BooleanSupplier hurry) {
        if (instance instanceof VehicleInstance vehicles) {
            return vehicles.plan(NearestNeighbourRoutes.of(vehicles, hurry).stream()
                    .filter(route -> !route.isEmpty())
                    .map(route -> route.stream().mapToInt(Integer::intValue).toArray())
                    .toArray(int[][]::new));
        }
        TourInstance tour = request.tourInstance();
        return tour.plan(Construction.greedyEdge().build(tour.tsp(), new SplittableRandom(request.seed()), hurry));
    }
}
