package io.hypertour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.Tsplib;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"uniform", "clustered"})
    void aSeedDecidesTheCitiesInAFileAndOnStandardOutput(String layout) throws IOException {
        Path file = generate(layout, 5_000);

        assertThat(Tsplib.read(file).tsp().size()).isEqualTo(5_000);
        assertThat(file).hasContent(Invocation.of("generate", layout, 5_000).out());
        assertThat(Invocation.of("generate", layout, 9, "--seed", 2)
                        .out()
                        .lines()
                        .skip(6))
                .doesNotContain(Invocation.of("generate", layout, 9)
                        .out()
                        .lines()
                        .toList()
                        .get(6));
        assertThat(Tsplib.read(generate(layout, 1)).tsp().size()).isOne();
    }

    /** Among n uniform points in an area A, the nearest neighbour is on average √(A / n) / 2 away. */
    @ParameterizedTest
    @CsvSource({"uniform, 0.96, 1.06", "clustered, 0.35, 0.6"})
    void citiesAreAsCloseAsTheirLayoutPredicts(String layout, double least, double most) throws IOException {
        int size = 2_000;
        Tsp tsp = Tsplib.read(generate(layout, size)).tsp();

        double nearest = IntStream.range(0, size)
                .mapToLong(city -> IntStream.range(1, size)
                        .mapToLong(step -> tsp.distance(city, (city + step) % size))
                        .min()
                        .orElseThrow())
                .average()
                .orElseThrow();

        assertThat(nearest / (1e6 / Math.sqrt(size) / 2)).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({
        "generate clusterd 5, Maybe you meant clustered?",
        "generate uniform 0, (0)",
        "generate uniform 3000000000, (3000000000)",
        "generate uniform many, many",
        "generate uniform, 'N'",
        "generate uniform 5 --out a.tsp.gz, .tsp",
        "generate uniform 5 --out no/such/a.tsp, folder does not exist"
    })
    void refusesBadUsage(String commandLine, String cause) {
        Invocation.of((Object[]) commandLine.split(" ")).assertRefused(cause);
    }

    private Path generate(String layout, int size) {
        Path file = folder.resolve(layout + size + ".tsp");
        assertThat(Invocation.of("generate", layout, size, "--out", file)).isEqualTo(new Invocation(0, "", ""));
        return file;
    }
}
