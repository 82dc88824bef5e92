package io.hypertour.cli.timefold;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import io.hypertour.cli.timefold.vehicle.VehicleInstance;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Solves tours and vehicle problems with a Timefold solver, through the adapter's public API. */
public final class TimefoldEngine implements Engine {
    /** Timefold's default construction and local search. */
    static final String NATIVE = "native";
    /** Timefold's default local search from a greedy plan. */
    static final String NATIVE_GREEDY = "native-greedy";
    /** Timefold's local search with Hypertour's construction and move selector. */
    static final String PLUGIN = "plugin";

    @Override
    public String name() {
        return "timefold";
    }

    @Override
    public List<String> algorithms() {
        return Stream.concat(Algorithms.names().stream(), Stream.of(NATIVE, NATIVE_GREEDY, PLUGIN))
                .toList();
    }

    @Override
    public Result run(Request request, Consumer<Plan> listener) {
        return request.instance() instanceof VehicleInstance vehicles
                ? new SolverRun<>(new VehicleModel(vehicles), request, listener).complete()
                : new SolverRun<>(new TourModel(request.tourInstance()), request, listener).complete();
    }
}
