package io.hypertour.tsplib;

import io.hypertour.problem.Tsp;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;

/** Small files and ways to read them. */
final class Samples {

    /** The corners of a 3 by 4 rectangle, on lines 6 to 9. */
    static final String POINTS = """
            NAME : box
            TYPE : TSP
            DIMENSION : 4
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 30 0
            3 30 40
            4 0 40
            EOF
            """;

    /** The same distances, on lines 7 to 10. */
    static final String MATRIX = """
            NAME : box
            TYPE : TSP
            DIMENSION : 4
            EDGE_WEIGHT_TYPE : EXPLICIT
            EDGE_WEIGHT_FORMAT : FULL_MATRIX
            EDGE_WEIGHT_SECTION
            0 30 50 40
            30 0 40 50
            50 40 0 30
            40 50 30 0
            EOF
            """;

    static final double[][] DISTANCES = {{0, 30, 50, 40}, {30, 0, 40, 50}, {50, 40, 0, 30}, {40, 50, 30, 0}};

    private Samples() {}

    static ByteArrayInputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static TsplibInstance read(String text) throws IOException {
        return Tsplib.read(stream(text), "box.tsp");
    }

    static TsplibInstance read(byte[] bytes) throws IOException {
        return Tsplib.read(new ByteArrayInputStream(bytes), "box.tsp");
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static double[][] distances(TsplibInstance instance) {
        Tsp tsp = instance.tsp();
        double[][] table = new double[tsp.size()][tsp.size()];
        for (int from = 0; from < table.length; from++) {
            for (int to = 0; to < table.length; to++) {
                table[from][to] = from == to ? 0 : tsp.unscale(tsp.distance(from, to));
            }
        }
        return table;
    }
}
