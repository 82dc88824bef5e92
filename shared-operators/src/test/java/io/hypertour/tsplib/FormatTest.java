package io.hypertour.tsplib;

import static io.hypertour.tsplib.Samples.DISTANCES;
import static io.hypertour.tsplib.Samples.MATRIX;
import static io.hypertour.tsplib.Samples.POINTS;
import static io.hypertour.tsplib.Samples.distances;
import static io.hypertour.tsplib.Samples.read;
import static io.hypertour.tsplib.Samples.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypertour.problem.Metric;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {

    /** The weight between nodes i and j, with i before j, is the two-digit number ij. */
    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 9 12 13 14 12 9 23 24 13 23 9 34 14 24 34 9",
        "UPPER_ROW, 12 13 14 23 24 34",
        "LOWER_ROW, 12 13 23 14 24 34",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_COL, 12 13 23 14 24 34",
        "LOWER_COL, 12 13 14 23 24 34",
        "UPPER_DIAG_COL, -1 12 -1 13 23 -1 14 24 34 -1",
        "LOWER_DIAG_COL, 1e30 12 13 14 0 23 24 0 34 0"
    })
    void readsEveryMatrixFormat(String format, String weights) throws IOException {
        String file = "DIMENSION:4\nEDGE_WEIGHT_TYPE:EXPLICIT\nEDGE_WEIGHT_FORMAT:%s\nEDGE_WEIGHT_SECTION\n%s";

        assertThat(distances(read(file.formatted(format, weights))))
                .isDeepEqualTo(new double[][] {{0, 12, 13, 14}, {12, 0, 23, 24}, {13, 23, 0, 34}, {14, 24, 34, 0}});
    }

    @Test
    void exactDistancesAreNotRounded() throws IOException {
        String file = "DIMENSION:2\nEDGE_WEIGHT_TYPE:EXACT_2D\nNODE_COORD_SECTION\n1 0 0\n2 1.5 2";

        assertThat(distances(read(file))[0][1]).isEqualTo(2.5);
    }

    @Test
    void keepsTheEntriesThatItDoesNotUseAndChecksALeadingCount() throws IOException {
        String file =
                "Berlin 52\nVEHICLES 3\nDIMENSION:2\nSalesmen = 2\nEDGE_WEIGHT_TYPE:EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4";

        assertThat(read("2\n" + file).unusedEntries()).containsExactly("VEHICLES : 3", "SALESMEN : 2");
        assertThatThrownBy(() -> read("3\n" + file)).hasMessageContaining("The DIMENSION is 2, but line 1 counts 3");
    }

    @Test
    void refusesAFullMatrixWithATriangleOfZeros() {
        String file = "TYPE:ATSP\nDIMENSION:3\nEDGE_WEIGHT_FORMAT:FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 4 5 0 0 6 0 0 0";

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("all zeros", "UPPER_ROW");
    }

    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 0 0, 3.2 4.2, 5",
        "CEIL_2D, 0 0, 3.2 4.2, 6",
        "MAN_2D, 0 0, 3.3 -4.3, 8",
        "MAX_2D, 0 0, 3.3 -4.6, 5",
        "ATT, 0 0, 30 40, 16",
        "GEO, 0 0, 0 1.30, 167",
        "GEOM, 0 0, 0 1.5, 166986",
        "FLOOR_2D, 0 0, 3.6 4.6, 5",
        "EUC_3D, 0 0 0, 2 3 6, 7",
        "MAN_3D, 0 0 0, 2 3 6, 11",
        "MAX_3D, 0 0 0, 2 3 6, 6"
    })
    void readsEveryWeightType(String type, String first, String second, long distance) throws IOException {
        String file = "DIMENSION:2\nEDGE_WEIGHT_TYPE:%s\nNODE_COORD_SECTION\n1 %s\n2 %s";

        assertThat(distances(read(file.formatted(type, first, second)))[0][1]).isEqualTo(distance);
    }

    @Test
    void readsTitlesAndCommentsOfSeveralLines() throws IOException {
        String file = "A box\n4 corners\n"
                + Samples.POINTS.replace("TYPE : TSP", "COMMENT : measured\n  in metres, in\n  2024 or so\nTYPE : TSP");

        assertThat(distances(read(file))).isDeepEqualTo(Samples.DISTANCES);
    }

    @Test
    void keepsDirectionsAndFractionsOfAMatrix() throws IOException {
        TsplibInstance instance = read(MATRIX.replace("TSP", "ATSP").replace("0 30 50 40", "0 0.125 50 40"));

        assertThat(instance.tsp().isSymmetric()).isFalse();
        assertThat(distances(instance)[0][1]).isCloseTo(0.125, within(1e-6));
        assertThat(distances(instance)[1][0]).isCloseTo(30, within(1e-6));
    }

    static Stream<String> variants() {
        return Stream.of(
                POINTS.toLowerCase(Locale.ROOT),
                POINTS.replace(" : ", ":"),
                POINTS.replace(" : ", " = "),
                POINTS.replace(" : ", " "),
                POINTS.replace(' ', '\t'),
                POINTS.replace("\n", "\r"),
                POINTS.replace("\n", " \r\n\r\n  "),
                POINTS.replace("\nEOF\n", ""),
                POINTS.replace("EOF\n", "-1\nEOF\n\u001a"),
                POINTS.replace("_SECTION", "_SECTION :"),
                POINTS.replace("30", "3.0e+01").replace("40", "+.4D2"),
                POINTS.replace("TSP", "TSP (someone)\nBEST_KNOWN : 140\n# a remark"),
                POINTS.replace("1 0 0\n", "").replace("EOF", "1.0 0 0 # the first\nEOF"),
                POINTS.replace("30", "30,0").replace("40", "40,000"),
                POINTS.replaceAll("(\\d) ", "$1;").replace("30", "30,0").replace("\n", ";;\n"),
                POINTS.replace("NAME : box\n", ""),
                "4 corners of a box\n*** drawn to scale ***\n\n" + POINTS,
                "NODE_COORD_SECTION\n1 0 0\n2 30 0\n3 30 40\n4 0 40\nEDGE_WEIGHT_TYPE: EUC_2D\nDIMENSION: 4\n",
                MATRIX.replace("DIMENSION : 4\n", "").replace("EOF", "DIMENSION : 4"),
                MATRIX.replace("0\n", "0 ").replace("EOF", ""));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void readsFilesAsFoundInTheWild(String text) throws IOException {
        TsplibInstance instance = read(text);

        assertThat(distances(instance)).isDeepEqualTo(DISTANCES);
        assertThat(instance.name()).isEqualTo("box");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsEveryEncodingPlainOrGzipped(String encoding) throws IOException {
        String text = POINTS.replace("box", "Köln–Bonn");
        for (String mark : encoding.startsWith("UTF") ? new String[] {"", "\uFEFF"} : new String[] {""}) {
            byte[] bytes = (mark + text).getBytes(Charset.forName(encoding));
            for (byte[] file : new byte[][] {bytes, Samples.gzip(bytes)}) {
                assertThat(read(file).name()).isEqualTo("Köln–Bonn");
                assertThat(distances(read(file))).isDeepEqualTo(DISTANCES);
            }
        }
    }

    @Test
    void readsGzipOfSeveralMembers() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (String line : POINTS.split("\n")) {
            file.write(Samples.gzip((line + "\n").getBytes(StandardCharsets.UTF_8)));
        }

        assertThat(distances(read(file.toByteArray()))).isDeepEqualTo(DISTANCES);
    }

    @Test
    void keepsTheFilesNodeNumbers() throws IOException {
        TsplibInstance instance =
                read(POINTS.replace("4 0 40", "0 0 40").replace("EOF", "FIXED_EDGES_SECTION\n0 2\n-1"));

        assertThat(instance.nodeNumber(0)).isZero();
        assertThat(instance.displayY(instance.city(0))).isEqualTo(40);
        assertThat(instance.city(4)).isEqualTo(-1);
        assertThat(instance.tsp().fixedEdges()).isDeepEqualTo(new int[][] {{0, 2}});
    }

    @Test
    void drawsGeographicPointsWithNorthUp() throws IOException {
        TsplibInstance instance = read(POINTS.replace("EUC_2D", "GEO"));

        assertThat(instance.displayX(2)).isEqualTo(40);
        assertThat(instance.displayY(2)).isEqualTo(30);
    }

    @Test
    void overridesTheDistanceFunction() throws IOException {
        String display = MATRIX.replace("EOF", "DISPLAY_DATA_SECTION\n1 0 0\n2 1 0\n3 1 1\n4 0 1");
        String special = POINTS.replace("EUC_2D", "SPECIAL");

        assertThat(distances(read(display))).isDeepEqualTo(DISTANCES);
        assertThat(distances(Tsplib.read(stream(display), "f", Metric.EUCLIDEAN))[0][2])
                .isCloseTo(Math.sqrt(2), within(1e-6));
        assertThat(distances(Tsplib.read(stream(special), "f", Metric.MANHATTAN))[0][2])
                .isEqualTo(70);
        assertThat(distances(read(POINTS).withMetric(Metric.MAXIMUM))[0][2]).isEqualTo(40);
        assertThatThrownBy(() -> Tsplib.read(stream(MATRIX), "f", Metric.EUCLIDEAN))
                .hasMessageContainingAll("line 4", "needs coordinates");
    }
}
