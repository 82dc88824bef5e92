package io.hypertour.tsplib;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.problem.Tsp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedInstancesTest {

    @Test
    void everyInstanceLoads() throws IOException {
        for (Path file : files("tsplib", ".tsp")) {
            Tsp tsp = Tsplib.read(file).tsp();
            assertThat(tsp.isSymmetric()).as("%s", file).isTrue();
            assertThat(file.getFileName().toString()).contains(Integer.toString(tsp.size()));
        }
        for (Path file : files("atsp", ".atsp")) {
            assertThat(Tsplib.read(file).tsp().isSymmetric()).as("%s", file).isFalse();
        }
    }

    @Test
    void everyOptimalTourMeasuresItsOptimum() throws IOException {
        List<String> optima = Files.readAllLines(SharedData.folder().resolve("optima.tsv"));
        for (Path tour : files("tsplib", ".opt.tour")) {
            String name = tour.getFileName().toString().replace(".opt.tour", "");
            TsplibInstance instance = Tsplib.read(tour.resolveSibling(name + ".tsp"));

            assertThat(name + "\t" + instance.tsp().length(Tsplib.readTour(tour, instance)))
                    .isIn(optima);
        }
    }

    @ParameterizedTest
    @CsvSource({"pcb442, 221440", "gr666, 423710", "att532, 309636"})
    void canonicalToursMeasureAsTheSpecificationSays(String name, long length) throws IOException {
        Tsp tsp = Tsplib.read(SharedData.folder().resolve("tsplib/" + name + ".tsp"))
                .tsp();

        assertThat(tsp.length(IntStream.range(0, tsp.size()).toArray())).isEqualTo(length);
    }

    @Test
    void linhp318HasItsFixedEdge() throws IOException {
        assertThat(Tsplib.read(SharedData.folder().resolve("tsplib/linhp318.tsp"))
                        .tsp()
                        .fixedEdges())
                .isDeepEqualTo(new int[][] {{0, 213}});
    }

    private static List<Path> files(String folder, String suffix) throws IOException {
        try (Stream<Path> listing = Files.list(SharedData.folder().resolve(folder))) {
            List<Path> files =
                    listing.filter(file -> file.toString().endsWith(suffix)).toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }
}
