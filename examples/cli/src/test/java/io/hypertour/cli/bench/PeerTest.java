package io.hypertour.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.bench.Commands.Output;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.PackedInts;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The peers are shell scripts that answer in the real programs' formats, with a false length. */
@DisabledOnOs(OS.WINDOWS)
class PeerTest {
    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void writeInstance() throws IOException {
        commands = new Commands(folder);
        commands.line("a.tsp", 4);
    }

    private Output bench(String peer, String script, String options) throws IOException {
        return bench("a.tsp", peer, script, options);
    }

    private Output bench(String instance, String peer, String script, String options) throws IOException {
        Path program = Files.writeString(folder.resolve("peer"), "#!/bin/sh\nHERE=$(dirname \"$0\")\n" + script + "\n");
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
        return commands.bench("@" + instance + " --seeds 1 --first-seed 5 --time 20ms --" + peer + " @peer " + options);
    }

    /** Runs a mock of HGS on three customers, 10, 20 and 30 from the depot on a line. A vehicle takes any two. */
    private Output benchHgs(String header, String routes, String options) throws IOException {
        Files.writeString(folder.resolve("b.vrp"), """
                TYPE: CVRP
                CAPACITY: 9
                DIMENSION: 4
                EDGE_WEIGHT_TYPE: EUC_2D
                %s
                NODE_COORD_SECTION
                1 0 0
                2 10 0
                3 20 0
                4 30.25 0
                DEMAND_SECTION
                1 0
                2 3
                3 4
                4 5
                DEPOT_SECTION
                1
                -1
                """.formatted(header));
        String script = "echo \"$@\" | cat - \"$1\" > \"$HERE/seen\"; printf '" + routes + "\\nCost 1\\n' > \"$2\"";
        return bench("b.vrp", "hgs", script, options);
    }

    private RunOutcome outcome() {
        return commands.runs().stream()
                .filter(run -> run.settings().entrant().engine().equals(Entrant.PEER))
                .reduce((first, second) -> second)
                .orElseThrow()
                .outcome();
    }

    @Test
    void linkernGetsTheBudgetAndAStrictFile() throws IOException {
        bench(
                "linkern",
                "echo \"$@\" | cat - problem.tsp > \"$HERE/seen\"; printf '4 4\\n0 2 1\\n2 1 1\\n1 3 1\\n3 0 1\\n' > answer",
                "");

        assertThat(outcome().answer().length()).isEqualTo(80);
        assertThat(folder.resolve("seen"))
                .content()
                .contains("-s 5", "-t 0.02", "-R 2000000000", "EDGE_WEIGHT_TYPE : EUC_2D", "\n4 30.0 0.0\n");
    }

    @Test
    void lkhGetsAParameterFileAndAMatrixForADistanceItLacks() throws IOException {
        bench(
                "lkh",
                "cat \"$1\" problem.tsp > \"$HERE/seen\"; printf 'COMMENT : 1\\nTOUR_SECTION\\n1\\n3\\n2\\n4\\n-1\\nEOF' > answer",
                "--distance truncated");

        assertThat(outcome().answer().length()).isEqualTo(80);
        assertThat(folder.resolve("seen"))
                .content()
                .contains("SEED = 5", "RUNS = 1", "TIME_LIMIT = 0.02", "10 0 10 20");
    }

    @Test
    void gaEaxIsReadAndIsNotGivenAMatrix() throws IOException {
        String script = "printf '4 1\\n1 3 2 4 \\n' > \"$2_BestSol\"";
        bench("ga-eax", script, "");
        assertThat(outcome().answer().length()).isEqualTo(80);

        assertThat(bench("ga-eax", script, "--distance unrounded").status()).isZero();
        assertThat(outcome().status()).isEqualTo(RunStatus.UNSUPPORTED);
    }

    @Test
    void hgsGetsTheBudgetAndAStrictFile() throws IOException {
        benchHgs("", "Route #1: 1\\nRoute #2: 3 2", "");

        assertThat(outcome().status()).isEqualTo(RunStatus.OK);
        assertThat(outcome().answer().length()).isEqualTo(80);
        assertThat(outcome().answer().routes())
                .containsExactly(PackedInts.of(new int[] {0, 1}), PackedInts.of(new int[] {0, 3, 2}));
        assertThat(folder.resolve("seen"))
                .content()
                .contains("-seed 5", "-t 0.02", "-round 1", "CAPACITY : 9\n", "\n4 30.25 0.0\n", "\n4 5\nDEPOT_SECTION")
                .doesNotContain("-veh");
    }

    @Test
    void hgsGetsTheFleetAndTheRounding() throws IOException {
        benchHgs("VEHICLES: 2", "Route #1: 1\\nRoute #2: 3 2", "--distance unrounded");

        assertThat(outcome().answer().length()).isEqualTo(80.5);
        assertThat(folder.resolve("seen")).content().contains("-veh 2", "-round 0");
    }

    @ParameterizedTest
    @CsvSource({
        "Route #1: 1 2 3, INFEASIBLE",
        "Route #1: 1 Route #2: 2 Route #3: 3, INFEASIBLE",
        "Route #1: 1 2, INVALID",
        "Route #1: 1 2 Route #2: 3 4, INVALID",
        "Route #1: 1 2 Route #2: three, INVALID",
        "'', INVALID"
    })
    void theRoutesOfHgsAreChecked(String routes, RunStatus status) throws IOException {
        benchHgs("VEHICLES: 2", routes, "");

        assertThat(outcome().status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"DISTANCE: 70, '', duration-limit", "'', --distance truncated, neither unrounded nor rounded"})
    void hgsIsGivenOnlyPlainCapacitatedProblems(String header, String options, String cause) throws IOException {
        assertThat(benchHgs(header, "", options).status()).isZero();

        assertThat(outcome().status()).isEqualTo(RunStatus.UNSUPPORTED);
        assertThat(outcome().message()).contains(cause);
        assertThat(folder.resolve("seen")).doesNotExist();
    }

    @Test
    void eachProgramIsGivenOnlyItsKindOfProblem() throws IOException {
        bench("hgs", "exit 1", "");
        assertThat(outcome().message()).isEqualTo("hgs does not take single tours.");

        benchHgs("", "Route #1: 1 2 Route #2: 3", "");
        bench("b.vrp", "lkh", "exit 1", "");
        assertThat(outcome().message()).isEqualTo("lkh does not take vehicle problems.");
    }

    @Test
    void ourEntrantsCanTakeThePeersWallTime() throws IOException {
        bench("ga-eax", "sleep 0.3; printf '4 1\\n1 3 2 4 \\n' > \"$2_BestSol\"", "--peer-time");

        var runs = commands.runs();
        assertThat(runs).extracting(run -> run.settings().entrant().algorithm()).containsExactly("ga-eax", "auto");
        assertThat(runs.get(1).outcome().seconds()).isGreaterThanOrEqualTo(0.3);
        assertThat(commands.bench("@a.tsp --peer-time").err()).contains("needs one other solver");
    }

    @Test
    void aWrongTourFailsTheCampaign() throws IOException {
        assertThat(bench("ga-eax", "echo 4 60 1 2 2 4 > answer_BestSol", "").status())
                .isEqualTo(1);
        assertThat(outcome().status()).isEqualTo(RunStatus.INVALID);
    }

    @Test
    void aCrashIsToldAndTriedAgain() throws IOException {
        String script = "echo out of luck; exit 3";
        bench("lkh", script, "");

        assertThat(outcome().message()).contains("status 3", "out of luck");
        assertThat(bench("lkh", script, "--dry-run").out()).isEqualToIgnoringNewLines("a lkh seed 5");
    }

    @Test
    void aHungProgramIsStoppedAndTriedAgainOnlyWithMoreTime() throws IOException {
        String script = "echo $$ > \"$HERE/pid\"; pwd > \"$HERE/cwd\"; exec sleep 60";
        bench("lkh", script, "--peer-timeout 1s");

        assertThat(outcome().status()).isEqualTo(RunStatus.TIMEOUT);
        assertThat(ProcessHandle.of(
                        Long.parseLong(Files.readString(folder.resolve("pid")).strip())))
                .isEmpty();
        assertThat(Path.of(Files.readString(folder.resolve("cwd")).strip())).doesNotExist();
        assertThat(bench("lkh", script, "--peer-timeout 1s --dry-run").out()).isEmpty();
        assertThat(bench("lkh", script, "--peer-timeout 1h --dry-run").out()).hasLineCount(1);
    }
}
