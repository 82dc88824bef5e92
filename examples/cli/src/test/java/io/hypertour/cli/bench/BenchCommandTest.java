package io.hypertour.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.SharedData;
import io.hypertour.cli.bench.Commands.Output;
import io.hypertour.cli.results.ActionTotals;
import io.hypertour.cli.results.ActionTotals.Total;
import io.hypertour.cli.results.PackedInts;
import io.hypertour.cli.results.RunRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchCommandTest {
    private static final String CAMPAIGN = "@a.tsp --algorithm mcf-abc --iterations 2 --seeds 2";

    @TempDir
    Path folder;

    private Commands commands;
    private Path results;

    @BeforeEach
    void writeInstances() throws IOException {
        commands = new Commands(folder);
        results = folder.resolve("results.jsonl");
        commands.line("a.tsp", 12);
        commands.line("b.tsp", 13);
    }

    @Test
    void runsEveryCombinationAndReports() {
        Output output = commands.run("bench @ --results @results.jsonl --warm-up 10ms --iterations 2 --report @out"
                + " --algorithm chained-lk,mcf-abc:limit=5,mcf-abc:limit=6");

        assertThat(output.status()).isZero();
        assertThat(commands.runs()).hasSize(2 * 3 * 3);
        assertThat(commands.runs())
                .extracting(run -> run.outcome().answer().length())
                .containsOnly(220.0, 240.0);
        assertThat(commands.runs())
                .extracting(run -> run.outcome().steps().count())
                .containsOnly(2L);
        assertThat(output.err()).contains("[1/18] a core/chained-lk seed 1: 220", " left", "[18/18]");
        assertThat(output.out()).contains("core/mcf-abc:limit=5", "core/mcf-abc:limit=6");
        assertThat(folder.resolve("out/report.html")).content().contains("Heuristics chosen", "RSSS");
    }

    @Test
    void readsAFolderOfSheetsWithTheirOptions() throws IOException {
        Path sheets = Files.createDirectory(folder.resolve("sheets"));
        Files.writeString(sheets.resolve("box.csv"), "Corners\n9,0,0\n9,3,4\n9,3,0\n9,0,4\n");

        Output output = commands.bench("@sheets --columns x=2,y=3 --algorithm chained-lk --iterations 2 --seeds 1");

        assertThat(output.status()).as(output.err()).isZero();
        assertThat(commands.runs())
                .extracting(run -> run.outcome().answer().length())
                .containsExactly(14.0);
        assertThat(output.err()).contains("line 1 (Corners)", "[1/1] box ");
    }

    @Test
    void vehicleRoutesAreCheckedStoredAndDrawn() throws IOException {
        Files.writeString(folder.resolve("vans.vrp"), """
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
                -1
                EOF
                """);

        Output output = commands.bench(
                "@vans.vrp --algorithm plugin,core/auto --engine timefold --iterations 1 --seeds 1 --report @out");

        assertThat(output.out()).contains("not supported");
        assertThat(commands.runs().get(0).outcome().answer().length()).isEqualTo(140);
        assertThat(commands.runs().get(0).outcome().answer().routes())
                .containsExactlyInAnyOrder(PackedInts.of(0, 1), PackedInts.of(0, 2));
        assertThat(folder.resolve("out/report.html")).content().contains("M400 10400l7500 0M", "M400 10400l0 -10000M");
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "jenetics", "timefold"})
    void theUseOfEachActionReachesTheResultsFileAndTheReport(String engine) throws IOException {
        commands.run("generate uniform 60 --out @many.tsp");

        commands.bench("@many.tsp --algorithm mcf-abc --iterations 3 --seeds 1 --engine " + engine);
        Output report = commands.run("report @results.jsonl --out @out");

        var outcome = commands.runs().getFirst().outcome();
        assertThat(outcome.usage())
                .extracting(ActionTotals::seconds)
                .hasSizeGreaterThan(1)
                .isSorted();
        var totals = outcome.usage().getLast().actions();
        // An iteration has ten trials.
        assertThat(totals.values().stream().mapToLong(Total::selections).sum()).isEqualTo(30);
        assertThat(totals).allSatisfy((action, total) -> {
            assertThat(total.selections()).isEqualTo(outcome.selections().get(action));
            assertThat(total.work()).isPositive();
        });
        assertThat(report.status()).as(report.err()).isZero();
        assertThat(folder.resolve("out/report.html")).content().contains("Actions over time");
    }

    @Test
    void aRunCanEndAtThePublishedOptimum() {
        String instance = SharedData.folder().resolve("tsplib/berlin52.tsp").toString();

        assertThat(commands.bench(instance + " --iterations 100000 --seeds 1 --until-optimum")
                        .status())
                .isZero();

        var outcome = commands.runs().get(0).outcome();
        assertThat(outcome.answer().length()).isEqualTo(7542);
        assertThat(outcome.steps().count()).isLessThan(1000);
    }

    @Test
    void aReportNeverReplacesAnInstance() throws IOException {
        Path places = Files.writeString(folder.resolve("runs.csv"), "x,y\n0,0\n3,4\n");

        Output output = commands.bench("@runs.csv --iterations 1 --report @");

        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains("would overwrite an input");
        assertThat(places).hasContent("x,y\n0,0\n3,4\n");
    }

    @Test
    void resumesAfterAKill() throws IOException {
        commands.bench(CAMPAIGN);
        RunRecord first = commands.runs().get(0);
        String whole = Files.readString(results);
        Files.writeString(results, whole.substring(0, whole.length() - 20));

        Output output = commands.bench(CAMPAIGN);

        assertThat(output.err()).contains("cut short", "Runs to make: 1; already in the results file: 1");
        assertThat(commands.runs()).hasSize(2).startsWith(first);
        assertThat(commands.bench(CAMPAIGN).err()).contains("Runs to make: 0");
    }

    @Test
    void aLargerCampaignReusesRunsAndSummarisesOnlyItsOwn() {
        commands.bench(CAMPAIGN + " --algorithm chained-lk");

        Output output = commands.bench(CAMPAIGN + " @b.tsp");

        assertThat(output.err()).contains("Runs to make: 2; already in the results file: 2");
        assertThat(output.out()).contains("4 runs of 1 entrant on 2 instances");
    }

    @ParameterizedTest
    @ValueSource(strings = {" --time 9s", " --first-seed 3", " --threads 2", " --label new", " --distance att"})
    void otherSettingsAreOtherRuns(String change) {
        commands.bench(CAMPAIGN);

        assertThat(commands.bench(CAMPAIGN + change + " --dry-run").out()).hasLineCount(2);
    }

    @Test
    void anEditedFileIsAnotherInstance() throws IOException {
        commands.bench(CAMPAIGN);
        commands.line("a.tsp", 11);

        assertThat(commands.bench(CAMPAIGN).err()).contains("Runs to make: 2");
        assertThat(commands.run("report @results.jsonl --out @out").out()).contains("on 2 instances");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void shardsCoverTheCampaignOnceAndMerge(int firstIndex) {
        String campaign = "bench @ --no-warm-up --algorithm chained-lk,mcf-abc --iterations 1";
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            String shard = campaign + " --shard " + (firstIndex + i) + "/5 --results @" + i + ".jsonl";
            parts.addAll(commands.run(shard + " --dry-run").out().lines().toList());
            commands.run(shard);
        }

        assertThat(parts).hasSize(12).doesNotHaveDuplicates();
        assertThat(commands.run("report @0.jsonl @1.jsonl @2.jsonl @3.jsonl @4.jsonl --out @out")
                        .out())
                .contains("12 runs of 2 entrants on 2 instances");
        assertThat(commands.run("report @0.jsonl @1.jsonl --algorithm mcf-abc --out @out")
                        .out())
                .contains("of 1 entrant");
    }

    @Test
    void aReportKeepsOnlyTheNamedInstances() {
        commands.bench("@ --algorithm chained-lk --iterations 1 --seeds 1");

        assertThat(commands.run("report @results.jsonl --only B --out @out").out())
                .contains("on 1 instance");
        assertThat(commands.run("report @results.jsonl --only c --out @out").err())
                .contains("The instance (c) is unknown");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bench|There are no instances",
                "bench @none.tsp|none.tsp",
                "bench @a.tsp --algorithm mcf-abd|Maybe you meant mcf-abc",
                "bench @a.tsp --algorithm mcf-abc:limit|malformed",
                "bench @a.tsp --algorithm mcf-abc:colour=red|colour",
                "bench @a.tsp --algorithm mcf-abc:limt=5|Maybe you meant limit?",
                "bench @a.tsp --algorithm native:limit=5|has no parameters",
                "bench @a.tsp --algorithm core/native|does not run in core",
                "bench @a.tsp --algorithm native --own-end|no end of its own",
                "bench @a.tsp --seeds 0|--seeds (0)",
                "bench @a.tsp --shard 3/2|--shard (3/2)",
                "bench @a.tsp --paper-budget|paper's suite",
                "bench @a.tsp --own-end --time 1s|more than one budget",
                "bench @a.tsp --only c|The instance (c) is unknown",
                "bench @a.tsp --max-cities 3|--max-cities (3)",
                "bench @a.tsp --lkh @none|not an executable file",
                "bench @a.tsp --results @b.tsp|b.tsp, line 1: This is not a Hypertour results record",
                "bench @a.tsp --results @b.tsp/r.jsonl|cannot be written",
                "bench --suite aeo|--data is missing",
                "bench --suite aeo --data @|burma14.tsp, oliver30.tsp",
                "bench --suite lader --data @|Maybe you meant ladder",
                "report @none.jsonl|no such file"
            })
    void refusesBadInputBeforeAnyRun(String line, String message) {
        Output output = commands.run(line);

        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains(message).doesNotContain("[1/", "Exception");
    }
}
