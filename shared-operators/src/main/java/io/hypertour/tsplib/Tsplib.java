package io.hypertour.tsplib;

import io.hypertour.problem.Metric;
import io.hypertour.tsplib.internal.Dialect;
import io.hypertour.tsplib.internal.FormatException;
import io.hypertour.tsplib.internal.KeywordFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the TSPLIB 95 format.
 *
 * <pre>{@code
 * TsplibInstance instance = Tsplib.read(Path.of("pr1002.tsp"));
 * int[] order = Algorithms.auto().solve(Task.of(instance.tsp())).order();
 * Tsplib.writeTour(System.out, instance, order);
 * }</pre>
 *
 * <p>Symmetric and asymmetric instances are read, with every weight type and matrix format but {@code SPECIAL},
 * {@code XRAY1} and {@code XRAY2}, and with the later types {@code EXACT_2D}, {@code EXACT_3D}, {@code FLOOR_2D} and
 * {@code GEOM}. Keywords may come in any order and case; input may be gzipped, in UTF-8, UTF-16 or Windows-1252, with
 * any line ending. An instance has at most 10,000,000 nodes, or 20,000 with an explicit matrix. Memory use depends on
 * the data that a file holds, never on the size that its header claims. Whatever is wrong with its content is a
 * {@link TsplibException}.
 *
 * <p>All methods are thread-safe, and leave the streams they are given open.
 */
public final class Tsplib {

    private Tsplib() {}

    /** Reads an instance from a file. */
    public static TsplibInstance read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        }
    }

    /** Reads an instance from a stream, which error messages call {@code source}. */
    public static TsplibInstance read(InputStream in, String source) throws IOException {
        return readInstance(in, source, null);
    }

    /**
     * Reads an instance from a file, and measures its distances with {@code metric} in place of the file's own. The
     * metric applies to the node coordinates or, if there are none, to the display coordinates.
     */
    public static TsplibInstance read(Path file, Metric metric) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), metric);
        }
    }

    /** Reads an instance from a stream, and measures its distances as {@link #read(Path, Metric)} does. */
    public static TsplibInstance read(InputStream in, String source, Metric metric) throws IOException {
        return readInstance(in, source, metric);
    }

    /** Reads the first tour of a file, as an order of the instance's cities. */
    public static int[] readTour(Path file, TsplibInstance instance) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return readTour(in, file.toString(), instance);
        }
    }

    /** Reads the first tour of a stream, as an order of the instance's cities. A bare list of nodes will do. */
    public static int[] readTour(InputStream in, String source, TsplibInstance instance) throws IOException {
        try {
            return TourFile.read(KeywordFile.parse(in, source, Dialect.TOUR), instance);
        } catch (FormatException e) {
            throw new TsplibException(e);
        }
    }

    /**
     * Writes an order of cities as a tour file, in the instance's node numbers.
     *
     * @throws IllegalArgumentException if the order is not one that the instance allows
     */
    public static void writeTour(Appendable out, TsplibInstance instance, int[] order) throws IOException {
        TourFile.write(out, instance, order);
    }

    private static TsplibInstance readInstance(InputStream in, String source, @Nullable Metric metric)
            throws IOException {
        try {
            return new InstanceBuilder(KeywordFile.parse(in, source, Dialect.TSPLIB)).build(metric);
        } catch (FormatException e) {
            throw new TsplibException(e);
        }
    }
}
