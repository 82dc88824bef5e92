package io.hypertour.benchmarks.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class OrderSuiteTest {

    @Test
    void theGeneratorGivesTheFirstTimesOfTaillardsTa001() {
        assertThat(new TaillardRandom(873_654_221).table(1, 8, 1, 99)[0])
                .containsExactly(54, 83, 15, 71, 77, 36, 53, 38);
    }

    @Test
    void theAnnealerReachesThePublishedOptimumOfTa001AndNothingBelow() {
        OrderProblem problem = SchedulingProblems.flowShop(20, 5, 873_654_221);
        assertThat(new TunedAnnealer("is", 1, 8, 4).solve(problem, 300_000, 1)).isEqualTo(1_278);
    }

    @Test
    void printsAGapForEachProblemAndSolver() {
        StringWriter out = new StringWriter();
        int status = new CommandLine(new OrderSuite())
                .setOut(new PrintWriter(out))
                .execute("--evaluations", "300", "--seeds", "1");

        assertThat(status).isZero();
        assertThat(out.toString().lines().skip(2))
                .hasSize(OrderKind.values().length + 1)
                .allMatch(line -> line.matches("\\| [\\w-]+ \\|( [\\d,]+\\.\\d\\d \\|){4}.*"));
    }

    @Test
    void refusesARunWithoutSeeds() {
        StringWriter err = new StringWriter();
        assertThat(new CommandLine(new OrderSuite())
                        .setErr(new PrintWriter(err))
                        .execute("--seeds", "0"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("seeds (0)");
    }
}
