package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {

    private static final String BOX = """
            DIMENSION: 4
            EDGE_WEIGHT_TYPE: EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 30 0
            3 30 40
            4 0 40
            """;

    private static final String FLEET = "TYPE: CVRP\nCAPACITY: 2\n" + BOX + """
            DEMAND_SECTION
            1 0
            2 1
            3 1
            4 1
            DEPOT_SECTION
            1
            -1
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TYPE: TOUR\nTOUR_SECTION\n1\n3\n2\n4\n-1\n",
                "1 3 2 4",
                "1, 3, 2, 4",
                "[\n 1,\n 3,\n 2,\n 4\n]\n",
                "{\"features\": [{}, {\"properties\": {\"node\": 1}}, {\"properties\": {\"node\": 3}},"
                        + " {\"properties\": {\"node\": 2}}, {\"properties\": {\"node\": 4}}]}",
                " {\"selections\": {\"tour\": 1},\n\"tour\": [1, 3, 2, 4]}",
                "visit,node,x\r\n4,1,0\r\n3,3,0\r\n,,\r\n2,2,0\r\n1,4,0\r\n",
                "\"visit\";\"node\"\n1;1\n2;3\n3;2\n4;4"
            })
    void measuresATourInEveryFormat(String tour) throws IOException {
        Path box = file("box.tsp", BOX);
        Path wide = Files.writeString(folder.resolve("wide"), tour, StandardCharsets.UTF_16);

        assertThat(Invocation.of("check", box, file("tour", tour)).out()).containsPattern("Length +180\\R");
        assertThat(Invocation.of("check", box, wide, "--start", 1, "--end", 4, "--json")
                        .json()
                        .get("length"))
                .hasToString("140");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 2 4 | visited twice",
                "{\"tour\": [1, 2, 2, 4]} | line 1: The stop (2) is visited twice",
                "{\"tour\": [1, 2, 3]} | misses node 4",
                "{\"tour\": [1, 2, 3, 5]} | (5) is not in",
                "{\"tour\": [1, 2.5, 3, 4]} | (2.5) is not a whole number",
                "{\"tour\": [1, 2 | malformed",
                "{\"tour\": null} | no tour",
                "{\"routes\": [[2, 3, 4]]} | needs one tour",
                "Route #1: 1 2~Route #2: 3 | needs one tour",
                "Route #1: 1 2 | misses node 4",
                "visit,node~1,1~2,x | line 3: The stop (x)",
                "visit,node~1,1~2 | line 3",
                "visit,node | misses node 1",
                "<svg/> | no plan"
            })
    void namesWhatIsWrongWithATour(String tour, String cause) throws IOException {
        Invocation.of("check", file("box.tsp", BOX), file("bad", tour.replace('~', '\n')))
                .assertRefused("bad", cause);
    }

    @Test
    void holdsATourAgainstEndsAndFixedEdges() throws IOException {
        Path tour = file("a.tour", "1 2 3 4");
        Path box = file("box.tsp", BOX);
        Path tied = file("tied.tsp", BOX + "FIXED_EDGES_SECTION\n1 3\n-1\n");

        Invocation.of("check", box, tour, "--start", 2).assertRefused("starts at node 1, not at node 2");
        Invocation.of("check", box, tour, "--end", 3).assertRefused("ends at node 4, not at node 3");
        Invocation.of("check", tied, tour).assertRefused("fixed edge from node 1 to node 3");
        Invocation.of("check", tied, tour, "--start", 1, "--end", 3).assertRefused("fixed edges");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Route #1: 1 0 2~Route #2: 3 | line 1: The route goes on to 2 after it is back at the depot",
                "Cost 5~Route #1: 0 1 2 0 | misses node 4, which it would call 3",
                "route,visit,node~1,1,2~2,1,3~1,2,4 | line 4: The route (1) goes on after the rows of another"
            })
    void namesWhatIsWrongWithRoutes(String routes, String cause) throws IOException {
        Invocation.of("check", file("fleet.vrp", FLEET), file("bad", routes.replace('~', '\n')))
                .assertRefused(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "geojson"})
    void notesThatAnOpenPathIsMeasuredAsARoundTrip(String extension) throws IOException {
        Path places = file("places.csv", "name,lat,lon\nWest,0,1\nEast,0,4\nMiddle,0,2\n");
        Path path = folder.resolve("path." + extension);
        Path trip = folder.resolve("trip." + extension);
        Invocation.of("solve", places, "--open", "--out", path);
        Invocation.of("solve", places, "--out", trip);

        assertThat(Invocation.of("check", places, path).err()).contains("open path", "--open");
        for (Invocation run :
                List.of(Invocation.of("check", places, path, "--open"), Invocation.of("check", places, trip))) {
            assertThat(run.status()).isZero();
            assertThat(run.err()).isEmpty();
        }
    }

    @Test
    void tellsWhetherRoutesAreFeasible() throws IOException {
        Path fleet = file("fleet.vrp", FLEET);

        Invocation overloaded = Invocation.of("check", fleet, file("one.sol", "Route #1: 1 2 3\nCost 1\n"));

        Path timed = file(
                "timed.vrp",
                FLEET.replace("CVRP", "VRPTW")
                        .replace(
                                "DEPOT_SECTION",
                                "TIME_WINDOW_SECTION\n1 0 999\n2 0 999\n3 0 60\n4 0 999\nDEPOT_SECTION"));
        Path small = file("small.vrp", "VEHICLES: 2\n" + FLEET);

        assertThat(Invocation.of("check", timed, file("late.sol", "Route #1: 3\nRoute #2: 1 2\n"))
                        .err())
                .contains("Route 2 reaches node 3 after its time window");
        assertThat(Invocation.of("check", small, file("many.sol", "Route #1: 1\nRoute #2: 2\nRoute #3: 3\n"))
                        .err())
                .contains("3 routes, but the fleet allows 2");
        assertThat(overloaded.err()).contains("Route 1 carries more than the capacity");
        assertThat(overloaded.status()).isEqualTo(1);
        assertThat(overloaded.out()).containsPattern("Length +140\\RFeasible +no");
        Invocation.of("check", fleet, file("a.tour", "1 2 3 4")).assertRefused("VRPLIB solution");
        Invocation.of("solve", fleet, "--open").assertRefused("depot");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sol", "csv", "json"})
    void routesContinueFromAFileAndComeBackFromOne(String extension) throws IOException {
        Path fleet = file("fleet.vrp", FLEET);
        Path initial = file("first.sol", "Route #1: 1\nRoute #2: 3 2\n");
        Path out = folder.resolve("routes." + extension);

        JsonNode solved = Invocation.of("solve", fleet, "--initial", initial, "--iterations", 1, "--out", out, "--json")
                .json();
        JsonNode checked = Invocation.of("check", fleet, out, "--json").json();

        assertThat(checked.get("length")).hasToString("180");
        assertThat(checked.get("routes")).hasToString("[[2],[4,3]]").isEqualTo(solved.get("routes"));
    }

    @ParameterizedTest
    @CsvSource({"tsplib/pr1002.tsp, tsplib/pr1002.opt.tour, 259045", "vrptw/C1_10_1.vrp, vrptw/C1_10_1.sol, 42444.8"})
    void publishedPlansMeasureWhatIsPublished(String instance, String plan, double length) throws IOException {
        Path data = SharedData.folder();

        JsonNode json = Invocation.of("check", data.resolve(instance), data.resolve(plan), "--json")
                .json();

        assertThat(json.get("length").asDouble()).isEqualTo(length);
        assertThat(json.get("gap").asDouble()).isZero();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
