package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A list of places with demands and times, solved as a vehicle problem. */
class DeliveriesTest {

    /** At a speed of 60, a unit of distance takes a minute. Ash and Box fit one van, and only in that order. */
    private static final String LIST = """
            name,x,y,weight (kg),opens,closes,service (min)
            Ash,30,0,2.5,9:00,9:15,10
            Depot,0,0,,8:00,17:00,
            Box,30,40,1.25,10:30,11:00,5
            Elm,0,-20,3,,,0:15
            """;

    @TempDir
    Path folder;

    private Invocation run(String list, String command, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("list.csv"), list);
        return Invocation.of(
                Stream.concat(Stream.of(command, file), Stream.of(options)).toArray());
    }

    private Invocation withVans(String list, String command, Object... options) throws IOException {
        return run(
                list,
                command,
                Stream.concat(Stream.of(options), Stream.of("--vehicles", 2, "--capacity", 4, "--speed", 60))
                        .toArray());
    }

    @Test
    void keepsLoadsAndWindowsAndWritesTheTimes() throws IOException {
        Path csv = folder.resolve("plan.csv");
        Path svg = folder.resolve("plan.svg");

        JsonNode json = withVans(LIST, "solve", "--iterations", 10, "--json", "--out", csv, "--out", svg)
                .json();

        assertThat(json.get("engine").asText()).isEqualTo("timefold");
        assertThat(json.get("length").asDouble()).isEqualTo(30 + 40 + 50 + 20 + 20);
        assertThat(json.get("routes")).map(JsonNode::toString).containsExactlyInAnyOrder("[1,3]", "[4]");
        assertThat(json.get("names")).map(JsonNode::toString).contains("[\"Ash\",\"Box\"]");
        List<String> rows = Files.readAllLines(csv);
        assertThat(rows.getFirst())
                .endsWith("on_board,route_load,route_length,arrival,service_start,departure,route_return");
        // The van leaves as late as Ash allows, and still waits at Box.
        assertThat(rows)
                .anyMatch(row -> row.contains("Depot") && row.endsWith(",3.75,3.75,120,,,08:45,11:25"))
                .anyMatch(row -> row.contains("Ash") && row.endsWith(",1.25,3.75,120,09:15,09:15,09:25,11:25"))
                .anyMatch(row -> row.contains("Box") && row.endsWith(",0,3.75,120,10:05,10:30,10:35,11:25"))
                .anyMatch(row -> row.contains("Elm") && row.endsWith(",0,3,40,08:20,08:20,08:35,08:55"));
        assertThat(svg)
                .content()
                .contains(">Route 1<", ">Route 2<", "2 stops, load 3.75 of 4, length 120, from 08:45 to 11:25");
        assertThat(withVans(LIST, "check", csv, "--json").json().get("routes")).isEqualTo(json.get("routes"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time window       | 9:00-9:15
            when              | 9 am to 9:15 AM
            Slot              | 2025-03-01 09:00 - 2025-03-01 09:15
            tw_start,tw_end   | 09:00:00,09:15:00
            from,to           | 9h00,9h15
            """)
    void readsWindowsAsPeopleWriteThem(String titles, String cells) throws IOException {
        String list = "name,x,y,qty," + titles + "\nBase,0,0,0\nFar,600,0,1," + cells;
        Path plan = Files.writeString(folder.resolve("plan.sol"), "Route #1: 1");

        assertThat(withVans(list, "check", plan).err())
                .contains("reaches Far after its time window: 10:00 against 09:15");
    }

    @Test
    void placesOnEarthHaveGreatCircleRoutesAndMaps() throws IOException {
        String list = "name,lat,lon,demand\nHub,0,0,0\nEast,0,1,3\nNorth,2,0,3";
        Path geojson = folder.resolve("plan.geojson");
        Path gpx = folder.resolve("plan.gpx");

        JsonNode json = withVans(list, "solve", "--iterations", 3, "--json", "--out", geojson, "--out", gpx)
                .json();

        assertThat(json.get("length").asDouble()).isCloseTo(6371 * Math.toRadians(2 + 4), within(1e-3));
        assertThat(gpx).content().contains("<name>Route 2</name>", "lat=\"2\" lon=\"0\"");
        assertThat(withVans(list, "check", geojson, "--json").json().get("routes"))
                .isEqualTo(json.get("routes"));
    }

    @Test
    void withoutASpeedALegTakesAsLongAsItIs() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.sol"), "Route #1: 1");

        Invocation check = run(
                "name,x,y,due,urgency\nShop,50,0,49,1\nYard,0,0,,", "check", plan, "--vehicles", 1, "--depot", "yard");

        assertThat(check.err()).contains("Shop after its time window: 50 against 49", "Not used: column 5 (urgency)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ash           | Ash      | --capacity 4                | need a speed
            Ash           | Ash      | --vehicles 2 --speed 60     | needs a --capacity
            Ash           | Ash      | --speed 60                  | add --vehicles or --capacity
            Ash           | Ash      | --capacity 2.9 --speed 60   | line 5: The demand (3) is more than
            Ash           | Ash      | --capacity 4 --speed 0      | --speed (0.0)
            weight (kg)   | colour   | --capacity 4 --speed 60     | --columns demand=
            service (min) | volume   | --capacity 4 --speed 60     | could be demand
            9:15          | 8:15     | --capacity 4 --speed 60     | line 2: The time window closes before
            9:15          | 555      | --capacity 4 --speed 60     | line 2: The time window has a plain number
            9:15          | noon     | --capacity 4 --speed 60     | (noon) is no time
            2.5           | -2.5     | --capacity 4 --speed 60     | is negative
            Elm           | depot    | --capacity 4 --speed 60     | second depot
            Depot,0,0,    | Yew,0,0,1 | --capacity 4 --speed 60    | which row is the depot
            """)
    void refusesWhatItCannotTell(String right, String wrong, String options, String cause) throws IOException {
        run(LIST.replace(right, wrong), "solve", (Object[]) options.split(" ")).assertRefused(cause);
    }

    @Test
    void aTerminalGetsEachVehiclesStopsLoadLengthAndTimes() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.sol"), "Route #1: 1 2\nRoute #2: 3");

        String shown = onATerminal(() -> withVans(LIST, "check", plan)).replaceAll(" +", " ");

        assertThat(shown).contains(" Box 0 10:05 10:30 10:35", "1 2 3.75 4 120 08:45 11:25", "2 1 3 4 40 08:00 08:55");
    }

    @Test
    void aTerminalGetsASummaryOfALongTourAndAPipeEveryNode() throws IOException {
        String shown = onATerminal(() -> Invocation.of("solve", "--iterations", 1));

        assertThat(shown)
                .hasLineCount(6)
                .contains("(994 more)", "--out route.csv")
                .doesNotContain("Choices");
        assertThat(Invocation.of("solve", "--iterations", 1).out().lines()).hasSizeGreaterThan(40);
    }

    private interface Command {
        Invocation run() throws IOException;
    }

    private static String onATerminal(Command command) throws IOException {
        System.setProperty("hypertour.terminal.out", "true");
        try {
            return command.run().out();
        } finally {
            System.clearProperty("hypertour.terminal.out");
        }
    }
}
