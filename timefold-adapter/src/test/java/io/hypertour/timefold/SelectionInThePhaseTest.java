package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.api.solver.SolverFactory;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionInThePhaseTest {

    /** One route gets the algorithm auto, and several the search over the whole plan. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void anOwnRuleMakesEveryChoiceAndTheListenerSeesIt(int vehicles) {
        List<String> wanted = new ArrayList<>();
        List<Usage> usages = new ArrayList<>();
        Hypertour hypertour = SetUp.HYPERTOUR
                .withSelection(Selection.of("first", names -> {
                    wanted.add(names.get(0));
                    return random -> 0;
                }))
                .withIterationLimit(30)
                .withListener(progress -> progress.usage().ifPresent(usages::add));

        SolverFactory.<Shadowed>create(hypertour.applyTo(Shadowed.unasserted()))
                .buildSolver()
                .solve(Shadowed.of(vehicles, 99, 25, 1));

        Usage last = usages.get(usages.size() - 1);
        assertThat(IntStream.range(0, last.names().size())
                        .filter(action -> last.selections(action) > 0 && last.time(action) > 0)
                        .mapToObj(last.names()::get))
                .isNotEmpty()
                .isSubsetOf(wanted);
    }

    @Test
    void theXmlPropertyRefusesAnUnknownRule() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new HypertourPhase<>().setSelection("best"))
                .withMessageContainingAll("(best)", "bandit");
    }
}
