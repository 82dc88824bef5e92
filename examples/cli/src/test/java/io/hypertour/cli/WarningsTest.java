package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import io.hypertour.cli.catalog.Instances;
import io.hypertour.cli.input.InputOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever in a file would change the answer is used, or named. */
class WarningsTest {

    private static final String BOX =
            "DIMENSION: 4/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 30 0/3 30 40/4 0 40/";
    private static final String LOADS = "DEMAND_SECTION/1 0/2 4/3 4/4 4/DEPOT_SECTION/1/-1/";
    private static final String VANS = "TYPE: CVRP/CAPACITY: 8/" + BOX + LOADS;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    }

    static Stream<Arguments> doubts() {
        String clusters = BOX.replace("2 30 0/3 30 40/4 0 40", "2 0.2 0.1/3 30.1 40/4 30.3 40");
        return Stream.of(
                arguments("CAPACITY: 9/" + BOX, "CAPACITY : 9"),
                arguments(BOX + "MTSP_OBJECTIVE: MINMAX", "MTSP_OBJECTIVE : MINMAX"),
                arguments(
                        BOX.replace("1 0 0/2 30 0/3 30 40/4 0 40", "1 70 9/2 70.3 9/3 70.3 9.4/4 70 9.4"),
                        "rounds to 0"),
                arguments(clusters, "rounds to 0"),
                arguments("TYPE: CVRP/CAPACITY: 8/" + clusters + LOADS, "rounds to 0"),
                arguments(BOX.replace("EUC_2D", "GEO").replace("30 40", "30.75 40"), "minutes of 60 or more"),
                arguments("0,3,0,4/3,0,4,5/0,4,0,3/4,5,3,0", "If 0 means no road"),
                arguments("from,to,km/A,B,0/A,C,2/B,C,3", "from A to B is 0"),
                arguments(
                        "DIMENSION: 3/EDGE_WEIGHT_FORMAT: UPPER_ROW/EDGE_WEIGHT_SECTION/0 2 3",
                        "node 1 to node 2 is 0"),
                arguments(
                        "SERVICE_TIME: 2/" + VANS + "SERVICE_TIME_SECTION/1 0/2 2/3 9/4 2",
                        "SERVICE_TIME_SECTION disagree"),
                arguments(VANS + "SERVICE_TIME_SECTION/1 5/2 2/3 9/4 2", "service time of the depot"),
                arguments("VEHICLES: 2/" + VANS + "CAPACITY_SECTION/1 8/2 12", "CAPACITY_SECTION disagree"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("doubts")
    void namesADoubt(String text, String warning) throws IOException {
        assertThat(warnings(text)).singleElement().asString().contains(warning);
    }

    static Stream<String> plainFiles() {
        return Stream.of(
                "AUTHOR: someone/OPTIMUM: 140/" + BOX,
                BOX.replace("EUC_2D", "GEO").replace("30 40", "30.59 40"),
                "0,0,5,4/0,0,5,4/5,5,0,3/4,4,3,0",
                "SERVICE_TIME: 2/" + VANS + "SERVICE_TIME_SECTION/1 0/2 2/3 2/4 2",
                "EDGE_WEIGHT_FORMAT: FUNCTION/" + VANS,
                "CAPACITY: 8/DIMENSION: 4/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: UPPER_ROW/EDGE_WEIGHT_SECTION/"
                        + "0.00001 0.0002 0.0003 0.0004 0.0005 0.0006/" + LOADS);
    }

    @ParameterizedTest
    @MethodSource("plainFiles")
    void isSilentWhereThereIsNoDoubt(String text) throws IOException {
        assertThat(warnings(text)).isEmpty();
    }

    private List<String> warnings(String text) throws IOException {
        List<String> warnings = new ArrayList<>();
        Instances.load(file("my.txt", text), new InputOptions(), warnings::add);
        return warnings;
    }

    @Test
    void warningsGoToStandardErrorAndIntoTheJson() throws IOException {
        Path instance = file("box.tsp", "SALESMEN: 2/" + BOX);
        Path written = folder.resolve("out.json");

        for (Invocation run : List.of(
                Invocation.of("solve", instance, "--json", "--out", written),
                Invocation.of("check", instance, written, "--json"))) {
            assertThat(run.err())
                    .contains("SALESMEN")
                    .isEqualToIgnoringNewLines(
                            "hypertour: " + run.json().at("/warnings/0").asText());
        }
        assertThat(written).content().contains("SALESMEN");
        assertThat(Invocation.of("solve", file("plain.tsp", BOX), "--json")
                        .json()
                        .has("warnings"))
                .isFalse();
    }

    static Stream<Arguments> obstacles() {
        return Stream.of(
                arguments("VEHICLES: 1/" + VANS, "total demand of 12 exceeds the total capacity of 8"),
                arguments(
                        "VEHICLES: 2/" + VANS.replace("CAPACITY: 8", "CAPACITY: 7"),
                        "3 stops each fill more than half"),
                arguments("DISTANCE: 90/" + VANS, "node 3 alone lasts longer than its limit: 100 against 90"),
                arguments(
                        VANS + "TIME_WINDOW_SECTION/1 0 500/2 0 20/3 0 500/4 0 500",
                        "node 2 after its time window: 30 against 20"),
                arguments(
                        "VEHICLES: 2/" + VANS + "TIME_WINDOW_SECTION/1 0 500/2 0 30/3 0 50/4 0 40",
                        "found no plan that keeps every rule"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("obstacles")
    void anInfeasiblePlanSaysWhy(String text, String reason) throws IOException {
        JsonNode json = Invocation.of("solve", file("vans.vrp", text), "--iterations", 3, "--json")
                .json();

        assertThat(json.get("feasible").asBoolean()).isFalse();
        assertThat(json.at("/warnings/0").asText()).contains(reason);
    }

    @Test
    void aTourThatNeedsAForbiddenLegFails() throws IOException {
        Invocation run = Invocation.of(
                "solve", file("star.csv", ",A,B,C,D/A,0,1,2,3/B,1,0,4,inf/C,2,4,0,inf/D,3,inf,inf,0"), "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("\"feasible\":false");
        assertThat(run.err()).contains("forbidden leg from");
    }

    @Test
    void anUnknownRuleIsRefusedWithoutAdviceToDropIt() throws IOException {
        Invocation run = Invocation.of("solve", file("vans.vrp", VANS + "DRAFT_LIMIT_SECTION/1 5"));

        run.assertRefused("DRAFT_LIMIT_SECTION", "another problem");
        assertThat(run.err()).doesNotContain("remove");
    }

    @Test
    void backhaulsMayBeListedByNode() throws IOException {
        Path instance = file("back.vrp", VANS + "BACKHAUL_SECTION/4 -1");

        assertThat(Invocation.of("check", instance, file("last.sol", "Route #1: 1 2 3"))
                        .status())
                .isZero();
        assertThat(Invocation.of("check", instance, file("first.sol", "Route #1: 3 2 1"))
                        .err())
                .contains("collects at node 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 1 3", "0 2 1 3 0", "1 3 2 4"})
    void aSolutionWithOneRouteIsATour(String route) throws IOException {
        JsonNode json = Invocation.of(
                        "check", file("box.tsp", BOX), file("box.sol", "Route #1: " + route + "/Cost 1"), "--json")
                .json();

        assertThat(json.get("tour")).hasToString("[1,3,2,4]");
        assertThat(json.get("length").asInt()).isEqualTo(50 + 40 + 50 + 40);
    }
}
