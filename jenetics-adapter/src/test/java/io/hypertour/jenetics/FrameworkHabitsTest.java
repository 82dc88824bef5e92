package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.seeded;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.hypertour.jenetics.Fixtures.tour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.operator.Heuristic;
import io.jenetics.EnumGene;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStreamable;
import io.jenetics.ext.engine.ConcatEngine;
import io.jenetics.util.ISeq;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FrameworkHabitsTest extends SeededTest {

    private static final ISeq<City> CITIES = scattered(60, 4);

    private static final List<String> KINDS = List.of("alterers", "setup", "unguided setup", "algorithm");

    static List<String> kinds() {
        return KINDS;
    }

    private static EvolutionStreamable<EnumGene<City>, Double> engine(
            String kind, Engine.Builder<EnumGene<City>, Double> own) {
        return switch (kind) {
            case "alterers" ->
                own.alterers(
                                new HeuristicMutator<>(Heuristic.RSSS, 0.5),
                                ChoiceFunctionAlterer.of(own.build()),
                                new LocalSearchAlterer<>(LocalSearch.linKernighan(), DISTANCES, 0.3))
                        .build();
            case "setup" -> Host.SETUP.over(own, DISTANCES);
            case "unguided setup" -> Host.SETUP.over(own, null);
            default -> Host.MCF_ABC.over(own, DISTANCES);
        };
    }

    private static List<List<City>> history(EvolutionStreamable<EnumGene<City>, Double> engine) {
        return engine.stream()
                .limit(4)
                .flatMap(result -> result.genotypes().stream())
                .map(Fixtures::decode)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aSeedRepeatsExactlyAlsoOnTheSameEngine(String kind) {
        var engine = engine(kind, shortestTour(CITIES));
        var first = seeded(5, () -> history(engine));
        assertThat(seeded(6, () -> history(engine))).isNotEqualTo(first);
        assertThat(seeded(5, () -> history(engine))).isEqualTo(first);
        var fresh = engine(kind, shortestTour(CITIES));
        assertThat(seeded(5, () -> history(fresh))).isEqualTo(first);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void streamsShareAnEngineOnTheDefaultExecutor(String kind) throws Exception {
        var engine = engine(kind, shortestTour(CITIES).executor(ForkJoinPool.commonPool()));
        Callable<List<EvolutionResult<EnumGene<City>, Double>>> stream =
                () -> engine.stream().limit(6).toList();
        ExecutorService users = Executors.newFixedThreadPool(4);
        try {
            for (var future : users.invokeAll(Collections.nCopies(4, stream))) {
                var results = future.get();
                assertThat(results.get(5).bestFitness()).isLessThan(tour(CITIES.asList()) / 2);
                assertThat(results)
                        .allSatisfy(result -> assertThat(result.population())
                                .allMatch(individual -> individual.isValid()
                                        && individual.fitness() == tour(decode(individual.genotype()))));
            }
        } finally {
            users.shutdownNow();
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    @Timeout(60)
    void theFitnessRunsOnAUsersExecutorOfOneThread(String kind) {
        Set<String> threads = ConcurrentHashMap.newKeySet();
        ExecutorService executor = Executors.newSingleThreadExecutor(task -> new Thread(task, "the user's"));
        try {
            var own = builder(CITIES, (List<City> route) -> {
                threads.add(Thread.currentThread().getName());
                return tour(route);
            });
            history(engine(kind, own.minimizing().executor(executor)));
        } finally {
            executor.shutdownNow();
        }
        assertThat(threads).containsExactly("the user's");
    }

    @Test
    void theJeneticsVersionIsTheOneThisRunIsMeantFor() {
        String version = System.getProperty("jenetics.expected");
        assumeTrue(version != null, "The build names the version.");
        for (Class<?> type : List.of(Engine.class, ConcatEngine.class)) {
            assertThat(type.getProtectionDomain().getCodeSource().getLocation().getPath())
                    .endsWith("-" + version + ".jar");
        }
    }
}
