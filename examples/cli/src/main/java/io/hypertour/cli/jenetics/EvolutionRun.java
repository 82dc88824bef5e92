package io.hypertour.cli.jenetics;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.engine.UsageTrace;
import io.hypertour.construction.Construction;
import io.hypertour.jenetics.AlgorithmEngine;
import io.hypertour.jenetics.Distances;
import io.hypertour.jenetics.MemeticSetup;
import io.hypertour.jenetics.TourProblem;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionDurations;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.RandomRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Runs one request as a Jenetics evolution stream on the calling thread. */
final class EvolutionRun {

    private final RunRequest request;
    private final Consumer<InstancePlan> listener;
    private final UsageTrace trace;
    private final TourInstance instance;
    private final TourProblem<EnumGene<Integer>> problem;

    private @Nullable InstancePlan best;
    private long generations;
    private Duration preprocessing = Duration.ZERO;

    EvolutionRun(RunRequest request, Consumer<InstancePlan> listener) {
        this.request = request;
        this.listener = listener;
        this.trace = new UsageTrace(request.limits());
        this.instance = request.tourInstance();
        this.problem = TourProblem.of(instance.tsp());
    }

    EngineResult run() {
        return RandomRegistry.with(new SeedFirst(request.seed()), random -> evolve());
    }

    private EngineResult evolve() {
        long started = System.nanoTime();
        switch (request.algorithm()) {
            case JeneticsEngine.NATIVE -> runStock(new NativeSetup(), initial());
            case JeneticsEngine.NATIVE_GREEDY -> runStock(new NativeSetup(), initialOrGreedy());
            case JeneticsEngine.PLUGIN ->
                runStock(
                        MemeticSetup.<Integer, Double>minimizing(Distances.of(instance.tsp()))
                                .withStop(request::shouldTerminate),
                        initial());
            default -> runHosted();
        }
        double seconds = (System.nanoTime() - started - preprocessing.toNanos()) / 1e9;
        return new EngineResult(Optional.ofNullable(best), generations, seconds, trace.finish());
    }

    private void runStock(Engine.Setup<EnumGene<Integer>, Double> setup, List<Genotype<EnumGene<Integer>>> start) {
        var engine =
                Engine.builder(problem).setup(setup).executor(Runnable::run).build();
        long most = request.limits().iterations().orElse(Long.MAX_VALUE);
        // A limit would throw the last generation away, and with it the tour that termination cut short.
        var results = engine.stream(start).iterator();
        do {
            accept(results.next());
        } while (generations < most && !request.shouldTerminate());
    }

    private void runHosted() {
        var engine = AlgorithmEngine.of(problem, request.configuredAlgorithm())
                .withStop(request.termination())
                .withThreads(request.threads())
                .withUsageListener(usage -> trace.offer(() -> Optional.of(usage)))
                .withBudget(request.budget());
        try {
            engine.stream(initial()).forEach(result -> {
                EvolutionDurations durations = result.durations();
                if (generations == 0) {
                    preprocessing = durations.evolveDuration().minus(durations.offspringAlterDuration());
                }
                accept(result);
            });
        } catch (IllegalArgumentException e) {
            // Before the first generation, this is the algorithm refusing the instance.
            throw generations == 0 ? new BadInputException(e) : e;
        }
    }

    private List<Genotype<EnumGene<Integer>>> initial() {
        return request.initialOrders().stream().map(problem.codec()::encode).toList();
    }

    private List<Genotype<EnumGene<Integer>>> initialOrGreedy() {
        if (!request.initialOrders().isEmpty()) {
            return initial();
        }
        int[] order =
                Construction.greedyEdge().build(instance.tsp(), RandomRegistry.random(), request::shouldTerminate);
        return List.of(problem.codec().encode(order));
    }

    private void accept(EvolutionResult<EnumGene<Integer>, Double> result) {
        generations++;
        if (best == null || result.bestFitness() < best.length()) {
            best = new InstancePlan.SingleTour(
                    problem.decode(result.bestPhenotype().genotype()), result.bestFitness());
            listener.accept(best);
        }
    }

    /** Yields the seed itself first, so a hosted algorithm finds the very tour the core engine does. */
    private static final class SeedFirst implements RandomGenerator {

        private final SplittableRandom rest;
        private long next;

        SeedFirst(long seed) {
            rest = new SplittableRandom(seed);
            next = seed;
        }

        @Override
        public long nextLong() {
            long value = next;
            next = rest.nextLong();
            return value;
        }
    }
}
