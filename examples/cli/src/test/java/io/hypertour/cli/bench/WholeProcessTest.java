package io.hypertour.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.bench.Commands.Output;
import io.hypertour.cli.bench.RunPlannerTest.Options;
import io.hypertour.cli.catalog.Engines;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Some tests start real JVMs. In the others a shell script stands in for one, and notes its arguments. */
@DisabledOnOs(OS.WINDOWS)
class WholeProcessTest {
    private static final String TOUR = "{\"seconds\":0,\"length\":80,\"tour\":[101,103,102,104]}";

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void writeInstance() throws IOException {
        commands = new Commands(folder);
        commands.line("a.tsp", 4);
    }

    private PlannedRun job(String... options) {
        Options parsed = CommandLine.populateCommand(new Options(), options);
        return RunPlanner.plan(parsed.instances, parsed.entrants, parsed.budget).get(0);
    }

    private WholeProcessRunner mock(PlannedRun job, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("jvm"), "echo \"$@\" >> \"$(dirname \"$0\")/calls\"\n" + script);
        return new WholeProcessRunner(
                new EngineRunner(Engines.named("core"), job.settings().entrant()),
                new JvmCommand(List.of("sh", file.toString(), "-Xmx1g"), List.of("-jar", "our.jar"), 0));
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls"));
    }

    @Test
    void onlyAShortRunGetsTheQuickCompilerAlone() {
        JvmCommand jvm = new JvmCommand(List.of("java", "-Xmx1g"), List.of("-jar", "our.jar"), 8);
        assertThat(jvm.startingNow(List.of("solve"), 3).command()).startsWith("java", "-XX:TieredStopAtLevel=1");
        assertThat(jvm.startingNow(List.of("solve"), 8).command()).doesNotContain("-XX:TieredStopAtLevel=1");
    }

    @Test
    void aFreshJvmFindsTheTourOfTheSameRunInProcessAndIsStoredApart() throws IOException {
        commands.run("generate uniform 60 --out @b.tsp");
        String options =
                "@b.tsp --seeds 1 --first-seed 7 --iterations 2 --algorithm mcf-abc:limit=5 --distance manhattan";

        commands.bench(options);
        Output output = commands.bench(options + " --whole-process");

        assertThat(output.status()).as(output.err()).isZero();
        assertThat(commands.runs())
                .extracting(run -> run.settings().entrant().name())
                .containsExactly("core/mcf-abc:limit=5", "core/mcf-abc:limit=5, whole process");
        RunOutcome warm = commands.runs().get(0).outcome();
        RunOutcome fresh = commands.runs().get(1).outcome();
        assertThat(fresh.answer()).isEqualTo(warm.answer());
        assertThat(fresh.selections()).isNotEmpty().isEqualTo(warm.selections());
        assertThat(fresh.steps().count()).isEqualTo(2);
        assertThat(Files.readAllLines(folder.resolve("results.jsonl")))
                .filteredOn(line -> line.contains("wholeProcess"))
                .singleElement()
                .asString()
                .startsWith("{\"hypertour\":1,");
        assertThat(commands.bench(options + " --whole-process").err()).contains("Runs to make: 0;");
    }

    @Test
    void vehicleRoutesAreReadBackUnderTheOptionsOfTheInstance() throws IOException {
        Files.writeString(folder.resolve("c.csv"), "name;x;y;demand\nA;3;4;5\nHub;0;0;0\nB;-6;8;5\n");

        commands.bench("@c.csv --seeds 1 --iterations 3 --capacity 5 --depot Hub --decimal comma --encoding utf-8"
                + " --format places --fewest-vehicles --whole-process");

        RunOutcome outcome = commands.runs().get(0).outcome();
        assertThat(outcome.status()).as(outcome.message()).isEqualTo(RunStatus.OK);
        assertThat(outcome.answer().length()).isEqualTo(30);
        assertThat(outcome.answer().routes()).hasSize(2);
    }

    @Test
    void eachOfSeveralTimesFollowsThePeerAndALaterOneIsAdded() throws IOException {
        Path peer = Files.writeString(
                folder.resolve("peer"), "#!/bin/sh\nprintf '4 4\\n0 2 1\\n2 1 1\\n1 3 1\\n3 0 1\\n' > answer\n");
        Files.setPosixFilePermissions(peer, PosixFilePermissions.fromString("rwx------"));
        String options = "@a.tsp --seeds 1 --whole-process --peer-time --linkern @peer --time 1s,2s";

        commands.bench(options);

        assertThat(commands.runs())
                .allMatch(run -> run.outcome().status() == RunStatus.OK)
                .extracting(run -> run.settings().entrant().name() + ": "
                        + run.settings().limit().rule())
                .containsExactly(
                        "linkern: 1 s, then linkern's time",
                        "core/auto, whole process: 1 s, then linkern's time",
                        "linkern: 2 s, then linkern's time",
                        "core/auto, whole process: 2 s, then linkern's time");
        assertThat(commands.bench(options + ",3s --dry-run").out().lines())
                .containsExactly(
                        "a linkern seed 1 (3 s, then linkern's time)",
                        "a core/auto, whole process seed 1 (3 s, then linkern's time)");
    }

    @Test
    void theChildsClockStartsWithItAndItsTimeLeavesRoomToExit() throws Exception {
        PlannedRun job = job(folder.resolve("a.tsp").toString(), "--time=PT1H", "--first-seed=5");
        WholeProcessRunner runner = mock(job, "sleep 0.2; echo '" + TOUR + "'");

        RunOutcome outcome = runner.run(job);
        runner.run(job);

        assertThat(outcome.answer().length()).isEqualTo(80);
        assertThat(outcome.seconds())
                .as("measured outside, not what the child says")
                .isGreaterThan(0.2);
        assertThat(calls())
                .hasSize(3)
                .allMatch(call -> call.matches("-Xmx1g .* -Dhypertour.clock.start=\\d{13} -jar our.jar solve .*"));
        assertThat(calls().get(0)).contains("--seed=0", "--time=1000ms");
        assertThat(calls().get(1)).contains("--seed=5");
        assertThat(Long.parseLong(calls().get(1).replaceFirst(".*--time=(\\d+)ms.*", "$1")))
                .isBetween(1_800_000L, 3_600_000L - 200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo '{"length":60,"tour":[101,103,102,104]}'                    | INVALID     | measures 80
            echo '{"length":60,"tour":[101,103,102,103]}'                    | INVALID     | visited twice
            echo '{"length":null,"tour":null,"note":"Too late."}'; exit 1    | INCOMPLETE  | Too late.
            echo '{"length":60,"tour":[101,102,103,104],"interrupted":true}' | FAILED      | signal
            echo '{"length":60,"tour":[101,'; echo Killed >&2; exit 137      | FAILED      | status 137: Killed
            echo 'Maybe use JAVA_OPTS=-Xmx2g.' >&2; exit 2                   | FAILED      | -Xmx2g
            echo 'It needs coordinates.' >&2; exit 2                         | UNSUPPORTED | needs coordinates
            """)
    void anAnswerThatCannotBeTrustedEntersNoMean(String script, RunStatus status, String message) throws Exception {
        PlannedRun job = job(folder.resolve("a.tsp").toString(), "--iterations=1");

        RunOutcome outcome = mock(job, script).run(job);

        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.message()).contains(message);
        assertThat(calls()).as("no trial run without a time limit").hasSize(1);
    }

    @Test
    void anOptimumCannotEndAPlainSolve() {
        Output output = commands.bench("@a.tsp --whole-process --until-optimum");

        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains("leave out --until-optimum");
    }
}
