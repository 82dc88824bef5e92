package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solving files that are not TSPLIB, from the command line to the tour. */
class SolveSheetsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"china_cr.csv, ;, 0, 2, 1", "us_capitals.tsv, '\t', 0, 2, 3", "gb_cities.csv, ',', 1, 1, 2"})
    void solvesPublishedPlacesInKilometres(String name, String separator, int headers, int latitude, int longitude)
            throws IOException {
        Path file = SharedData.folder().resolve("places").resolve(name);
        List<String[]> rows = Files.readAllLines(file).stream()
                .skip(headers)
                .map(line -> line.split(separator, -1))
                .toList();

        JsonNode json = solve(file).json();

        int[] tour = tour(json, rows.size());
        double length = 0;
        for (int i = 0; i < tour.length; i++) {
            String[] from = rows.get(tour[i] - 1);
            String[] to = rows.get(tour[(i + 1) % tour.length] - 1);
            double cosine = Math.sin(radians(from[latitude])) * Math.sin(radians(to[latitude]))
                    + Math.cos(radians(from[latitude]))
                            * Math.cos(radians(to[latitude]))
                            * Math.cos(radians(from[longitude]) - radians(to[longitude]));
            length += 6371 * Math.acos(Math.min(1, cosine));
        }
        assertThat(json.get("length").asDouble()).isCloseTo(length, within(0.01));
    }

    @Test
    void solvesAPublishedTable() throws IOException {
        Path file = SharedData.folder().resolve("places/european_cities_matrix.csv");
        List<String> lines = Files.readAllLines(file);

        JsonNode json = solve(file).json();

        int[] tour = tour(json, 24);
        double length = IntStream.range(0, 24)
                .mapToDouble(i -> Double.parseDouble(lines.get(tour[i]).split(";", -1)[tour[(i + 1) % 24] - 1]))
                .sum();
        assertThat(json.get("length").asDouble()).isCloseTo(length, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "jenetics", "timefold"})
    void everyEngineFindsTheWayAlongTheEquator(String engine) throws IOException {
        Path file = write("Stops\n\nname,lat,lon\nA,0,179\nB,0,-178\n\nC,0,178\nD,0,-179\nD,0,-179\n");

        Invocation run = Invocation.of("solve", file, "--engine", engine, "--iterations", 3, "--json");

        assertThat(run.json().get("length").asDouble()).isCloseTo(6371 * Math.toRadians(8), within(1e-6));
        assertThat(tour(run.json(), 5)).hasSize(5);
        assertThat(run.err()).contains("line 1 (Stops)");
    }

    @Test
    void aDoubtIsOneMessageAndAnOptionSettlesIt() throws IOException {
        Path file = write("Trip\nParis,48.25,2.25\nLyon,45.25,6.25\n");

        solve(file).assertRefused(file + ", line 2: ", "--columns lat=2,lon=3");
        assertThat(Invocation.of("solve", file, "--columns", "x,y", "--json")
                        .json()
                        .get("length")
                        .asDouble())
                .isEqualTo(10);
        assertThat(Invocation.of("solve", file, "--distance", "manhattan", "--json")
                        .json()
                        .get("length")
                        .asDouble())
                .isEqualTo(14);
    }

    @Test
    void theContentDecidesBetweenTsplibAndASheet() throws IOException {
        String nodes = "1 0 0\n2 1.2 0\n";

        assertThat(solve(write("Name: a pair\ntype x y\n" + nodes))
                        .json()
                        .get("length")
                        .asDouble())
                .isEqualTo(2.4);
        assertThat(solve(write("node_coord_section\n" + nodes + "dimension 2\nedge_weight_type: euc_2d"))
                        .json()
                        .get("length")
                        .asDouble())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"--format, 'places, table, edges, tsplib'", "--decimal, 'point, comma'", "--encoding, windows-1251"})
    void aWrongOptionShowsRightOnes(String option, String choices) {
        Invocation.of("solve", "stops.csv", option, "other").assertRefused(option, "other", choices);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("stops.txt"), text);
    }

    private static Invocation solve(Path file) {
        return Invocation.of("solve", file, "--algorithm", "chained-lk", "--iterations", 1, "--json");
    }

    private static int[] tour(JsonNode json, int rows) {
        int[] tour = json.get("tour").valueStream().mapToInt(JsonNode::asInt).toArray();
        assertThat(tour)
                .containsExactlyInAnyOrder(IntStream.rangeClosed(1, rows).toArray());
        return tour;
    }

    private static double radians(String degrees) {
        return Math.toRadians(Double.parseDouble(degrees));
    }
}
