package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --start}, {@code --end}, {@code --open} and {@code --initial}, against brute force. */
class RouteOptionsTest {

    private static final int SIZE = 7;
    private static final int FREE = 0;

    private record Ends(int start, int end, boolean open) {
        String options() {
            return (start == FREE ? "" : " --start " + start)
                    + (end == FREE ? "" : " --end " + end)
                    + (open && end == FREE ? " --open" : "");
        }

        boolean allow(List<Integer> tour) {
            return (start == FREE || tour.getFirst() == start) && (end == FREE || tour.getLast() == end);
        }
    }

    private static final List<Ends> ALL_ENDS = List.of(
            new Ends(4, FREE, false),
            new Ends(FREE, FREE, true),
            new Ends(4, FREE, true),
            new Ends(FREE, 1, true),
            new Ends(6, 2, true));

    @TempDir
    Path folder;

    private long[][] distances;

    @ParameterizedTest
    @CsvSource({
        "core, auto, 20, true",
        "jenetics, auto, 20, true",
        "timefold, auto, 20, true",
        "timefold, mcf-abc, 20, true",
        "jenetics, plugin, 20, true",
        "timefold, plugin, 5, false",
        "jenetics, native, 50, false",
        "timefold, native, 5, false"
    })
    void everyEngineHonoursTheEnds(String engine, String algorithm, int iterations, boolean optimal)
            throws IOException {
        for (boolean symmetric : List.of(true, false)) {
            Path file = matrix(SIZE, symmetric);
            for (Ends ends : ALL_ENDS) {
                JsonNode json = solve(
                        file,
                        "--engine " + engine + " --algorithm " + algorithm + " --iterations " + iterations
                                + ends.options());

                List<Integer> tour = tour(json);
                assertThat(tour).as(ends.options()).containsExactlyInAnyOrderElementsOf(nodes(SIZE));
                assertThat(ends.allow(tour)).as(ends.options()).isTrue();
                assertThat(json.get("source").asText()).isEqualTo("search");
                assertThat(json.get("open").asBoolean()).isEqualTo(ends.open());
                assertThat(json.get("length").asLong()).isEqualTo(length(tour, ends.open()));
                if (optimal) {
                    assertThat(length(tour, ends.open())).as(ends.options()).isEqualTo(shortest(nodes(SIZE), 0, ends));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "jenetics", "timefold"})
    void theSmallestPathsHaveEndsToo(String engine) throws IOException {
        assertThat(tour(solve(matrix(1, true), "--open --start 1 --engine " + engine)))
                .containsExactly(1);
        assertThat(tour(solve(matrix(2, true), "--end 1 --engine " + engine))).containsExactly(2, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "core, auto, tour",
        "jenetics, auto, csv",
        "timefold, auto, json",
        "jenetics, plugin, tsv",
        "timefold, plugin, tour",
        "jenetics, native, json",
        "timefold, native, csv",
        "timefold, native-greedy, tour"
    })
    void oneStepFromAGoodTourIsNoWorse(String engine, String algorithm, String extension) throws IOException {
        Path file = matrix(60, false);
        Path good = folder.resolve("good." + extension);
        for (String ends : List.of(" --start 9", " --start 9 --end 3")) {
            long before = solve(file, "--iterations 30" + ends, "--out", good)
                    .get("length")
                    .asLong();
            String search = "--engine " + engine + " --algorithm " + algorithm + " --iterations 1" + ends;

            JsonNode json = solve(file, search, "--initial", good);

            assertThat(json.get("length").asLong()).isLessThanOrEqualTo(before);
            assertThat(json.get("source").asText()).isEqualTo("search");
        }
    }

    @Test
    void placesGoInByNameAndComeOutAsRowsThatCanBeReadAgain() throws IOException {
        Path places = Files.writeString(folder.resolve("places.csv"), "West,0,100\nEast,0,103\nMiddle,0,101\n");
        Path rows = folder.resolve("rows.csv");

        Invocation run =
                Invocation.of("solve", places, "--columns=lat=2,lon=3", "--start", "east", "--open", "--out", rows);

        // Three degrees of the equator.
        assertThat(run.out()).contains("East > Middle > West").containsPattern("Length +333\\.58\\d* km");
        assertThat(Files.readString(rows)).startsWith("visit,node,name,latitude,longitude,distance_to_next");
        assertThat(Invocation.of("check", places, "--columns=lat=2,lon=3", rows, "--end", "West")
                        .out())
                .contains(" 333.58");
        assertThat(solve(rows, "--end East").get("names")).hasToString("[\"West\",\"Middle\",\"East\"]");
    }

    @Test
    void theRouteThroughATableIsNotMistakenForPlaces() throws IOException {
        Path rows = folder.resolve("rows.csv");
        solve(matrix(SIZE, true), "--iterations 1", "--out", rows);

        Invocation.of("solve", rows).assertRefused("--initial");
    }

    @Test
    void theInitialTourIsAnInputAndStays() throws IOException {
        Path tour = Files.writeString(folder.resolve("a.tour"), "1 2 3");

        Invocation.of("solve", matrix(3, true), "--initial", tour, "--out", tour)
                .assertRefused("overwrite");
    }

    private static JsonNode solve(Path file, String options, Object... more) throws IOException {
        return Invocation.of(Stream.of(new Object[] {"solve", file, "--json"}, options.split(" ", -1), more)
                        .flatMap(Arrays::stream)
                        .toArray())
                .json();
    }

    private static List<Integer> tour(JsonNode json) {
        return json.get("tour").valueStream().map(JsonNode::asInt).toList();
    }

    private static List<Integer> nodes(int size) {
        return IntStream.rangeClosed(1, size).boxed().collect(Collectors.toCollection(ArrayList::new));
    }

    private long shortest(List<Integer> tour, int settled, Ends ends) {
        if (settled == tour.size()) {
            return ends.allow(tour) ? length(tour, ends.open()) : Long.MAX_VALUE;
        }
        long shortest = Long.MAX_VALUE;
        for (int i = settled; i < tour.size(); i++) {
            Collections.swap(tour, settled, i);
            shortest = Math.min(shortest, shortest(tour, settled + 1, ends));
            Collections.swap(tour, settled, i);
        }
        return shortest;
    }

    private long length(List<Integer> tour, boolean open) {
        return IntStream.range(0, tour.size() - (open ? 1 : 0))
                .mapToLong(i -> distances[tour.get(i) - 1][tour.get((i + 1) % tour.size()) - 1])
                .sum();
    }

    private Path matrix(int size, boolean symmetric) throws IOException {
        Random random = new Random(size);
        distances = new long[size][size];
        StringBuilder text = new StringBuilder("DIMENSION: " + size
                + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                distances[from][to] = symmetric && to < from ? distances[to][from] : random.nextInt(1, 1000);
                text.append(distances[from][to]).append('\n');
            }
        }
        return Files.writeString(folder.resolve("matrix.tsp"), text);
    }
}
