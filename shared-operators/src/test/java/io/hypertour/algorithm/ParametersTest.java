package io.hypertour.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.hypertour.localsearch.LocalSearch;
import io.hypertour.operator.Heuristic;
import io.hypertour.selection.Clock;
import io.hypertour.selection.Selection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {

    @ParameterizedTest
    @CsvSource({
        "mcf-abc, population=10 limit=200 iterations=1000 start=random local-search=lk operators=ten clock=work",
        "mcf-abc-4, operators=four selection=choice-function",
        "random-abc, operators=ten selection=random",
        "mcf-ffa, population=10 sections=3 q=0.5 iterations=400",
        "mcf-ffa-4, operators=four sections=3",
        "random-ffa, selection=random sections=3",
        "a-gwo, population=100 iterations=500 local-search=none",
        "aeo, population=auto local-search=best-2-opt-move",
        "dm3, phi=0.1618 start=dm-tsp2 local-search=far-to-near"
    })
    void hasItsDefaults(String name, String defaults) {
        assertThat(Algorithms.named(name).parameters().entrySet())
                .map(Object::toString)
                .contains(defaults.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "mcf-abc, selection=raw-choice-function clock=wall variant=paper",
        "mcf-ffa-4, selection=raw-choice-function clock=wall variant=paper",
        "random-abc, clock=wall variant=paper",
        "a-gwo, reading=inner-loop variant=paper",
        "aeo, variant=paper",
        "dm3, max-k=unlimited variant=paper"
    })
    void thePapersVariantChangesDefaultsUntilItIsTakenBack(String name, String changes) {
        Algorithm standard = Algorithms.named(name);
        Algorithm paper = standard.with("variant", "paper");
        assertThat(paper.parameters().entrySet())
                .filteredOn(entry -> !standard.parameters().entrySet().contains(entry))
                .map(Object::toString)
                .containsExactly(changes.split(" "));
        assertThat(paper.with("variant", "standard").parameters()).isEqualTo(standard.parameters());
    }

    @Test
    void aValueThatIsSetOutranksTheVariantInEitherOrder() {
        assertThat(Algorithms.mcfAbc().withClock(Clock.work()).asPublished().parameters())
                .isEqualTo(
                        Algorithms.mcfAbc().asPublished().with("clock", "work").parameters())
                .containsEntry("clock", "work")
                .containsEntry("selection", "raw-choice-function");
    }

    @Test
    void everyAlgorithmReadsBackItsOwnNameAndParameters() {
        for (String name : Algorithms.names()) {
            Algorithm algorithm = Algorithms.named(name);
            assertThat(algorithm.name()).isEqualTo(name);
            algorithm
                    .parameters()
                    .forEach((key, value) ->
                            assertThat(algorithm.with(key, value).parameters()).isEqualTo(algorithm.parameters()));
        }
    }

    @Test
    void typedAndTextFormsAgreeAndLeaveTheOriginalAlone() {
        McfAbc original = Algorithms.mcfAbc();
        McfAbc typed = original.withLimit(7)
                .withLocalSearch(LocalSearch.orOpt())
                .withOperators(List.of(Heuristic.RRS, Heuristic.RI))
                .withSelection(Selection.rawChoiceFunction())
                .withClock(Clock.wall());
        McfAbc text = original.with("limit", " 7")
                .with("local-search", "Or-Opt")
                .with("operators", "rrs+ri")
                .with("selection", "raw-choice-function")
                .with("clock", "wall");
        assertThat(typed.parameters()).isEqualTo(text.parameters()).containsEntry("operators", "RRS+RI");
        assertThat(original.parameters())
                .isEqualTo(Algorithms.mcfAbc().parameters())
                .isNotEqualTo(typed.parameters());
    }

    @ParameterizedTest
    @CsvSource({
        "mcf-abc, population, 1",
        "mcf-abc, limit, many",
        "mcf-abc, limit, auto",
        "mcf-abc, kicks, -1",
        "mcf-abc, operators, RRS+",
        "mcf-ffa, q, NaN",
        "mcf-ffa, q, 1.5",
        "a-gwo, population, 2",
        "a-gwo, reading, literal",
        "aeo, iterations, 0",
        "aeo, variant, original",
        "dm3, max-k, 101",
        "dm3, local-search, 3-opt"
    })
    void aBadValueIsNamed(String name, String parameter, String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Algorithms.named(name).with(parameter, value))
                .withMessageContainingAll(parameter + " (" + value + ")", "must be", "Maybe");
    }

    @Test
    void unknownNamesListTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Algorithms.named("abc"))
                .withMessageContainingAll("(abc)", "mcf-abc");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Algorithms.aGwo().with("limit", "3"))
                .withMessageContainingAll("(limit)", "population");
    }

    @Test
    void valuesThatDoNotFitTogetherAreRefusedAtTheStart() {
        Task task = Task.of(Problems.uniform(10, 1));
        McfFfa manySections = Algorithms.mcfFfa().withSections(11);
        assertThat(manySections.withPopulation(11).start(task).population()).hasSize(11);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> manySections.start(task))
                .withMessageContaining("(11)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Algorithms.aGwo().withKicks(5).start(task))
                .withMessageContaining("kicks (5)");
    }
}
