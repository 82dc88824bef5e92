package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.circle;
import static io.hypertour.jenetics.Fixtures.decode;
import static io.hypertour.jenetics.Fixtures.encode;
import static io.hypertour.jenetics.Fixtures.perimeter;
import static io.hypertour.jenetics.Fixtures.population;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.shortestTour;
import static io.jenetics.engine.EvolutionResult.toBestPhenotype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.operator.Edit;
import io.hypertour.operator.Heuristic;
import io.hypertour.operator.Operator;
import io.jenetics.EliteSelector;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeuristicMutatorTest extends SeededTest {

    @ParameterizedTest
    @EnumSource(Heuristic.class)
    void keepsPermutationsOfEveryLengthAndCountsWhatItChanged(Heuristic heuristic) {
        int total = 0;
        for (int length = 1; length <= 12; length++) {
            ISeq<City> cities = scattered(length, 1);
            var parents = population(cities, 20).map(parent -> parent.withFitness(1.0));
            var result = new HeuristicMutator<EnumGene<City>, Double>(heuristic, 1).alter(parents, 7);
            int changed = 0;
            for (int i = 0; i < parents.length(); i++) {
                var child = result.population().get(i);
                assertThat(decode(child.genotype())).containsExactlyInAnyOrderElementsOf(cities);
                if (decode(child.genotype()).equals(decode(parents.get(i).genotype()))) {
                    assertThat(child).isSameAs(parents.get(i));
                } else {
                    changed++;
                    assertThat(child.isEvaluated()).isFalse();
                    assertThat(child.generation()).isEqualTo(7);
                }
            }
            assertThat(result.alterations()).isEqualTo(changed);
            total += changed;
        }
        assertThat(total).isGreaterThan(120);
    }

    @Test
    void appliesAUsersOperator() {
        Operator reverseMiddle = new Operator() {
            @Override
            public String name() {
                return "middle";
            }

            @Override
            public void draw(int size, RandomGenerator random, Edit edit) {
                edit.inPlace(1, size - 2, Edit.Treatment.REVERSE, random);
            }
        };
        var parent = Phenotype.<EnumGene<String>, Double>of(encode(ISeq.of("a", "b", "c", "d", "e"), 0, 1, 2, 3, 4), 1);
        var child = new HeuristicMutator<EnumGene<String>, Double>(reverseMiddle, 1).alter(ISeq.of(parent), 2);
        assertThat(decode(child.population().get(0).genotype())).containsExactly("a", "d", "c", "b", "e");
    }

    @Test
    void theProbabilityIsPerIndividual() {
        var mutator = new HeuristicMutator<EnumGene<City>, Double>(Heuristic.RRS, 0.25);
        assertThat(mutator.alter(population(scattered(20, 1), 2000), 1).alterations())
                .isBetween(430, 570);
    }

    @Test
    void reordersSubsetsInEveryChromosomeButOneAtATime() {
        ISeq<City> cities = scattered(30, 1);
        var genotype = Genotype.of(PermutationChromosome.of(cities, 8), PermutationChromosome.of(cities, 5));
        var parents = ISeq.of(() -> Phenotype.<EnumGene<City>, Double>of(genotype, 1), 40);
        Set<Integer> touched = new HashSet<>();
        for (var child : new HeuristicMutator<EnumGene<City>, Double>(Heuristic.RS, 1)
                .alter(parents, 2)
                .population()) {
            List<Integer> changed = new ArrayList<>();
            for (int i = 0; i < 2; i++) {
                assertThat(child.genotype().get(i)).containsExactlyInAnyOrderElementsOf(genotype.get(i));
                if (!child.genotype().get(i).equals(genotype.get(i))) {
                    changed.add(i);
                }
            }
            assertThat(changed).hasSize(1);
            touched.addAll(changed);
        }
        assertThat(touched).containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void worksBesideJeneticsOwnAlterers() {
        var engine = shortestTour(circle(12))
                .survivorsSelector(new EliteSelector<>())
                .alterers(new HeuristicMutator<>(Heuristic.RRS, 0.6), new PartiallyMatchedCrossover<>(0.1))
                .build();
        assertThat(engine.stream().limit(200).collect(toBestPhenotype()).fitness())
                .isCloseTo(perimeter(12), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 20, Double.NaN})
    void refusesWhatIsNoProbability(double probability) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new HeuristicMutator<EnumGene<City>, Double>(Heuristic.RS, probability))
                .withMessageContaining("(" + probability + ")");
    }
}
