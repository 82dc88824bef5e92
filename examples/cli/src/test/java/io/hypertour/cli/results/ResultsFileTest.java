package io.hypertour.cli.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.results.InstanceInfo.Drawing;
import io.hypertour.cli.results.RunOutcome.Answer;
import io.hypertour.cli.results.RunOutcome.Point;
import io.hypertour.cli.results.RunOutcome.Steps;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsFileTest {
    private static final InstanceInfo SQUARE = new InstanceInfo(
            "00000000000000a1",
            "carré",
            4,
            "unrounded",
            40.0,
            null,
            new Drawing(PackedInts.of(0, 4000, 4000, 0), PackedInts.of(0, 0, 4000, 4000)));

    @TempDir
    Path folder;

    private Path fixture;
    private Path file;

    /** Users keep files like the fixture. Never edit it: a new format gets a new one beside it. */
    @BeforeEach
    void copyFixture() throws IOException {
        fixture = folder.resolve("format-1.jsonl");
        file = folder.resolve("results.jsonl");
        try (InputStream in = getClass().getResourceAsStream("format-1.jsonl")) {
            Files.copy(in, fixture);
        }
    }

    private static RunRecord run(long seed) {
        Entrant entrant = new Entrant("core", "mcf-abc", Map.of("limit", "50"), 1, "0.1.0", "tuned");
        return new RunRecord(
                new RunSettings(
                        SQUARE.id(),
                        entrant,
                        Map.of("limit", "50", "population", "10"),
                        new RunBudget("2 s", 2.0, null),
                        seed),
                new RunOutcome(
                        RunStatus.OK,
                        "",
                        2.01,
                        new Steps(900, 1.8),
                        new Answer(40, List.of(PackedInts.of(3, 0, 1, 2))),
                        List.of(new Point(0.01, 48.28), new Point(0.5, 40)),
                        Map.of("RRS", 30L, "RI", 10L),
                        List.of()),
                "Linux amd64, 2 processors, Java 21",
                "2026-01-01T00:00:00Z");
    }

    private static Results read(Path... files) {
        return ResultsReader.read(List.of(files));
    }

    private void append(RunRecord run) throws IOException {
        try (ResultsFile out = new ResultsFile(file)) {
            out.append(SQUARE);
            out.append(run);
        }
    }

    @Test
    void readsFormatOne() {
        Results results = read(fixture);
        List<RunRecord> runs = results.runs();

        assertThat(results.warnings()).isEmpty();
        assertThat(runs.get(0)).isEqualTo(run(7));
        assertThat(results.instanceOf(runs.get(0))).isEqualTo(SQUARE);
        assertThat(runs.get(1).settings().limit()).isEqualTo(new RunBudget("100 iterations", null, 100L));
        assertThat(runs.get(2).outcome().answer())
                .isEqualTo(new Answer(71.5, List.of(PackedInts.of(0, 2, 1), PackedInts.of(0, 3, 4))));
        assertThat(runs).extracting(run -> run.outcome().status()).containsOnly(RunStatus.values());
    }

    @Test
    void readsBackWhatItWrites() throws IOException {
        Results results = read(fixture);
        try (ResultsFile out = new ResultsFile(file)) {
            for (RunRecord run : results.runs()) {
                out.append(results.instanceOf(run));
                out.append(run);
            }
        }
        assertThat(read(file).runs()).isEqualTo(results.runs());
        assertThat(read(file).instance(SQUARE.id())).contains(SQUARE);
    }

    @Test
    void aCutAnywhereLosesOnlyTheRecordUnderWay() throws IOException {
        append(run(1));
        int intact = (int) Files.size(file);
        append(run(2));
        byte[] whole = Files.readAllBytes(file);
        byte[] later = (RecordFormat.write(run(3)) + "\n").getBytes(UTF_8);

        for (int size = whole.length - 1; size >= intact; size -= 3) {
            List<RunRecord> expected =
                    size == whole.length - 1 ? List.of(run(1), run(2), run(3)) : List.of(run(1), run(3));
            Files.write(file, Arrays.copyOf(whole, size));
            Files.write(file, later, StandardOpenOption.APPEND);
            assertThat(read(file).runs()).as("joined with cat at byte %d", size).isEqualTo(expected);
        }
    }

    @Test
    void appendingAfterATornLineChangesNothingBeforeIt() throws IOException {
        append(run(1));
        Files.writeString(file, "{\"hypertour\":1,\"ty\0\0\0", StandardOpenOption.APPEND);
        String before = Files.readString(file);

        append(run(2));

        assertThat(Files.readString(file)).startsWith(before + "\n");
        assertThat(read(file).runs()).containsExactly(run(1), run(2));
        assertThat(read(file).warnings()).singleElement().asString().contains("line 3", "cut short");
    }

    @Test
    void aRepeatCountsOnceAndReplacesOnlyARunWithoutATour() throws IOException {
        append(new RunRecord(run(1).settings(), RunOutcome.without(RunStatus.FAILED, "crash", 0), "", ""));
        append(run(1));
        append(new RunRecord(run(1).settings(), run(1).outcome(), "another machine", ""));

        assertThat(read(file, file).runs()).containsExactly(run(1));
    }

    @Test
    void passesOverFieldsAndRecordsOfLaterReleases() throws IOException {
        String later = Files.readString(fixture).replace("\"seed\":", "\"colour\":[1],\"seed\":");
        Files.writeString(file, later + "{\"hypertour\":1,\"type\":\"note\"}\n");

        assertThat(read(file).runs()).isEqualTo(read(fixture).runs());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"hypertour\":1|\"hypertour\":2|line 1: The results format is 2",
                "{\"hypertour\":1,|NAME : pr1002 |line 1: This is not a Hypertour results record",
                "\"seed\":7|\"seed\":\"x\"|line 2: The record is damaged: \"seed\" is not a whole number",
                "\"seed\":7|\"seed\":7.5|line 2: The record is damaged: \"seed\" is not a whole number",
                "\"seed\":7|\"other\":7|line 2: The record is damaged: \"seed\" is missing",
                "\"length\":40.0,|\"length\":1e999,|line 2: The record is damaged: \"length\" is not a number",
                "[0,3,4]|[0,null,4]|line 5: The record is damaged: \"routes\"",
                "\"length\":40.0,|\"other\":0,|line 2: The record is damaged",
                "\"routes\":[\"e|\"routes\":[\"A|line 2: The record is damaged: its packed numbers",
                "[0,3,4]|[0,3,5]|line 5: The record is damaged: a route leaves",
                "\"id\":\"00000000000000b2\"|\"id\":\"c\"|line 5: No record describes"
            })
    void refusesWhatItCannotTrust(String good, String bad, String message) throws IOException {
        Files.writeString(file, Files.readString(fixture).replace(good, bad));

        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), message);
    }

    @Test
    void packsAnyNumbersAndKeepsALongTourSmall() {
        int[] extremes = {Integer.MIN_VALUE, Integer.MAX_VALUE, 0, -1, 127, 128};
        assertThat(PackedInts.unpack(PackedInts.of(extremes).pack()).toArray()).isEqualTo(extremes);

        int[] scattered = new Random(1).ints(85_900, 0, 85_900).toArray();
        assertThat(PackedInts.unpack(PackedInts.of(scattered).pack()).toArray()).isEqualTo(scattered);
        assertThat(PackedInts.of(scattered).pack()).hasSizeLessThan(4 * 85_900);
        assertThat(PackedInts.of(IntStream.range(0, 85_900).toArray()).pack()).hasSizeLessThan(1000);
    }
}
