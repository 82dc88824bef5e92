package io.hypertour.jenetics;

import static io.hypertour.jenetics.Fixtures.builder;
import static io.hypertour.jenetics.Fixtures.scattered;
import static io.hypertour.jenetics.Fixtures.tour;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.jenetics.Fixtures.City;
import io.hypertour.selection.Selection;
import io.hypertour.selection.SelectionRule;
import io.jenetics.ext.moea.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class SetupSelectionTest extends SeededTest {

    private <C extends Comparable<? super C>> void theRuleHearsOfItsOwnChoices(Function<List<City>, C> fitness) {
        List<String> heard = new ArrayList<>();
        List<Double> gains = new ArrayList<>();
        Selection reversals = Selection.of("reversals", names -> new SelectionRule() {
            @Override
            public int choose(RandomGenerator random) {
                return names.indexOf("reverse");
            }

            @Override
            public void learn(int choice, double gain, double work) {
                heard.add(names.get(choice));
                gains.add(gain / work);
            }
        });
        var setup = MemeticSetup.<City, C>minimizing().withSelection(reversals).withStop(() -> false);
        var engine = builder(scattered(20, 1), fitness).setup(setup).build();
        assertThat(engine.stream().limit(6).toList()).hasSize(6);
        assertThat(heard).containsOnly("reverse");
        assertThat(gains).allMatch(Double::isFinite).anyMatch(gain -> gain > 0);
    }

    @Test
    void aRuleReachesTheAnnealer() {
        theRuleHearsOfItsOwnChoices(Fixtures::tour);
    }

    @Test
    void aRuleReachesTheParetoSearch() {
        theRuleHearsOfItsOwnChoices(
                route -> Vec.of(tour(route), (double) route.get(0).id()));
    }
}
