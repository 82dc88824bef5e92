package io.hypertour.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.cli.results.ActionTotals;
import io.hypertour.cli.results.ActionTotals.Total;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunStatus;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ActionSharesTest {

    private static RunOutcome run(ActionTotals... usage) {
        return new RunOutcome(RunStatus.INFEASIBLE, "", 10, null, null, List.of(), Map.of(), List.of(usage));
    }

    @Test
    void dividesWhatHappenedInEachTenthOfARun() {
        ActionShares shares = new ActionShares(List.of(
                run(),
                run(
                        new ActionTotals(5.0, Map.of("a", new Total(10L, 8.0, 5.0))),
                        new ActionTotals(10.0, Map.of("a", new Total(20L, 7.0, 6.0), "b", new Total(10L, 2.0, 4.0))))));

        assertThat(shares.of(Total::work).get("a"))
                .containsExactly(new double[] {100, 100, 100, 100, 100, 20, 20, 20, 20, 20}, within(1e-9));
        assertThat(shares.of(Total::selections).get("b")[9]).isCloseTo(50, within(1e-9));
        assertThat(shares.of(Total::gain).get("b")[9]).isCloseTo(100, within(1e-9));
    }

    @Test
    void hasNothingToShowForRunsWithoutActions() {
        assertThat(new ActionShares(List.of(run())).isEmpty()).isTrue();
    }
}
