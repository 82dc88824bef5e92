package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.catalog.Instances;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.tsplib.Tsplib;
import io.hypertour.tsplib.TsplibInstance;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: signals, a small heap and a clock that starts with it. */
@Timeout(120)
class ProcessTest {

    @TempDir
    Path folder;

    private Process process;

    @AfterEach
    void endProcess() {
        process.destroyForcibly();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalPrintsAndWritesTheBestTourSoFar() throws Exception {
        Path tour = folder.resolve("best.tour");
        start("-Dhypertour.terminal=true", "solve", "--time", "1h", "--json", "--out", tour.toString());
        while (process.isAlive() && !Files.readString(folder.resolve("err")).contains("best")) {
            Thread.sleep(20);
        }

        process.destroy();

        var json = finish().json();
        TsplibInstance instance = Instances.builtIn(new InputOptions()).file();
        assertThat(json.get("interrupted").asBoolean()).isTrue();
        assertThat(json.get("length").asLong()).isEqualTo(instance.tsp().length(Tsplib.readTour(tour, instance)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTourWrittenToARedirectedStandardOutputComesBeforeTheSummary() throws Exception {
        Path file = Files.writeString(folder.resolve("pair.csv"), "x,y\n0,0\n3,4\n");

        start("-Xmx64m", "solve", file.toString(), "--out", "/dev/stdout");

        assertThat(finish().out()).startsWith("NAME").containsSubsequence("TOUR_SECTION", "EOF", "Length");
    }

    @Test
    void tooLittleMemoryGivesAdvice() throws Exception {
        Path file = folder.resolve("large.tsp");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("DIMENSION: 600000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
            for (int node = 1; node <= 600_000; node++) {
                out.write(node + " " + node + " 7\n");
            }
        }

        start("-Xmx16m", "solve", file.toString());

        finish().assertRefused("heap", "JAVA_OPTS=-Xmx");
    }

    @Test
    void theTimeCountsFromTheStartThatTheCallerGives() throws Exception {
        start("-Dhypertour.clock.start=" + (System.currentTimeMillis() - 7_200_000), "solve", "--time", "1h", "--json");

        assertThat(finish().json().get("seconds").asDouble()).isGreaterThan(7200);
    }

    @Test
    void aStartInSecondsIsRefused() throws Exception {
        start("-Dhypertour.clock.start=" + System.currentTimeMillis() / 1000, "solve");

        finish().assertRefused("hypertour.clock.start", "milliseconds since 1970");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWholeProcessRunGetsTheOptionsOfTheBenchmarksJvm() throws Exception {
        Path file = Files.writeString(folder.resolve("pair.csv"), "x,y\n0,0\n3,4\n");
        Path logs = Files.createDirectory(folder.resolve("logs"));
        String results = "--results=" + folder.resolve("results.jsonl");

        start("-Xlog:gc:file=" + logs + "/%p", "bench", file.toString(), results, "--whole-process", "--iterations=1");

        assertThat(finish().status()).isZero();
        assertThat(logs.toFile().list())
                .as("a log of the benchmark and of each of its three runs")
                .hasSize(4);
    }

    private void start(String jvmOption, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                jvmOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        // The JVM would announce these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process = builder.start();
    }

    private Invocation finish() throws IOException, InterruptedException {
        return new Invocation(
                process.waitFor(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }
}
