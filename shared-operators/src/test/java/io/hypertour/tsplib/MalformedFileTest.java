package io.hypertour.tsplib;

import static io.hypertour.tsplib.Samples.MATRIX;
import static io.hypertour.tsplib.Samples.POINTS;
import static io.hypertour.tsplib.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MalformedFileTest {

    private static final String[] SPLINTERS = {
        "-1",
        "0",
        "1e308",
        "1e-320",
        "2147483648",
        "NaN",
        "\n",
        "\r",
        " ",
        ":",
        ".",
        "-",
        "EOF",
        "\0",
        "é",
        "#",
        "\nDIMENSION: 3\n",
        "\nFIXED_EDGES_SECTION\n1 2\n",
        "\nDISPLAY_DATA_SECTION\n",
        "99999999999999"
    };

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("", 1, "empty"),
                arguments("just some words\n", 1, "no TSPLIB keyword"),
                arguments("x,y\n1,2\n", 2, "in no section"),
                arguments("PK\3\4\0\0", 1, "binary"),
                arguments(POINTS.replace(": 4", ": 5"), 9, "DIMENSION is 5 but NODE_COORD_SECTION ends after 4"),
                arguments(POINTS.replace(": 4", ": 3"), 9, "DIMENSION is 3 but NODE_COORD_SECTION holds 4"),
                arguments(POINTS.replace(": 4", ": 0"), 3, "not a positive whole number"),
                arguments(POINTS.replace(": 4", ": four"), 3, "(four)"),
                arguments(POINTS.replace(": 4", ": 2000000000"), 3, "limit of 10000000"),
                arguments(POINTS.replace(": 4", ": 10000000"), 9, "ends after 4"),
                arguments(POINTS.replace("DIMENSION", "DIMENSON"), 10, "without its DIMENSION"),
                arguments(POINTS.replace("EOF", "DIMENSION: 5"), 10, "contradicts line 3"),
                arguments(POINTS.replace("TSP", "SOP"), 2, "TYPE (SOP)"),
                arguments(POINTS.replace("EUC_2D", "SPECIAL"), 4, "special and crystallographic"),
                arguments(POINTS.replace("EUC_2D", "XRAY1"), 4, "special and crystallographic"),
                arguments(POINTS.replace("EUC_2D", "EUC2D"), 4, "EUC_2D"),
                arguments(POINTS.replace("EUC_2D", "EUC_3D"), 6, "3 coordinates"),
                arguments(POINTS.replace("2 30 0", "2 30"), 7, "holds 2 numbers"),
                arguments(POINTS.replace("2 30 0", "2 30 0 7"), 7, "holds 4 numbers"),
                arguments(POINTS.replace("2 30 0", "2 NaN 0"), 7, "(NaN) is not a finite number"),
                arguments(POINTS.replace("2 30 0", "2 1e999 0"), 7, "(1e999) is not a finite number"),
                arguments(POINTS.replace("2 30 0", "2 1e300 0"), 7, ""),
                arguments(POINTS.replace("2 30 0", "2,30,0"), 7, "decimal points"),
                arguments(POINTS.replace("2 30 0", "2 30,500 0"), 7, "decimals or thousands"),
                arguments(POINTS.replace("2 30 0", "2 30,5 0.5"), 7, "decimals or thousands"),
                arguments(POINTS.replace("2 30 0", "2.5 30 0"), 7, "node number (2.5)"),
                arguments(POINTS.replace("2 30 0", "B 30 0"), 7, "(B 30 0)"),
                arguments(POINTS.replace("3 30 40", "1 30 40"), 8, "already used on line 6"),
                arguments(POINTS.replace("3 30 40", "1 30 40").replace("\n", "\r\n"), 8, "already used on line 6"),
                arguments(POINTS.replace("EUC_2D", "GEO").replace("2 30", "2 91"), 7, "latitude (91)"),
                arguments(POINTS + "5 1 1\n", 11, "follows EOF"),
                arguments(POINTS.replace("EOF", "DEMAND_SECTION"), 10, "(DEMAND_SECTION)"),
                arguments(POINTS.replace("EOF", "NODE_COORD_SECTION"), 10, "second"),
                arguments(POINTS.replace("EOF", "FIXED_EDGES_SECTION\n1 2\n3 9\n-1"), 12, "node (9)"),
                arguments(POINTS.replace("EOF", "FIXED_EDGES_SECTION\n1 2\n2 3\n3 1\n3 4\n-1"), 13, "edge (3 1)"),
                arguments(MATRIX.replace("40 50 30 0\n", ""), 9, "takes 16 weights but there are 12"),
                arguments(MATRIX.replace("FULL_MATRIX", "UPPER_ROW"), 8, "takes 6 weights but there are 16"),
                arguments(MATRIX.replace("30 0 40 50", "30 0 -4 50"), 8, "from node 2 to node 3 is negative"),
                arguments(MATRIX.replace("30 0 40 50", "31 0 40 50"), 8, "ATSP"),
                arguments(MATRIX.replace("EXPLICIT", "EUC_2D"), 6, "unused"),
                arguments(MATRIX.replace(": 4", ": 20001"), 3, "limit of 20000"),
                arguments(MATRIX.replace(": 4", ": 20000"), 10, "there are 16"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void namesFileLineAndCause(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(TsplibException.class)
                .hasMessageStartingWith("box.tsp, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesEveryTruncationThatLosesANumber() {
        for (String text : List.of(POINTS, MATRIX)) {
            for (int length = 0; length <= text.lastIndexOf(' '); length++) {
                String cut = text.substring(0, length);
                assertThatThrownBy(() -> read(cut)).isInstanceOf(TsplibException.class);
            }
        }
    }

    @Test
    void refusesEveryTruncationOfGzip() throws IOException {
        byte[] packed = Samples.gzip(POINTS.getBytes(StandardCharsets.UTF_8));
        for (int length = 2; length < packed.length; length++) {
            byte[] cut = Arrays.copyOf(packed, length);
            assertThatThrownBy(() -> read(cut)).hasMessageContaining("gzip");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\n", "7", "7 ", "5 1 1\n", "x", "COMMENT: more\n", "#\n", "\0"})
    void refusesInputThatNeverEnds(String repeated) {
        InputStream endless = new InputStream() {
            private long position;

            @Override
            public int read() {
                return repeated.charAt((int) (position++ % repeated.length()));
            }
        };
        InputStream file = new SequenceInputStream(Samples.stream(POINTS.replace("EOF\n", "")), endless);

        assertThatThrownBy(() -> Tsplib.read(file, "endless")).isInstanceOf(TsplibException.class);
    }

    @Test
    void answersEveryMutationWithAResultOrAClearError() throws IOException {
        TsplibInstance box = read(POINTS);
        List<String> originals = List.of(
                POINTS,
                MATRIX,
                POINTS.replace("EUC_2D", "GEO").replace("EOF", "FIXED_EDGES_SECTION\n1 3\n-1"),
                MATRIX.replace("TSP", "ATSP").replace("EOF", "DISPLAY_DATA_SECTION\n1 0 0\n2 1 0\n3 1 1\n4 0 1"),
                "TYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n1\n3\n2\n4\n-1\nEOF\n");
        Random random = new Random(7);
        int accepted = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String original = originals.get(trial % originals.size());
            byte[] file = mutate(original, random);
            try {
                if (original.contains("TOUR")) {
                    assertThat(Tsplib.readTour(new ByteArrayInputStream(file), "box.tsp", box))
                            .containsExactlyInAnyOrder(0, 1, 2, 3);
                } else {
                    assertThat(Arrays.stream(Samples.distances(read(file))).flatMapToDouble(Arrays::stream))
                            .allMatch(distance -> distance >= 0 && Double.isFinite(distance));
                }
                accepted++;
            } catch (TsplibException e) {
                assertThat(e.getMessage()).matches("box\\.tsp, line [1-9]\\d*: \\P{Cc}{10,400}");
            }
        }
        assertThat(accepted).isBetween(1_000, 19_000);
    }

    private static byte[] mutate(String original, Random random) throws IOException {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(8));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                case 2 -> text.setCharAt(from, (char) random.nextInt(256));
                default -> text.insert(from, SPLINTERS[random.nextInt(SPLINTERS.length)]);
            }
        }
        byte[] bytes =
                text.toString().getBytes(random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (random.nextInt(10) == 0) {
            bytes = Samples.gzip(bytes);
            bytes[random.nextInt(bytes.length)] ^= (byte) random.nextInt(256);
        }
        return bytes;
    }
}
