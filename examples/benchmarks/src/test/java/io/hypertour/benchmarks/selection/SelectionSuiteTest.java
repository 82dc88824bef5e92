package io.hypertour.benchmarks.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class SelectionSuiteTest {

    private final StringWriter out = new StringWriter();

    private int run(String arguments) {
        return new CommandLine(new SelectionSuite())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(out))
                .execute(arguments.split(" "));
    }

    @Test
    void printsAGapForEachProblemAndRule() {
        assertThat(run("--problems shop|balance --rules bandit,random,fixed-mix --seeds 1 --evaluations 300"
                        + " --seconds 0.05 --stops 20"))
                .isZero();
        assertThat(out.toString())
                .containsPattern("\\| jenetics/job-shop \\|( \\d+\\.\\d\\d \\|){3}")
                .contains("| timefold/balance |", "| Mean of all (3) |");
    }

    @Test
    void namesAnUnknownRule() {
        assertThat(run("--rules best")).isEqualTo(2);
        assertThat(out.toString()).contains("no rule 'best'");
    }

    @Test
    void measuresAGapOnTheLastLevelOnlyIfTheHarderOnesAreTheBest() {
        SelectionProblem problem = new SelectionProblem("kind", "name", (selection, seed) -> new double[0]);
        GapTable table = new GapTable(List.of("a", "b"));
        table.add(problem, "a", new double[] {3, 200});
        table.add(problem, "a", new double[] {3, 204});
        table.add(problem, "b", new double[] {4, 100});

        assertThat(table.meanGap(problem, "a")).isEqualTo(1);
        assertThat(table.meanGap(problem, "b")).isEqualTo(10);
    }

    @Test
    void theFixedMixHasTheMeanSharesOfOtherProblems() {
        List<ActionCounts> problems = List.of(new ActionCounts(), new ActionCounts());
        Selector first = problems.get(0).watching(Selection.random()).over(List.of("a", "b"));
        Selector second = problems.get(1).watching(Selection.random()).over(List.of("b", "a"));
        IntStream.range(0, 100).forEach(run -> first.record(0, 0, 1));
        IntStream.range(0, 2).forEach(choice -> second.record(choice, 0, 1));
        Selector mix = ActionCounts.fixedMix(problems).over(List.of("b", "a"));
        RandomGenerator random = new SplittableRandom(1);

        assertThat(IntStream.range(0, 10_000)
                        .map(run -> mix.choose(random))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.75, within(0.02));
    }
}
