package io.hypertour.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.SharedData;
import io.hypertour.cli.results.RunBudget;
import io.hypertour.cli.suite.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

class RunPlannerTest {
    @TempDir
    Path folder;

    static final class Options {
        @Mixin
        InstanceOptions instances;

        @Mixin
        EntrantOptions entrants;

        @Mixin
        BudgetOptions budget;
    }

    private static List<PlannedRun> plan(String... arguments) {
        Options options = CommandLine.populateCommand(new Options(), arguments);
        return RunPlanner.plan(options.instances, options.entrants, options.budget);
    }

    private static String data() {
        return SharedData.folder().toString();
    }

    @ParameterizedTest
    @CsvSource({"12,2,3", "442,4.42,3", "2000,20,3", "2001,20.01,1", "12500,120,1"})
    void timeAndSeedsFollowTheSize(int cities, double seconds, int seeds) throws IOException {
        assertThat(plan(new Commands(folder).line("a.tsp", cities).toString()))
                .hasSize(seeds)
                .extracting(job -> job.settings().limit())
                .containsOnly(new RunBudget("n/100 s", seconds, null));
    }

    @Test
    void eachAlgorithmRunsInTheEnginesThatHaveIt() throws IOException {
        String file = new Commands(folder).line("a.tsp", 5).toString();

        assertThat(plan(file, "--seeds=1", "--engine=core,timefold", "--algorithm=auto,native,core/dm3,auto"))
                .extracting(job -> job.settings().entrant().name())
                .containsExactly("core/auto", "timefold/auto", "timefold/native", "core/dm3");
    }

    @Test
    void thePapersBudgetSetsIterationsPopulationRunsAndDistance() {
        List<PlannedRun> jobs = plan("--suite=aeo", "--data", data(), "--paper-budget", "--only=oliver30");

        assertThat(jobs).hasSize(50);
        assertThat(jobs.get(0).settings().limit().iterations()).isEqualTo(200);
        assertThat(jobs.get(0).settings().parameters()).containsEntry("population", "20");
        assertThat(jobs.get(0).subject().info().distance()).isEqualTo("unrounded");
        assertThat(jobs.get(0).subject().info().optimum()).isEqualTo(423.7406);
    }

    @Test
    void thePapersBudgetSetsThePapersVariantOnlyForItsOwnAlgorithms() {
        String entrants = "--algorithm=mcf-abc,random-abc,mcf-abc:variant=standard,dm3";
        List<PlannedRun> jobs =
                plan("--suite=mcf-abc", "--data", data(), "--paper-budget", "--only=eil101", "--seeds=1", entrants);

        assertThat(jobs)
                .extracting(job -> job.settings().parameters())
                .extracting(inForce -> inForce.get("variant") + " " + inForce.get("selection"))
                .containsExactly("paper raw-choice-function", "paper random", "null choice-function", "null null");
    }

    @ParameterizedTest
    @EnumSource
    void everyInstanceOfASuiteHasAnOptimumAndMatchesItsRow(Suite suite) {
        List<PlannedRun> jobs = plan("--suite=" + suite, "--data", data(), "--seeds=1", "--algorithm=auto");

        assertThat(jobs).extracting(job -> job.subject().info()).zipSatisfy(suite.members(), (info, member) -> {
            assertThat(member.is(info.name(), info.distance())).as(info.name()).isTrue();
            assertThat(info.optimum()).as(info.name()).isPositive();
            if (suite.hasPaper() && !suite.figure().isGap()) {
                // A wrong distance function would be off by far more.
                assertThat(member.published().get(suite.algorithms().get(0)).doubleValue() / info.optimum())
                        .as(info.name())
                        .isBetween(0.65, 1.2);
            }
        });
    }
}
