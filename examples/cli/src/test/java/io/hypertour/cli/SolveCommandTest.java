package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.hypertour.cli.catalog.Engines;
import io.hypertour.tsplib.Tsplib;
import io.hypertour.tsplib.TsplibInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {

    @TempDir
    Path folder;

    static List<String> engines() {
        return Engines.names();
    }

    @ParameterizedTest
    @MethodSource("engines")
    void printsOneObjectInTheFilesNodeNumbers(String engine) throws IOException {
        Path file = points("0 0 0", "1 30 40", "2 30 0", "3 0 40");

        JsonNode json = Invocation.of("solve", file, "--engine", engine, "--iterations", 3, "--seed", 9, "--json")
                .json();

        assertThat(json.get("length")).hasToString("140");
        assertThat(json.get("tour")).extracting(JsonNode::asInt).containsExactlyInAnyOrder(0, 1, 2, 3);
        assertThat(json.get("engine").asText()).isEqualTo(engine);
        assertThat(json.get("algorithm").asText()).isEqualTo("auto");
        assertThat(json.get("seed").asLong()).isEqualTo(9);
        assertThat(json.get("seconds").isNumber()).isTrue();
        assertThat(json.has("gap")).isFalse();
    }

    @ParameterizedTest
    @MethodSource("engines")
    void solvesTheSmallestInstances(String engine) throws IOException {
        assertThat(length(points("1 5 5"), "--engine", engine)).isZero();
        assertThat(length(points("1 0 0", "2 3 4"), "--engine", engine)).isEqualTo(10);
        assertThat(length(points("1 0 0", "2 3 4", "3 3 0"), "--engine", engine))
                .isEqualTo(12);
    }

    @Test
    void aSeedAndIterationsDecideTheTour() throws IOException {
        assertThat(builtInTour(1)).hasSize(1000).isEqualTo(builtInTour(1)).isNotEqualTo(builtInTour(2));
    }

    @Test
    void printsForAPersonAndWritesTheTour() throws IOException {
        Path file = points("1 0 0", "2 30 40", "3 30 0", "4 0 40");
        Path out = folder.resolve("best.tour");

        Invocation run = Invocation.of(
                "solve", file, "--iterations", 2, "--threads", 4, "--algorithm", "chained-lk", "--out", out);

        assertThat(run.out()).containsPattern("Tour +1 (3 2 4|4 2 3)\\R").containsPattern("Length +140\\R");
        assertThat(run.out()).contains("Steps", "Seconds");
        assertThat(run.err()).hasLineCount(1).contains("one thread");
        TsplibInstance instance = Tsplib.read(file);
        assertThat(instance.tsp().length(Tsplib.readTour(out, instance))).isEqualTo(140);
    }

    @ParameterizedTest
    @CsvSource({"rounded, 6", "truncated, 4", "unrounded, 5.656854", "euclidean, 5.656854", "manhattan, 8"})
    void replacesTheDistanceFunction(String distance, double length) throws IOException {
        assertThat(length(points("1 0 0", "2 2 2"), "--distance", distance)).isCloseTo(length, within(1e-5));
    }

    @Test
    void keepsThePrecisionOfTheUnitSquareAndSaysSo() throws IOException {
        Path file = points("1 0 0", "2 0.3 0", "3 0 0.4");

        Invocation run = Invocation.of("solve", file, "--json");

        assertThat(run.json().get("length").asDouble()).isCloseTo(1.2, within(1e-6));
        assertThat(run.err()).contains("unrounded");
        assertThat(length(file, "--distance", "rounded")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "solve --engine cor, Maybe you meant core?",
        "solve --algorithm chained_lk, Maybe you meant chained-lk?",
        "solve --algorithm native, (native)",
        "solve --distance round, Maybe you meant rounded?",
        "solve --distance geo, latitudes",
        "solve --time soon, (soon)",
        "solve --time 0s, (0s)",
        "solve --time=-5s, (-5s)",
        "solve --time 1h30, (1h30)",
        "solve --iterations 0, --iterations (0)",
        "solve --threads 0, --threads: The threads (0)",
        "solve --seed x, --seed",
        "solve --param colour=red, colour",
        "solve --param colour, NAME=VALUE",
        "solve --jsno, --json",
        "solve no-such.tsp, no-such.tsp: There is no such file",
        "solve ., folder",
        "solve --out no/such/folder.tour, folder does not exist",
        "solve --out picture.png, .svg",
        "solve --out map.gpx, latitudes",
        "solve --out -, --json",
        "solve --egnine=core, Maybe you meant --engine?",
        "solve -time 5s, Maybe you meant --time?",
        "solve --algo auto, Maybe you meant --algorithm?",
        "solve --algorithm plugn, Maybe you meant plugin?",
        "solve --algorithm mcf-abc --param localsearch=none, Maybe you meant local-search?",
        "solve --start 1001, from 1 to 1000",
        "solve --start Paris, has no names",
        "solve --start 5 --end 5 --open, cannot end where it starts",
        "solve --initial no-such.tour, no-such.tour: There is no such file",
        "check - -, standard input",
        "solve --out route.cvs, Maybe you meant .csv?",
        "solve --out route.gejson, Maybe you meant .geojson?",
        "solve --out routes/, is a folder",
        "solve --out=, is empty",
        "solve --output a.csv, Maybe you meant --out?",
        "solve --algorithm lk, Maybe you meant chained-lk?",
        "solve --iterations 1e3, --iterations (1e3) is not a whole number",
        "solve --threads 3000000000, out of range",
        "solve a.csv --start New York, (York) is one too many",
        "pom.xml, Maybe you meant hypertour solve pom.xml?",
        "help slove, Maybe you meant solve?",
        "slove, Maybe you meant solve?",
        "algorithms atuo, Maybe you meant auto?"
    })
    void refusesBadUsageWithOneMessage(String commandLine, String cause) {
        Invocation.of((Object[]) commandLine.split(" ")).assertRefused(cause);
    }

    @Test
    void namesTheLineOfABadFile() throws IOException {
        Path file = points("1 0 0", "2 three 4");

        Invocation.of("solve", file).assertRefused(file + ", line 5", "(three)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"data/pionts.tsp", "data/points", "dta/Points.tsp"})
    void suggestsAFileThatExists(String typed) throws IOException {
        Path file = Files.move(
                points("1 0 0"), Files.createDirectory(folder.resolve("data")).resolve("points.tsp"));
        String remedy = "Maybe you meant " + file + "?";

        Invocation.of("solve", folder.resolve(typed)).assertRefused("no such file", remedy);
        Invocation.of("check", file, folder.resolve(typed)).assertRefused(remedy);
        Invocation.of("report", folder.resolve(typed)).assertRefused(remedy);
    }

    @Test
    void aMessageHasOneRemedy() {
        assertThat(Invocation.of("solve", "--format", "tabel").err())
                .containsOnlyOnce("Maybe")
                .contains("meant table?");
    }

    @Test
    void aMessageStaysOneHarmlessLine() {
        Invocation.of("solve", "--start", "two\nlines\33[2J").assertRefused("(two lines [2J)");
    }

    @Test
    void lettersThatTheLocaleLostAreToldOf() {
        String[] arguments = {"solve", "--start", "K\uFFFD\uFFFDln"};

        assertThat(UsageErrors.garbled(arguments, "ANSI_X3.4-1968").orElseThrow())
                .contains("LC_ALL=C.UTF-8");
        assertThat(UsageErrors.garbled(arguments, "UTF-8")).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskCostsNeitherTheOtherFilesNorThePrintedResult() throws IOException {
        Path table = folder.resolve("route.csv");

        Invocation run = Invocation.of("solve", points("1 0 0", "2 3 4"), "--out", "/dev/full", "--out", table);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("/dev/full: The output cannot be written");
        assertThat(run.out()).containsPattern("Length +10");
        assertThat(table).content().hasLineCount(3);
    }

    @Test
    void neverOverwritesItsInput() throws IOException {
        Path file = points("1 0 0", "2 3 4");
        String before = Files.readString(file);

        Invocation.of("solve", file, "--out", folder.resolve("./points.tsp")).assertRefused("overwrite");

        Invocation.of("solve", file, "--out", Files.createLink(folder.resolve("hard.tour"), file))
                .assertRefused("overwrite");
        assertThat(file).hasContent(before);
    }

    @ParameterizedTest
    @CsvSource({"500ms, 500", "10s, 10000", "2.5, 2500", ".5S, 500", "1m30s, 90000", "2 min, 120000", "1h, 3600000"})
    void understandsTimes(String text, long millis) {
        assertThat(Durations.parse(text)).isEqualTo(Duration.ofMillis(millis));
    }

    @Test
    void listsAlgorithmsAndHelps() {
        assertThat(Invocation.of("algorithms").out()).contains("auto (core", "chained-lk (core");
        assertThat(Invocation.of("solve", "--help").out()).contains("Examples:", "unrounded");
        assertThat(Invocation.of("solve", "--version").out()).startsWith("hypertour ");
        assertThat(Invocation.of("help", "check").out()).contains("hypertour check pr1002.tsp");
        assertThat(Invocation.of().out()).contains("solve", "algorithms");
    }

    private static JsonNode builtInTour(int seed) throws IOException {
        return Invocation.of("solve", "--iterations", 5, "--seed", seed, "--json")
                .json()
                .get("tour");
    }

    private static double length(Path file, String option, String value) throws IOException {
        return Invocation.of("solve", file, option, value, "--json")
                .json()
                .get("length")
                .asDouble();
    }

    private Path points(String... rows) throws IOException {
        return Files.writeString(
                folder.resolve("points.tsp"),
                "DIMENSION: " + rows.length + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
                        + String.join("\n", rows));
    }
}
