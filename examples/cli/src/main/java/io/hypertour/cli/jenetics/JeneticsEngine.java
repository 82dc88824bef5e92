package io.hypertour.cli.jenetics;

import io.hypertour.algorithm.Algorithms;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunRequest;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Solves through a Jenetics evolution stream. Jenetics itself is loaded by the first run. */
public final class JeneticsEngine implements Engine {

    static final String NATIVE = "native";
    static final String NATIVE_GREEDY = "native-greedy";
    static final String PLUGIN = "plugin";

    @Override
    public String name() {
        return "jenetics";
    }

    @Override
    public List<String> algorithms() {
        return Stream.concat(Algorithms.names().stream(), Stream.of(NATIVE, NATIVE_GREEDY, PLUGIN))
                .toList();
    }

    @Override
    public EngineResult run(RunRequest request, Consumer<InstancePlan> listener) {
        return new EvolutionRun(request, listener).run();
    }
}
