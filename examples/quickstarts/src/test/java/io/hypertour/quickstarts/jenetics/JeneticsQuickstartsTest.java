package io.hypertour.quickstarts.jenetics;

import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class JeneticsQuickstartsTest {

    /** The shortest tour of 100 uniform cities in a square of side 1,000 measures about 7,800. */
    private static final double GOOD_TOUR = 8500;

    private final ISeq<City> cities = City.sample(100);

    @BeforeEach
    void seedRegistry() {
        RandomRegistry.random(new Random(1));
    }

    @AfterEach
    void resetRegistry() {
        RandomRegistry.reset();
    }

    @Test
    void theUpgradeAtLeastHalvesTheTour() {
        assertThat(afterHundredGenerations(UpgradeAnEngine.after(cities)))
                .isLessThan(GOOD_TOUR)
                .isLessThan(afterHundredGenerations(UpgradeAnEngine.before(cities)) / 2);
    }

    private static double afterHundredGenerations(Engine<EnumGene<City>, Double> engine) {
        return engine.stream().limit(100).collect(toBestPhenotype()).fitness();
    }

    @Test
    void theFlowShopBeatsAThousandRandomOrders() {
        var jobs = FlowShop.sample(30);
        int bestRandom = Genotype.of(PermutationChromosome.of(jobs))
                .instances()
                .limit(1000)
                .mapToInt(FlowShop::makespan)
                .min()
                .orElseThrow();
        assertThat(FlowShop.schedule(jobs).fitness()).isLessThan(bestRandom);
        assertThat(FlowShop.anneal(jobs).fitness()).isLessThan(bestRandom);
    }

    @Test
    void twoObjectivesGiveAFrontWhereAShorterRoundMeansALongerWait() {
        var waits = TwoObjectives.front(City.sample(30)).stream()
                .map(route -> route.fitness().data())
                .sorted(Comparator.comparingDouble(values -> values[0]))
                .map(values -> values[1])
                .distinct()
                .toList();
        assertThat(waits).hasSizeGreaterThan(3).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void hostedAlgorithmsFindGoodTours() {
        var engine = UpgradeAnEngine.before(cities);
        assertThat(ChainedEngines.alone(engine)).isLessThan(GOOD_TOUR);
        assertThat(ChainedEngines.chained(engine)).isLessThan(GOOD_TOUR);
        int[] order = ChainedEngines.fromPoints(
                cities.stream().mapToDouble(City::x).toArray(),
                cities.stream().mapToDouble(City::y).toArray());
        assertThat(order).hasSize(100).doesNotHaveDuplicates();
    }

    @Test
    void deliveriesKeepBothEnds() {
        var route = Deliveries.improve(cities, cities.get(3), cities.get(7), cities);
        assertThat(route).startsWith(cities.get(3)).endsWith(cities.get(7)).containsExactlyInAnyOrderElementsOf(cities);
        assertThat(City.pathLength(route)).isLessThan(GOOD_TOUR);
    }

    @Test
    void ownAlterersKeepTheFirstStop() {
        var best = OwnAlterers.solve(cities);
        assertThat(best.genotype().gene().allele()).isEqualTo(cities.get(0));
        assertThat(best.fitness()).isLessThan(GOOD_TOUR);
    }
}
