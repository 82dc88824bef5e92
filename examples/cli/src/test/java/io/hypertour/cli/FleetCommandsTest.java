package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** In the tables, a slash stands for a line break. */
class FleetCommandsTest {
    /** The windows force one vehicle to go A, C, A, C, for 220. Two vehicles drive 60 and 80. */
    private static final String TWO_ARE_SHORTER = """
            2 5 1
            0 0 0 0 0 1000 0 0 0
            1 0 30 1 0 40 0 0 2
            2 0 30 -1 200 210 0 1 0
            3 40 0 1 100 110 0 0 4
            4 40 0 -1 300 310 0 3 0
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    }

    private static double cost(JsonNode json) {
        return json.get(json.has("cost") ? "cost" : "length").asDouble();
    }

    @ParameterizedTest
    @EnumSource
    void solvesEachKindAndReadsBackWhatItWrites(SmallFleet kind) throws IOException {
        Path instance = write("small.txt", kind.text());
        List<Path> files = Stream.of("a.sol", "a.csv", "a.json", "a.svg")
                .map(folder::resolve)
                .toList();
        Stream<String> outputs = files.stream().map(file -> "--out=" + file);

        JsonNode solved = Invocation.of(
                        Stream.concat(Stream.of("solve", instance, "--iterations=300", "--json"), outputs)
                                .toArray())
                .json();

        assertThat(solved.get("feasible").asBoolean()).isTrue();
        assertThat(cost(solved)).isEqualTo(kind.bestCost());
        for (Path file : files.subList(0, 3)) {
            JsonNode checked = Invocation.of("check", instance, file, "--json").json();
            for (String field : List.of("routes", "vehicles", "length", "cost")) {
                assertThat(checked.get(field)).as("%s in %s", field, file).isEqualTo(solved.get(field));
            }
        }
        JsonNode continued = Invocation.of("solve", instance, "--initial", files.get(0), "--iterations=1", "--json")
                .json();
        assertThat(cost(continued)).isEqualTo(kind.bestCost());
    }

    @ParameterizedTest
    @CsvSource({"native", "native-greedy", "native-tuned", "plugin"})
    void timefoldsLocalSearchLeavesOutStopsThatDoNotPay(String algorithm) throws IOException {
        Path instance = write("small.vrp", SmallFleet.PRIZES.text());

        Invocation solved = Invocation.of("solve", instance, "--algorithm", algorithm, "--iterations=50");

        assertThat(solved.out()).containsPattern("Visits +1 of 3 stops\\s+Length +60\\s+Cost +75\\s");
    }

    @Test
    void theSelectionParameterSetsTheRuleForVehicles() throws IOException {
        String places = new Random(1)
                .ints(40, 0, 1_000_000)
                .mapToObj(place -> place / 1_000 + "," + place % 1_000 + ",1")
                .collect(Collectors.joining("/", "x,y,demand/500,500,0/", ""));
        Path instance = write("places.csv", places);

        JsonNode byDefault = solveUnder("auto", instance).json().get("selections");
        JsonNode random = solveUnder("Random", instance).json().get("selections");

        assertThat(solveUnder("proportional-choice-function", instance).json().get("selections"))
                .isEqualTo(byDefault);
        assertThat(unevenness(random)).isLessThan(2);
        assertThat(unevenness(byDefault)).isGreaterThan(5);
        solveUnder("best", instance).assertRefused("best", "bandit");
    }

    private static Invocation solveUnder(String selection, Path instance) {
        return Invocation.of(
                "solve", instance, "--capacity=8", "--iterations=300", "--json", "--param", "selection=" + selection);
    }

    /** Returns how many times as often the commonest of the surrogate's actions ran as the rarest. */
    private static double unevenness(JsonNode selections) {
        var counts = selections.properties().stream()
                .filter(action -> action.getKey().startsWith("SURROGATE_"))
                .mapToDouble(action -> action.getValue().asDouble())
                .summaryStatistics();
        return counts.getMax() / counts.getMin();
    }

    @Test
    void aPlanMayServeNoStop() throws IOException {
        Path instance = write("small.vrp", SmallFleet.PRIZES.text().replace("2 0\n3 10", "2 1\n3 10"));

        for (String name : List.of("a.sol", "a.csv", "a.json")) {
            Path plan = folder.resolve(name);
            Invocation.of(
                            "solve",
                            instance,
                            "--iterations=20",
                            "--json",
                            "--out",
                            plan,
                            "--out",
                            folder.resolve("a.svg"))
                    .json();
            assertThat(cost(Invocation.of("check", instance, plan, "--json").json()))
                    .isEqualTo(16);
        }
    }

    @Test
    void putsTheFewestVehiclesFirstOnRequest() throws IOException {
        Path instance = write("pairs.txt", TWO_ARE_SHORTER);
        Path start = write("two.sol", "Route 1: 1 2/Route 2: 3 4");

        Invocation shortest = Invocation.of("solve", instance, "--initial", start, "--iterations=300");
        Invocation fewest = Invocation.of(
                "solve",
                instance,
                "--initial",
                start,
                "--iterations=300",
                "--algorithm=native-tuned",
                "--fewest-vehicles");

        assertThat(shortest.out()).containsPattern("Vehicles +2\\s+Length +140\\s");
        assertThat(fewest.out()).containsPattern("Vehicles +1\\s+Length +220\\s");
        Invocation.of("solve", "--fewest-vehicles").assertRefused("no vehicles");
        Invocation.of("solve", write("prizes.vrp", SmallFleet.PRIZES.text()), "--fewest-vehicles")
                .assertRefused("optional stops");
    }

    @Test
    void benchComparesCostsAndCountsVehicles() throws IOException {
        Path results = folder.resolve("results.jsonl");
        Path mixed = write("mixed.vrp", SmallFleet.MIXED.text());
        Path pairs = write("pairs.txt", TWO_ARE_SHORTER);

        assertThat(bench(mixed, results, "--algorithm=auto")).contains("mixed timefold/auto seed 1: 260,");
        assertThat(bench(pairs, results, "--algorithm=native-tuned", "--fewest-vehicles"))
                .contains("pairs timefold/native-tuned seed 1: 1 vehicle, 220,");
        assertThat(Invocation.of("report", results, "--out", folder.resolve("report"))
                        .out())
                .contains("Fewest vehicles");
    }

    private static String bench(Path instance, Path results, String... options) {
        Stream<Object> common =
                Stream.of("bench", instance, "--results", results, "--iterations=300", "--seeds=1", "--no-warm-up");
        return Invocation.of(Stream.concat(common, Stream.of(options)).toArray())
                .err();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MIXED|Route 2: 3/Route 3: 1 2|1|Route 3 carries more than the capacity",
                "MIXED|Route 4: 1 2 3|2|The vehicle (4) is not in the fleet",
                "MIXED|Route 1: 1/Route 1: 2 3|2|line 2: The vehicle (1) has a second route",
                "MIXED|{\"routes\":[[2,3,4]],\"vehicles\":[1,2]}|2|1 routes but 2 vehicles",
                "DEPOTS|Route 1: 0 2/Route 2: 3|2|The vehicle (1) has its depot at node 4",
                "SHIFTS|Route 1: 1 2/Route 2: 3|1|Route 1 lasts longer than its limit",
                "BARRED|Route 1: 1 2 3|1|Route 1 serves node 2, which its vehicle may not",
                "PRIZES|Route 1: 2 3|2|misses node 2",
                "BACKHAULS|Route 1: 1 2 3|1|delivers to node 4 after it has collected",
                "BACKHAULS|Route 1: 1 3/Route 2: 2|1|Route 2 collects at node 3 before it has delivered",
                "ROUTE_LENGTH|Route 1: 1 2 3|1|lasts longer than its limit",
                "DISTANCE_LIMIT|Route 1: 1 2 3|1|is longer than its limit",
                "SOLOMON|Route 1: 1 2 3|1|reaches node 2 after its time window",
                "LI_LIM|Route 1: 2 1 4 3|1|delivers to node 4 without having picked up at node 3",
                "LI_LIM|Route 1: 2 4/Route 2: 3 1|1|without having picked up",
                "LI_LIM|Route 1: 2 3 4 1|1|carries more than the capacity"
            })
    void checkNamesTheFault(SmallFleet kind, String plan, int status, String fault) throws IOException {
        Invocation checked = Invocation.of("check", write("small.txt", kind.text()), write("plan", plan));

        assertThat(checked.status()).isEqualTo(status);
        assertThat(checked.err()).contains(fault);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MIXED|VEHICLES : 3|VEHICLES : 4|line 8: There are 4 VEHICLES, but the CAPACITY_SECTION has 3 rows",
                "MIXED|VEHICLES : 3|COMMENT : none|without its VEHICLES",
                "MIXED|2 10/|1 10/|line 11: The vehicle (1) has a second row",
                "MIXED|2 10/|7 10/|line 11: The vehicle (7)",
                "MIXED|2 10/|2 10 5/|line 11: Expected a vehicle's number and 1 value",
                "MIXED|2 1.5|2 -1.5|line 15: The cost (-1.5)",
                "MIXED|2 2/|2 0/|line 7: The capacity (0)",
                "MIXED|FIXED_COST|RELOAD_DEPOT|line 9: The keyword (VEHICLES_RELOAD_DEPOT_SECTION) is not supported",
                "DEPOTS|1 4/|1 3/|line 7: The node (3) is not in the DEPOT_SECTION",
                "DEPOTS|/1/4/|/1/1/|The depot (1) is named twice",
                "BARRED|2 2 4|2 2 9|line 8: The node (9) is not a customer",
                "BARRED|2 2 4|2 2|No vehicle may serve node 4",
                "PRIZES|3 10|3 -10|line 8: The prize (-10.0) is negative",
                "BACKHAULS|VRPB|CVRP|line 5: Backhauls are read only under TYPE : VRPB",
                "BACKHAULS|3 2/4 0|3 2/4 1|line 9: Node 4 has a demand too",
                "ROUTE_LENGTH|DISTANCE : 150|DISTANCE : -1|line 5: The limit (-1.0)",
                "MATRIX|FULL_MATRIX|LOWER_ROW|takes 6 weights but there are 16",
                "MATRIX|4.5|1e9|The weight (1000000000) from node 1 to node 2 is above 1e8",
                "MATRIX|EXPLICIT|EUC_2D|would leave this matrix unused",
                "SOLOMON|55    10|55|line 12: Expected 7 numbers",
                "SOLOMON|55|5x|line 12: The value (5x)",
                "SOLOMON|2     40|5     40|line 12: The node number (5) should be 2",
                "LI_LIM|2 5 1|2 5 2|line 1: The speed (2)",
                "LI_LIM|2 5 1|2 2 1|line 3: The demand (-3)",
                "LI_LIM|0 0 4/|0 0 1/|line 5: Node 3 names node 1, which does not name it",
                "LI_LIM|0 0 4/|0 0 0/|line 5: Node 3 must name either",
                "LI_LIM|4 40 0 -3|4 40 0 -2|line 5: The demand of a pickup (3)"
            })
    void namesTheLineAndCauseOfAMistake(SmallFleet kind, String right, String wrong, String cause) throws IOException {
        String text = kind.text().replace('\n', '/');
        assertThat(text).contains(right);

        Invocation.of("solve", write("small.txt", text.replace(right, wrong))).assertRefused("small.txt, line", cause);
    }

    @Test
    void refusesCostsThatCouldOverflow() throws IOException {
        String text = SmallFleet.MIXED.text().replace("2 1.5", "2 1e8").replace("40 30", "1e8 30");

        Invocation.of("solve", write("small.vrp", text)).assertRefused("could overflow");
    }

    /** The factor turns the unit of the instance's file into that of its solution. */
    @ParameterizedTest
    @CsvSource({"hfvrp,0.01", "mdvrptw,1000", "sdvrptw,1000", "pcvrptw,10", "vrpb,1", "vrptw,1", "xxl,1"})
    void checkReproducesThePublishedCosts(String kind, double factor) throws IOException {
        List<Path> solutions;
        try (Stream<Path> files = Files.list(SharedData.folder().resolve("fleets/" + kind))) {
            solutions = files.filter(file -> file.toString().endsWith(".sol")).toList();
        }
        assertThat(solutions).isNotEmpty();
        for (Path solution : solutions) {
            String instance = solution.toString().replaceFirst("sol$", "vrp");
            double published =
                    Double.parseDouble(Files.readAllLines(solution).getLast().replaceFirst("Cost:?", ""));

            JsonNode checked =
                    Invocation.of("check", instance, solution, "--json").json();

            assertThat(cost(checked) * factor).as(instance).isCloseTo(published, within(0.005));
            assertThat(checked.get("gap").asDouble()).as(instance).isZero();
        }
    }

    /** These solutions state no cost, so the test adds up their legs. */
    @ParameterizedTest
    @CsvSource({"lr1_4_6,23", "lr2_4_2,7", "lrc1_4_2,31"})
    void checkAcceptsTheRecordsOfPickupAndDelivery(String name, int vehicles) throws IOException {
        Path instance = SharedData.folder().resolve("fleets/pdptw/" + name + ".txt");
        Path solution = instance.resolveSibling(name + ".sol");
        List<double[]> nodes = Files.readAllLines(instance).stream()
                .skip(1)
                .map(FleetCommandsTest::numbers)
                .toList();
        double length = 0;
        for (String route : Files.readAllLines(solution)) {
            double[] at = nodes.getFirst();
            for (double stop : numbers(route.substring(route.indexOf(':') + 1) + " 0")) {
                double[] next = nodes.get((int) stop);
                length += Math.hypot(next[1] - at[1], next[2] - at[2]);
                at = next;
            }
        }

        JsonNode checked = Invocation.of("check", instance, solution, "--fewest-vehicles", "--json")
                .json();

        assertThat(cost(checked)).isCloseTo(length, within(0.005));
        assertThat(checked.get("routes")).hasSize(vehicles);
        assertThat(checked.get("optimumVehicles").asInt()).isEqualTo(vehicles);
        assertThat(checked.get("gap").asDouble()).isZero();
    }

    private static double[] numbers(String line) {
        return Stream.of(line.strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
