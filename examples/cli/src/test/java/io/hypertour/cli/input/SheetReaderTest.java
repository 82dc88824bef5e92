package io.hypertour.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypertour.cli.engine.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** What holds for all three formats. */
class SheetReaderTest {

    private static final List<String> SAMPLES = List.of(
            "name,lat,lon,size\nZürich,47.37,8.54,4\nMalmö,55.6,13.01,3\nCádiz,36.53,-6.29,1\nRome,41.9,12.5,28\n",
            "Zürich,470.5,8\nMalmö,55.25,130\nCádiz,36,-6.5\nRome,41,12\n",
            ",Zürich,Malmö,Cádiz,Rome\nZürich,,1.5,2,3\nMalmö,4,,5,6\nCádiz,7,8,,9.25\nRome,10,11,12,\n",
            "Zürich,Malmö,Cádiz,Rome\n0,1.5,2,3\n4,0,5,6\n7,8,0,9.25\n10,11,12,0\n",
            "from,to,cost\nZürich,Malmö,1.5\nZürich,Cádiz,2\nZürich,Rome,3\nMalmö,Cádiz,4\nMalmö,Rome,5\n"
                    + "Cádiz,Rome,6.5\n");
    private static final List<UnaryOperator<String>> HABITS = List.of(
            text -> text.replace("\n", "\r"),
            text -> text.replace("\n", "\r\n").strip(),
            text -> text.replace(',', '\t'),
            text -> text.replace(',', ';').replace('.', ','),
            text -> "sep=;\r\n" + text.replace(',', ';'),
            text -> text.replace(",", " , "),
            text -> text.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
            text -> text.replace("\n", ",,\n\n  \n,,,\n"),
            text -> "```csv\n" + text + "```\n",
            text -> "Our trip in 2024\n\n" + text,
            text -> "\"Trip; planned, \"\"roughly\"\"\nby us\",,,\n" + text,
            text -> text.replace("ü", "u\u0308") + "\u001a");
    private static final List<String> SPLINTERS = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "#",
            "-",
            ".",
            "0",
            "e",
            "°",
            "NaN",
            "1e308",
            "1e-320",
            "2000000000",
            "x",
            "y",
            "lat",
            "to",
            "1,234",
            "\uFEFF",
            "\uFFFF",
            "\0");
    private static final List<String> OPTIONS = List.of(
            "--format=table",
            "--format=edges",
            "--format=places",
            "--columns=lon,lat",
            "--columns=x=3,y=1",
            "--columns=name=1",
            "--columns=name=none",
            "--columns=cost=2",
            "--columns=z=1",
            "--decimal=comma");

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void everyHabitAndEncodingGivesTheCleanResult(String sample) throws IOException {
        double[][] clean = Reading.of(sample).distances();
        for (UnaryOperator<String> habit : HABITS) {
            for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
                Charset charset = Charset.forName(encoding);
                for (String text : List.of(habit.apply(sample), '\uFEFF' + habit.apply(sample))) {
                    if (!charset.newEncoder().canEncode(text)) {
                        continue;
                    }
                    for (byte[] bytes : List.of(text.getBytes(charset), Reading.gzip(text.getBytes(charset)))) {
                        Reading reading = Reading.of(bytes);

                        assertThat(reading.distances()).as(text).isDeepEqualTo(clean);
                        assertThat(reading.sheet().names()).containsExactly("Zürich", "Malmö", "Cádiz", "Rome");
                    }
                }
            }
        }
    }

    @Test
    void takesTheLengthOfALargeGzipFileFromItsTrailer(@TempDir Path folder) throws IOException {
        byte[] plain = new byte[20 << 20];
        new Random(1).nextBytes(plain);
        Arrays.fill(plain, 17 << 20, plain.length, (byte) 0);
        Path file = Files.write(folder.resolve("large.gz"), Reading.gzip(plain));

        assertThat(Files.size(file)).isLessThan(plain.length);
        assertThat(InputFile.leastLength(file)).isEqualTo(plain.length);
    }

    @Test
    void refusesAWideFirstRowWithoutReadingOn() {
        byte[] rows = ("123.45,".repeat(25_000) + "1\n").repeat(20).getBytes(StandardCharsets.UTF_8);
        ByteArrayInputStream in = new ByteArrayInputStream(rows);

        assertThatThrownBy(() -> Reading.of(in)).hasMessageContaining("limit of 20000 columns");
        assertThat(in.available()).isGreaterThan(rows.length / 2);
    }

    @Test
    void aChangeOfLineEndingsMakesNoLongLine() {
        String text = "x,y\r" + "1,2\r".repeat(9_000) + ("3," + " ".repeat(999) + "4\n").repeat(5_000);

        assertThat(Reading.of(text).instance().size()).isEqualTo(14_000);
    }

    @Test
    void saysOnceThatATablesFirstRowHoldsNumbersOfCities() {
        assertThat(Reading.of(",1,2,3\n1,,40,50\n2,40,,60\n3,50,60,").notes())
                .singleElement()
                .asString()
                .contains("cities' numbers");
    }

    @Test
    void readsUtf32ByItsMark() {
        byte[] bytes = ('\uFEFF' + SAMPLES.get(0)).getBytes(Charset.forName("UTF-32LE"));

        assertThat(Reading.of(bytes).distances())
                .isDeepEqualTo(Reading.of(SAMPLES.get(0)).distances());
    }

    @ParameterizedTest
    @CsvSource({"'x,y', 256", "DEMAND_SECTION, 64", "NODE_COORD_SECTION, 4096"})
    void refusesALargeFileByItsLengthAlone(String start, long mebibytes) throws IOException {
        InputStream in = new ByteArrayInputStream(start.getBytes(StandardCharsets.UTF_8));
        InputFile file = new InputFile(in, (mebibytes << 20) + 1, "large", new InputOptions(), note -> {});

        assertThatThrownBy(start.startsWith("NODE") ? file::bytes : file::text)
                .hasMessageContaining("limit of " + mebibytes + " MiB");
    }

    @Test
    void anotherCodePageIsPointedOutAndCanBeNamed() {
        byte[] bytes = "name,x,y\nKyiv,0,0\nЛьвів,3,4".getBytes(Charset.forName("windows-1251"));

        assertThat(Reading.of(bytes).notes()).singleElement().asString().contains("Line 3", "--encoding");
        assertThat(Reading.of(bytes, "--encoding", "windows-1251").sheet().names())
                .containsExactly("Kyiv", "Львів");
    }

    @Test
    void refusesWorkbooksBinaryDataAndEveryTruncationOfGzip() throws IOException {
        assertThatThrownBy(() -> Reading.of(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .hasMessageContaining("save it as .xlsx or CSV");
        Reading.assertRefused("\0\0\1\2".repeat(50), 1, "binary");
        byte[] packed = Reading.gzip(SAMPLES.get(0).getBytes(StandardCharsets.UTF_8));
        for (int length = 2; length < packed.length; length++) {
            byte[] cut = Arrays.copyOf(packed, length);
            assertThatThrownBy(() -> Reading.of(cut)).hasMessageContaining("gzip");
        }
    }

    @Test
    void refusesARowOrCellPastItsLimit() {
        Reading.assertRefused("x,y\n" + "1,".repeat(20_001), 2, "limit of 20000 columns");
        Reading.assertRefused("x,y\n1,2\n3," + "4".repeat(1_100_000), 3, "limit of 1048576 characters");
    }

    @ParameterizedTest
    @CsvSource({"1, limit of 10000000 lines", "1000, limit of 256 MiB", "5000000, limit of 4 MiB"})
    void refusesInputThatNeverEnds(int lineLength, String limit) {
        InputStream endless = new InputStream() {
            private long position;

            @Override
            public int read() {
                return ++position % lineLength == 0 ? '\n' : '7';
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                Arrays.fill(bytes, offset, offset + length, (byte) '7');
                for (long at = lineLength - 1 - position % lineLength; at < length; at += lineLength) {
                    bytes[offset + (int) at] = '\n';
                }
                position += length;
                return length;
            }
        };

        assertThatThrownBy(() -> Reading.of(endless))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void answersEveryMutationWithAResultOrAClearError() throws IOException {
        Random random = new Random(11);
        int trials = Integer.getInteger("hypertour.mutations", 4_000);
        int accepted = 0;
        for (int trial = 0; trial < trials; trial++) {
            String text = mutate(SAMPLES.get(trial % SAMPLES.size()), random);
            byte[] bytes = text.getBytes(random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            if (random.nextInt(10) == 0) {
                bytes = random.nextBoolean() ? Reading.gzip(bytes) : bytes;
                bytes[random.nextInt(bytes.length)] ^= (byte) random.nextInt(256);
            }
            String[] options = random.nextInt(4) == 0 ? new String[] {pick(OPTIONS, random)} : new String[0];
            try {
                Reading reading = Reading.of(bytes, options);
                assertThat(Arrays.stream(reading.distances()).flatMapToDouble(Arrays::stream))
                        .allMatch(distance -> distance >= 0 && Double.isFinite(distance));
                assertThat(reading.sheet().rows()).hasSize(reading.instance().size());
                assertThat(reading.sheet().names().size())
                        .isIn(0, reading.instance().size());
                accepted++;
            } catch (BadInputException e) {
                assertThat(e.getMessage())
                        .matches("(my\\.csv, line [1-9]\\d*:|The value of --columns) \\P{Cc}{10,600}");
            } catch (RuntimeException e) {
                throw new AssertionError(Arrays.toString(options) + "\n" + text, e);
            }
        }
        assertThat(accepted).isBetween(trials / 10, trials - trials / 10);
    }

    private static String mutate(String sample, Random random) {
        StringBuilder text = new StringBuilder(
                random.nextBoolean() ? sample : pick(HABITS, random).apply(sample));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(random.nextInt(4) == 0 ? 80 : 8));
            switch (random.nextInt(4)) {
                case 0 -> text.replace(from, to, text.length() == to - from ? "," : "");
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                case 2 -> text.setCharAt(from, (char) random.nextInt(256));
                default -> text.insert(from, pick(SPLINTERS, random));
            }
        }
        return text.toString();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
