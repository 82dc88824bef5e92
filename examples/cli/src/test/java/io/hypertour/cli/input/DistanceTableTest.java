package io.hypertour.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.hypertour.cli.engine.TourInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistanceTableTest {

    private static final String TABLE = ",A,B,C,D\nA,0,5,7,2.5\nB,5,0,4,8\nC,7,4,0,6\nD,2.5,8,6,0\n";
    private static final double[][] DISTANCES = {{0, 5, 7, 2.5}, {5, 0, 4, 8}, {7, 4, 0, 6}, {2.5, 8, 6, 0}};

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 40})
    void readsEveryLayoutOfNamesAndDiagonal(int size) {
        Random random = new Random(size);
        double[][] matrix = new double[size][size];
        for (int pair = 0; pair < size * size; pair++) {
            matrix[pair / size][pair % size] = pair / size == pair % size ? 0 : (1 + random.nextInt(4000)) / 4.0;
        }
        for (String prefix : List.of("Town ", "")) {
            List<String> names =
                    IntStream.rangeClosed(1, size).mapToObj(i -> prefix + i).toList();
            for (String diagonal : List.of("0", "", "-", "9999")) {
                for (String corner : List.of("", "from/to")) {
                    for (int sides = 0; sides < 4; sides++) {
                        if (sides == 3 && prefix.isEmpty() && corner.equals(diagonal)) {
                            continue;
                        }
                        String text = write(matrix, names, sides % 2 == 1, sides >= 2, corner, diagonal);

                        Reading reading = Reading.of(text);

                        assertThat(reading.distances()).as(text).isDeepEqualTo(matrix);
                        assertThat(reading.sheet().names()).as(text).isEqualTo(sides == 0 ? List.of() : names);
                    }
                }
            }
        }
    }

    private static String write(
            double[][] matrix, List<String> names, boolean above, boolean beside, String corner, String diagonal) {
        StringBuilder text = new StringBuilder();
        if (above) {
            text.append(beside ? corner + "," : "")
                    .append(String.join(",", names))
                    .append('\n');
        }
        for (int from = 0; from < matrix.length; from++) {
            List<String> cells = new ArrayList<>(beside ? List.of(names.get(from)) : List.of());
            for (int to = 0; to < matrix.length; to++) {
                cells.add(from == to ? diagonal : Double.toString(matrix[from][to]));
            }
            text.append(String.join(",", cells)).append('\n');
        }
        return text.toString();
    }

    static Stream<String> variants() {
        return Stream.of(
                TABLE.substring(1),
                TABLE.replace(',', ' '),
                TABLE.replace(',', ';').replace('.', ','),
                TABLE.replace('A', 'X').replace('B', 'Y'),
                TABLE.replace(",A,B,C,D", "km,a.,b.,c.,d."),
                TABLE.replaceAll("(?m)^", ",,"),
                "Road distances\n\n" + TABLE,
                ",D,A,B,C\nA,2.5,0,5,7\nB,8,5,0,4\nC,6,7,4,0\nD,0,2.5,8,6",
                ",A,B,C,D\nA,,5,7,2.5\nB,,,4,8\nC,,,,6\nD",
                ",A,B,C,D\nA,0\nB,5,0\nC,7,4,0\nD,2.5,8,6,0",
                "0\n5,0\n7,4,0\n2.5,8,6,0",
                ",A,B,C,D\nA,0,0,0,0\nB,5,0,0,0\nC,7,4,0,0\nD,2.5,8,6,0",
                "0 5 7 2.5\n0.0 0 4 8\n0 0 0 6\n0 0 0 0",
                ",A,B,C,D\nA,-,5,7,2.5\nB,-,-,4,8\nC,-,-,-,6\nD,-,-,-,-",
                TABLE.replace("D\nA", "D\nunit,min,min,min,min\nA"),
                ",10,20,30,40\n,(km),(km),(km),(km)\n10,0,5,7,2.5\n20,5,0,4,8\n30,7,4,0,6\n40,2.5,8,6,0",
                "4\n0 5 7 2.5\n5 0 4 8\n7 4 0 6\n2.5 8 6 0");
    }

    @ParameterizedTest
    @MethodSource("variants")
    void readsTablesAsPeopleLayThemOut(String text) {
        assertThat(Reading.of(text).distances()).isDeepEqualTo(DISTANCES);
    }

    @ParameterizedTest
    @ValueSource(strings = {",A,B\nA,0,5\nB,5,0", "A,B\n0,5\n5,0", ",5\n5,"})
    void readsATableOfTwo(String text) {
        assertThat(Reading.of(text).distances()[0]).containsExactly(0, 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code,name,A,B,C\nA,Ash,0,5,7\nB,Box,5,0,4\nC,Elm,7,4,0",
                "no,,Elm,Ash,Box\n1,Ash,7,0,5\n2,Box,4,5,0\n3,Elm,0,7,4",
                "town,id,Ash,Box,Elm\nAsh,17,0,5,7\nBox,18,5,0,4\nElm,19,7,4,0",
                "Ash,north,0,5,7\nBox,south,5,0,4\nElm,west,7,4,0",
                "Ash,Box,Elm\nkm,km,km\n0,5,7\n5,0,4\n7,4,0"
            })
    void findsTheNamesAmongSeveralLabels(String text) {
        Reading reading = Reading.of(text);

        assertThat(reading.distances()).isDeepEqualTo(new double[][] {{0, 5, 7}, {5, 0, 4}, {7, 4, 0}});
        assertThat(reading.sheet().names()).containsExactly("Ash", "Box", "Elm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inf", "Infinity", "∞", "-", "—", "x"})
    void aForbiddenLegMakesATourInfeasible(String mark) {
        TourInstance table =
                Reading.of(TABLE.replace("0,4,8", "0," + mark + ",8")).instance();

        assertThat(table.plan(new int[] {0, 1, 2, 3}).feasible()).isFalse();
        assertThat(table.fault(table.plan(new int[] {0, 1, 2, 3})))
                .get()
                .asString()
                .contains("from B to C");
        assertThat(table.plan(new int[] {3, 2, 1, 0}).feasible()).isTrue();
        assertThat(table.plan(new int[] {3, 2, 1, 0}).length()).isEqualTo(6 + 4 + 5 + 2.5);
    }

    @Test
    void optionsSettleWhatTheCellsCannot() {
        String numbered = ",1,2,3\n1,,2,3\n2,2,,4\n3,3,4,";

        Reading.assertRefused(numbered, 1, "name=none or --columns name=1");
        assertThat(Reading.of(numbered, "--columns", "name=none").distances()[0])
                .containsExactly(0, 1, 2, 3);
        assertThat(Reading.of(numbered, "--columns", "name=1").distances()[0]).containsExactly(0, 2, 3);
        assertThat(Reading.of(",1,2,3\n1,,40,50\n2,40,,60\n3,50,60,").distances()[0])
                .containsExactly(0, 40, 50);

        Reading.assertRefused("0,5\n8,0", 1, "--format table or --format places");
        Reading.assertRefused("0,5\n5,0", 1, "--format table or --format places");
        assertThat(Reading.of("0,5\n5,0", "--format", "table").distances()[0]).containsExactly(0, 5);
        assertThat(Reading.of("0,5\n5,0", "--format", "places").distances()[0][1])
                .isBetween(7.07, 7.08);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(TABLE.replace("0,4,8", "0,,8"), 3, "distance from B to C is missing"),
                arguments(TABLE.replace("0,4,8", "0,8"), 3, "distance from B to D is missing"),
                arguments(TABLE.replace("8,6,0", "6,0"), 5, "3 distances, but the table has 4 rows"),
                arguments(TABLE.replace("0,4,8", "0,n/a,8"), 3, "(n/a) is not a finite number. Maybe write inf"),
                arguments(TABLE.replace("0,4,8", "0,-4,8"), 3, "(-4) is negative"),
                arguments(TABLE.replace("0,4,8", "0,4,5,8"), 3, "5 distances, but the table has 4 rows"),
                arguments(TABLE.replace("D,2.5,8,6,0\n", ""), 1, "names 4 cities, but 3 rows"),
                arguments(TABLE.replace("A,0,5,7,2.5\n", ""), 1, "names 4 cities, but 3 rows"),
                arguments(TABLE.replace("\nC,", "\nB,"), 4, "named B, but its column C"),
                arguments("0,1,2,3,4\n1,0,2,3,4\n2,2,0,3,4\n3,3,3,0,4", 1, "5 distances, but the table has 4 rows"),
                arguments(",A,B,C\nA;0;850;1.234\nB;850;0;700\nC;1.234;700;0".replace(',', ';'), 2, "thousands"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesLineAndCause(String text, int line, String cause) {
        Reading.assertRefused(text, line, cause);
    }
}
