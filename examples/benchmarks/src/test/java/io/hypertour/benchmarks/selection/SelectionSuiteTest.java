package io.hypertour.benchmarks.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SelectionSuiteTest {

    private static final List<String> ACTIONS = List.of("a", "b", "c");

    private final StringWriter out = new StringWriter();
    private int solves;

    @TempDir
    Path folder;

    private int run(String arguments) {
        return new CommandLine(new SelectionSuite())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(out))
                .execute(arguments.split(" "));
    }

    @Test
    void printsAGapForEachProblemAndRule() {
        assertThat(run("--problems shop|balance|orders --rules bandit,random,fixed-mix --seeds 1 --evaluations 300"
                        + " --seconds 0.05 --stops 20 --mixes 2"))
                .isZero();
        assertThat(out.toString())
                .containsPattern("\\| jenetics/job-shop \\|( \\d+\\.\\d\\d \\|){3}")
                .contains("| timefold/balance |", "| Mean of all (4) |", "The best mix on [job-shop]: ");
    }

    @Test
    void solvesVehicleFiles() throws Exception {
        Path file = Files.writeString(folder.resolve("vans.vrp"), """
                TYPE : CVRP
                DIMENSION : 3
                EDGE_WEIGHT_TYPE : EUC_2D
                CAPACITY : 1
                NODE_COORD_SECTION
                1 0 0
                2 30 0
                3 0 40
                DEMAND_SECTION
                1 0
                2 1
                3 1
                DEPOT_SECTION
                1
                """);

        assertThat(Outcome.of(FleetProblems.of(file, Duration.ofMillis(200)), Selection.bandit(), 1)
                        .penalties())
                .containsExactly(0.0, 140.0);
    }

    @ParameterizedTest
    @CsvSource({
        "--rules best, (best) is unknown",
        "--rules fixed-mix, (fixed-mix) is unknown",
        "--problems job-shop, jenetics/job-shop is the only one",
        "--problems nothing, No problem matches",
        "--fleets missing.vrp, missing.vrp",
        "--mixes 0, must be positive"
    })
    void refusesWhatItCannotRun(String arguments, String cause) {
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(out.toString()).contains(cause);
    }

    @Test
    void measuresAGapOnTheLastLevelOnlyIfTheHarderOnesAreTheBest() {
        SelectionProblem problem = rewarding("a");
        GapTable table = new GapTable();
        table.add(problem, "a", new Outcome(List.of(3.0, 200.0), Map.of()));
        table.add(problem, "a", new Outcome(List.of(3.0, 204.0), Map.of()));
        table.add(problem, "b", new Outcome(List.of(4.0, 100.0), Map.of()));

        assertThat(table.meanGap(List.of(problem), "a")).isEqualTo(1);
        assertThat(table.meanGap(List.of(problem), "b")).isEqualTo(10);
    }

    /** Returns a problem whose penalty falls by one each time that this action is among its 1,000 choices. */
    private SelectionProblem rewarding(String action) {
        return new SelectionProblem("kind", action, "limit", (selection, seed) -> {
            solves++;
            Selector selector = selection.over(ACTIONS);
            RandomGenerator random = new SplittableRandom(seed);
            IntStream.range(0, 1_000).forEach(run -> selector.record(selector.choose(random), 0, 1));
            return List.of(2_000.0 - (double) selector.usage().selections(ACTIONS.indexOf(action)));
        });
    }

    @Test
    void theRaceFindsAMixThatFavoursWhatItsProblemsReward() throws Exception {
        for (String action : ACTIONS) {
            SelectionProblem problem = rewarding(action);
            Selection mix = FixedMix.tunedOn(List.of(problem), Selection.random(), 32, new RunCache(null));

            assertThat(Outcome.of(problem, mix, 1).shares().get(action)).isGreaterThan(0.6);
        }
    }

    @Test
    void noMixIsTunedOnTheProblemThatMeasuresIt() {
        List<SelectionProblem> all = ACTIONS.stream().map(this::rewarding).toList();

        assertThat(SelectionSuite.otherHalf(all.get(1), all)).containsExactly(all.get(0), all.get(2));
        assertThat(SelectionSuite.otherHalf(all.get(2), all)).containsExactly(all.get(1));
    }

    @Test
    void anActionCanBeLeftOut() throws Exception {
        Map<String, Double> shares = Outcome.of(
                        rewarding("a"), ActionSubset.without(List.of("b"), Selection.random()), 1)
                .shares();

        assertThat(shares.get("b")).isZero();
        assertThat(shares.get("c")).isCloseTo(0.5, within(0.05));
    }

    @Test
    void aRunThatIsInTheFileIsNotMadeAgain() throws Exception {
        Path file = folder.resolve("runs.csv");
        Selection mix = FixedMix.of(Map.of("a", 3.0, "b", 1.0));
        Outcome first = new RunCache(file).get(rewarding("a"), mix, 1);
        solves = 0;

        assertThat(new RunCache(file).get(rewarding("a"), mix, 1)).isEqualTo(first);
        assertThat(solves).isZero();
        assertThat(new RunCache(file).get(rewarding("a"), mix, 2)).isNotEqualTo(first);
    }
}
