package io.hypertour.cli.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.problem.Tsp;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine;

/** What came of reading a sheet. */
record Reading(TourInstance instance, List<String> notes) {

    static Reading of(String text, String... options) {
        return of(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Reading of(byte[] bytes, String... options) {
        return of(new ByteArrayInputStream(bytes), options);
    }

    static Reading of(InputStream in, String... options) {
        InputOptions parsed =
                options.length == 0 ? new InputOptions() : CommandLine.populateCommand(new InputOptions(), options);
        List<String> notes = new ArrayList<>();
        try {
            return new Reading(
                    new SheetReader(SheetReader.cells(new InputFile(in, 0, "my.csv", parsed, notes::add)), parsed)
                            .tour(),
                    notes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assertRefused(String text, int line, String cause, String... options) {
        assertThatThrownBy(() -> of(text, options))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("my.csv, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    Sheet sheet() {
        return instance.sheet().orElseThrow();
    }

    double[][] distances() {
        Tsp tsp = instance.tsp();
        double[][] distances = new double[tsp.size()][tsp.size()];
        for (int from = 0; from < tsp.size(); from++) {
            for (int to = 0; to < tsp.size(); to++) {
                distances[from][to] = tsp.unscale(tsp.distance(from, to));
            }
        }
        return distances;
    }
}
