package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.DISTANCES;
import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.seeded;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.hypertour.jenetics.Fixtures.tour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypertour.jenetics.Fixtures.City;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.engine.Evaluators;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStreamable;
import io.jenetics.engine.Limits;
import io.jenetics.util.ISeq;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where, how often and in what batches the fitness is evaluated. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EvaluationTest extends SeededTest {

    private static final long SLOW_NANOS = 1_000_000;

    private final ISeq<City> cities = scattered(40, 6);
    private final ExecutorService oneThread = Executors.newSingleThreadExecutor();
    private final ExecutorService twoThreads = Executors.newFixedThreadPool(2);

    @AfterEach
    void endThreads() {
        oneThread.shutdownNow();
        twoThreads.shutdownNow();
    }

    private Engine.Builder<EnumGene<City>, Double> with(Evaluator<EnumGene<City>, Double> evaluator) {
        return new Engine.Builder<>(evaluator, Genotype.of(PermutationChromosome.<City>of(cities))).minimizing();
    }

    private Engine.Builder<EnumGene<City>, Double> waitingForItsExecutor() {
        Function<Genotype<EnumGene<City>>, CompletableFuture<Double>> fitness =
                genotype -> CompletableFuture.supplyAsync(() -> tour(decode(genotype)), oneThread);
        return with(Evaluators.completable(fitness)).executor(oneThread);
    }

    private static List<Double> history(EvolutionStreamable<EnumGene<City>, Double> engine, int generations) {
        return seeded(
                2,
                () -> engine.stream()
                        .limit(generations)
                        .map(EvolutionResult::bestFitness)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(Host.class)
    void anEvaluatorMayWaitForTheEnginesOnlyThread(Host host) {
        assertThat(history(host.over(waitingForItsExecutor(), null), 4))
                .isEqualTo(history(host.over(shortestTour(cities), null), 4));
    }

    /** It waits for five seconds, so once is enough. */
    @Test
    @DisabledIfSystemProperty(named = "jenetics.expected", matches = "[89].*")
    void anAltererRefusesSuchAnEvaluator() {
        var own = waitingForItsExecutor();
        var engine = own.alterers(ChoiceFunctionAlterer.of(own.build())).build();
        assertThatThrownBy(() -> engine.stream().findFirst()).hasMessageContainingAll("executor", "Maybe");
    }

    private EvolutionStreamable<EnumGene<City>, Double> engine(
            String kind, Engine.Builder<EnumGene<City>, Double> own) {
        return kind.equals("CHOICE")
                ? own.alterers(ChoiceFunctionAlterer.of(own.build())).build()
                : Host.valueOf(kind).over(own, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SETUP", "AUTO", "CHOICE"})
    void anEvaluatorGetsBatchesAndMayReorderThem(String kind) {
        List<Long> sizes = new ArrayList<>();
        Evaluator<EnumGene<City>, Double> reversing = population -> {
            sizes.add(population.stream().filter(Phenotype::nonEvaluated).count());
            return population
                    .map(individual -> individual.eval(genotype -> tour(decode(genotype))))
                    .asMSeq()
                    .copy()
                    .reverse()
                    .toISeq();
        };
        var results = engine(kind, with(reversing).executor(Runnable::run)).stream()
                .limit(6)
                .toList();
        assertThat(results)
                .allMatch(result ->
                        result.population().forAll(each -> each.fitness() == tour(decode(each.genotype()))));
        assertThat(sizes.stream()
                        .filter(size -> size > 0)
                        .mapToLong(size -> size)
                        .average()
                        .orElseThrow())
                .isGreaterThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SETUP", "AUTO", "A_GWO"})
    void aSlowFitnessRunsOnBothThreadsAndGivesTheSameResults(String kind) {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger calls = new AtomicInteger();
        AtomicInteger joined = new AtomicInteger();
        var slow = builder(cities, (List<City> route) -> {
            calls.incrementAndGet();
            joined.addAndGet(running.incrementAndGet() - 1);
            LockSupport.parkNanos(SLOW_NANOS);
            running.decrementAndGet();
            return tour(route);
        });
        var engine = engine(kind, slow.minimizing().executor(twoThreads));
        assertThat(history(engine, 6)).isEqualTo(history(engine(kind, shortestTour(cities)), 6));
        // At best every second call finds another under way.
        assertThat(joined.get()).isGreaterThan(calls.get() / 8);
    }

    @ParameterizedTest
    @CsvSource({"SETUP, false", "SETUP, true", "AUTO, true"})
    void anEngineOnOneThreadIgnoresWhatItsBuilderGetsAfterBuild(Host host, boolean constrained) {
        AtomicInteger strays = new AtomicInteger();
        var own = builder(cities, (List<City> route) -> {
            LockSupport.parkNanos(SLOW_NANOS);
            return tour(route);
        });
        var engine = host.over(own.minimizing().executor(Runnable::run), null);
        own.executor(task -> {
            strays.incrementAndGet();
            task.run();
        });
        if (constrained) {
            own.constraint(Constraint.of(individual -> strays.incrementAndGet() < 0, (individual, age) -> individual));
        }
        assertThat(history(engine, 3)).isEqualTo(history(host.over(shortestTour(cities), null), 3));
        assertThat(strays).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource({"SETUP, true", "SETUP, false", "AUTO, true", "AUTO, false", "A_GWO, false", "MCF_FFA, true"})
    void aTimeLimitOfOneSecondEndsWithinTwoIfAnEvaluationTakesFiveMilliseconds(Host host, boolean guided) {
        AtomicLong millis = new AtomicLong();
        InstantSource clock = () -> Instant.ofEpochMilli(millis.get());
        var own = builder(cities, (List<City> route) -> {
            millis.addAndGet(5);
            return tour(route) + 500 * route.indexOf(cities.get(0)) - 500 * route.indexOf(cities.get(1));
        });
        var results = host.over(own.minimizing(), guided ? DISTANCES : null).stream()
                .limit(Limits.byExecutionTime(Duration.ofSeconds(1), clock))
                .toList();
        assertThat(results).isNotEmpty();
        assertThat(millis.get()).isBetween(1_000L, 2_000L);
    }

    @ParameterizedTest
    @EnumSource(names = {"SETUP", "AUTO"})
    void hardlyAnyOrderIsEvaluatedTwice(Host host) {
        List<List<City>> tried = new ArrayList<>();
        var own = builder(scattered(10, 1), (List<City> route) -> {
            tried.add(route);
            return tour(route);
        });
        assertThat(history(host.over(own.minimizing(), null), 14)).hasSize(14);
        assertThat(new HashSet<>(tried)).hasSizeGreaterThan(Math.max(2_000, tried.size() * 98 / 100));
    }

    @Test
    void laterAlterersReplaceTheSearchButKeepTheBest() {
        var own = waitingForItsExecutor().setup(MemeticSetup.minimizing()).alterers(new SwapMutator<>(0.05));
        List<Double> history = history(own.build(), 200);
        assertThat(history).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(history.get(199)).isLessThan(history.get(0));
    }

    @Test
    void theSetupStillSearchesUnderALaterInterceptor() {
        var late = shortestTour(cities)
                .setup(MemeticSetup.minimizing())
                .interceptor(EvolutionInterceptor.identity())
                .build();
        assertThat(history(late, 6)).isEqualTo(history(Host.SETUP.over(shortestTour(cities), null), 6));
    }
}
