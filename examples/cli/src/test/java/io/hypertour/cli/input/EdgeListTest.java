package io.hypertour.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {

    private static final String EDGES = "from,to,cost\nA,B,1.5\nA,C,2\nB,C,3\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                EDGES,
                EDGES + "B,A,1.5\nA,B,1.5\nC,C,\n",
                "X,Y,1.5\nX,Z,2\nY,Z,3",
                "A B 1,5\nC A 2\nB C 3",
                "1,2,1.5\n1,3,2\n2,3,3",
                "3\n1 2 1.5\n1 3 2\n2 3 3",
                "3 3\n1 2 1.5\n1 3 2\n2 3 3",
                "id,a,b,metres\n1,7,8,1.5\n2,7,9,2\n3,8,9,3",
                "Depot,1,1.5\nDepot,2,2\n1,2,3",
                "Roads\ncity1;city2;km\nA;B;1,5\nA;C;2\nB;C;3",
                "km,road,Origin,Destination\n1.5,M1,A,B\n2,M2,A,C\n3,M3,B,C",
                "from,to,price\nZ\u00FCrich,B,1.5\nZu\u0308rich,C,2\nB,C,3"
            })
    void aCostGivenOnceHoldsBothWays(String text) {
        assertThat(Reading.of(text).distances()).isDeepEqualTo(new double[][] {{0, 1.5, 2}, {1.5, 0, 3}, {2, 3, 0}});
    }

    @Test
    void keepsDirectionsAndNames() {
        Reading reading = Reading.of(EDGES + "B,A,4\nC,A,5\nC,B,6");

        assertThat(reading.distances()).isDeepEqualTo(new double[][] {{0, 1.5, 2}, {4, 0, 3}, {5, 6, 0}});
        assertThat(reading.sheet().names()).containsExactly("A", "B", "C");
    }

    @Test
    void numberedCitiesKeepTheirNumbers() {
        Reading reading = Reading.of("from,to,cost\n10,9,1\n10,0,2\n9,0,3");

        assertThat(IntStream.range(0, 3).map(reading.instance()::nodeNumber)).containsExactly(0, 9, 10);
        assertThat(reading.distances()[0]).containsExactly(0, 3, 2);
    }

    @Test
    void columnsChooseAmongCosts() {
        String text = "from,to,distance,time\nA,B,5,7";

        Reading.assertRefused(text, 1, "Both column 3 (distance) and column 4 (time)");
        assertThat(Reading.of(text, "--columns", "cost=time").distances()[0][1]).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "11 12 5.5 7.5\n11 13 6.5 8.5\n12 13 4.5 9.5",
                "p,q,r,s\nAsh,Box,5.5,7.5\nAsh,Elm,6.5,8.5\nBox,Elm,4.5,9.5"
            })
    void edgesWithTwoCostsAreNoPlaces(String text) {
        Reading.assertRefused(text, 1, "--columns cost=3, or give --format places");

        Reading reading = Reading.of(text, "--columns", "cost=4");

        assertThat(reading.distances()[0]).containsExactly(0, 7.5, 8.5);
        assertThat(reading.notes()).anyMatch(note -> note.contains("Not used: column 3"));
    }

    static Stream<Arguments> faults() {
        String chain = IntStream.range(0, 50_000)
                .mapToObj(i -> "n" + i + ",n" + (i + 1) + ",1\n")
                .collect(Collectors.joining());
        return Stream.of(
                arguments(EDGES.replace("B,C,3\n", ""), 2, "No row gives the cost from B to C"),
                arguments(EDGES.replace("B,C,3", "B,A,1.5\nC,A,2"), 2, "No row gives the cost from B to C"),
                arguments("1,2,5\n1,3,5\n1,4,5\n2,3,5\n3,4,5", 1, "No row gives the cost from 2 to 4"),
                arguments(EDGES + "B,A,4\nC,A,2", 4, "from C to B. The way back cannot stand in"),
                arguments(EDGES + "A,C,9", 5, "from A to C differs from that on line 3"),
                arguments(EDGES.replace("A,C,2", "A,C,"), 3, "cost from A to C is missing"),
                arguments(EDGES.replace("A,C,2", "A,,2"), 3, "city in column 2 (to) is missing"),
                arguments(EDGES.replace("A,C,2", "A,C,-2"), 3, "negative"),
                arguments(EDGES.replace("1.5", "1,5"), 2, "4 cells"),
                arguments("1,2,5\n2,3,4\n3,1,7", 1, "--format edges or --format places"),
                arguments(chain, 1, "from n0 to n2"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("faults")
    void namesLineAndCause(String text, int line, String cause) {
        Reading.assertRefused(text, line, cause);
    }
}
