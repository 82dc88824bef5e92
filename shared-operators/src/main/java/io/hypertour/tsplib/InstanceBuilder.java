package io.hypertour.tsplib;

import static io.hypertour.tsplib.internal.Keyword.DIMENSION;
import static io.hypertour.tsplib.internal.Keyword.DISPLAY_DATA_SECTION;
import static io.hypertour.tsplib.internal.Keyword.EDGE_WEIGHT_FORMAT;
import static io.hypertour.tsplib.internal.Keyword.EDGE_WEIGHT_SECTION;
import static io.hypertour.tsplib.internal.Keyword.EDGE_WEIGHT_TYPE;
import static io.hypertour.tsplib.internal.Keyword.FIXED_EDGES_SECTION;
import static io.hypertour.tsplib.internal.Keyword.NAME;
import static io.hypertour.tsplib.internal.Keyword.NODE_COORD_SECTION;
import static io.hypertour.tsplib.internal.Keyword.TYPE;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.internal.FormatException;
import io.hypertour.tsplib.internal.Keyword;
import io.hypertour.tsplib.internal.KeywordFile;
import io.hypertour.tsplib.internal.KeywordFile.Entry;
import io.hypertour.tsplib.internal.MatrixFormat;
import io.hypertour.tsplib.internal.NodeTable;
import io.hypertour.tsplib.internal.Section;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Interprets a {@link KeywordFile} as an instance. */
final class InstanceBuilder {

    private static final String EXPLICIT = "EXPLICIT";
    private static final Set<String> EXTERNAL_FUNCTIONS = Set.of("SPECIAL", "XRAY1", "XRAY2");

    private final KeywordFile file;
    private final int size;

    InstanceBuilder(KeywordFile file) {
        this.file = file;
        this.size = file.dimension();
    }

    TsplibInstance build(@Nullable Metric override) throws FormatException {
        file.requireEntry(DIMENSION);
        if (override != null) {
            return overridden(override);
        }
        Entry entry = file.entry(EDGE_WEIGHT_TYPE);
        if (entry == null
                ? file.section(EDGE_WEIGHT_SECTION) != null
                : entry.word().equals(EXPLICIT)) {
            return fromMatrix();
        }
        if (entry == null) {
            throw file.missing(EDGE_WEIGHT_TYPE, "add the line " + EDGE_WEIGHT_TYPE + " : EUC_2D");
        }
        if (EXTERNAL_FUNCTIONS.contains(entry.word())) {
            throw file.error(
                    EDGE_WEIGHT_TYPE,
                    "The " + EDGE_WEIGHT_TYPE + " (" + entry.word() + ") is not supported: special and crystallographic"
                            + " functions are defined outside the file. Maybe give the distances as an EXPLICIT"
                            + " matrix.");
        }
        WeightType type = choose(EDGE_WEIGHT_TYPE, entry, WeightType.values(), EXPLICIT + ", ");
        Section weights = file.section(EDGE_WEIGHT_SECTION);
        if (weights != null) {
            throw weights.errorAtStart("The " + EDGE_WEIGHT_TYPE + " (" + type + ") would leave this matrix unused."
                    + " Maybe it should be " + EXPLICIT + ".");
        }
        return fromPoints(file.nodeTable(NODE_COORD_SECTION, type.dimensions()), type.metric());
    }

    private TsplibInstance overridden(Metric metric) throws FormatException {
        NodeTable points = points(NODE_COORD_SECTION, 0);
        if (points == null) {
            points = points(DISPLAY_DATA_SECTION, 2);
        }
        if (points == null) {
            throw file.error(
                    EDGE_WEIGHT_TYPE,
                    "Another distance function needs coordinates, but there is no " + NODE_COORD_SECTION + " or "
                            + DISPLAY_DATA_SECTION + ". Maybe keep the file's own distances.");
        }
        return fromPoints(points, metric);
    }

    private TsplibInstance fromPoints(NodeTable points, Metric metric) throws FormatException {
        if (metric.isOnEarth()) {
            NodeCoordinates.checkGeographic(points);
        }
        Tsp tsp;
        try {
            tsp = NodeCoordinates.problem(metric, points.columns());
        } catch (IllegalArgumentException e) {
            throw NodeCoordinates.errorAtExtreme(points, String.valueOf(e.getMessage()));
        }
        NodeTable display = points(DISPLAY_DATA_SECTION, 2);
        if (display != null) {
            checkNumbers(display, points.numbers());
        }
        return finish(tsp, points.numbers(), display);
    }

    private TsplibInstance fromMatrix() throws FormatException {
        file.checkMatrixDimension();
        Section weights = file.requireSection(EDGE_WEIGHT_SECTION);
        Entry format = file.entry(EDGE_WEIGHT_FORMAT);
        if (format == null) {
            throw file.missing(EDGE_WEIGHT_FORMAT, "add the line " + EDGE_WEIGHT_FORMAT + " : FULL_MATRIX");
        }
        Entry type = file.entry(TYPE);
        double[][] matrix = choose(EDGE_WEIGHT_FORMAT, format, MatrixFormat.values(), "")
                .read(weights, size, type != null && type.word().equals("TSP"));
        Tsp tsp;
        try {
            tsp = Tsp.ofMatrix(matrix);
        } catch (IllegalArgumentException e) {
            throw weights.errorAtStart(String.valueOf(e.getMessage()));
        }
        NodeTable display = file.section(DISPLAY_DATA_SECTION) != null
                ? points(DISPLAY_DATA_SECTION, 2)
                : points(NODE_COORD_SECTION, 0);
        int first = display != null && display.numbers()[0] == 0 ? 0 : 1;
        int[] numbers = IntStream.range(first, first + size).toArray();
        if (display != null) {
            checkNumbers(display, numbers);
        }
        return finish(tsp, numbers, display);
    }

    private TsplibInstance finish(Tsp tsp, int[] numbers, @Nullable NodeTable display) throws FormatException {
        Section fixed = file.section(FIXED_EDGES_SECTION);
        return new TsplibInstance(
                name(),
                fixed == null ? tsp : withFixedEdges(tsp, fixed, numbers),
                numbers,
                display == null ? null : display.columns(),
                file.unusedEntries());
    }

    private static Tsp withFixedEdges(Tsp tsp, Section section, int[] numbers) throws FormatException {
        int count = section.sizeWithoutEnd();
        if (count % 2 != 0) {
            throw section.errorAt(count - 1, "The last fixed edge has only one node.");
        }
        int[][] edges = new int[count / 2][2];
        for (int index = 0; index < count; index++) {
            int city = Arrays.binarySearch(numbers, section.node(index));
            if (city < 0) {
                throw section.errorAt(index, "The fixed edge's node (" + section.node(index) + ") does not exist.");
            }
            edges[index / 2][index % 2] = city;
        }
        try {
            return tsp.withFixedEdges(edges);
        } catch (IllegalArgumentException e) {
            int edge = firstImpossibleEdge(tsp, edges);
            throw section.errorAt(
                    2 * edge,
                    "No tour holds the fixed edge (" + section.node(2 * edge) + " " + section.node(2 * edge + 1)
                            + ") and those before it. Maybe it closes a cycle, or a node has too many fixed edges.");
        }
    }

    /** Bisects for the shortest prefix of the edges that is refused. */
    private static int firstImpossibleEdge(Tsp tsp, int[][] edges) {
        int possible = 0;
        int impossible = edges.length;
        while (impossible - possible > 1) {
            int middle = (possible + impossible) >>> 1;
            try {
                tsp.withFixedEdges(Arrays.copyOf(edges, middle));
                possible = middle;
            } catch (IllegalArgumentException e) {
                impossible = middle;
            }
        }
        return possible;
    }

    private static void checkNumbers(NodeTable display, int[] numbers) throws FormatException {
        for (int city = 0; city < numbers.length; city++) {
            if (Arrays.binarySearch(numbers, display.numbers()[city]) < 0) {
                throw display.error(city, "The node (" + display.numbers()[city] + ") does not exist.");
            }
        }
    }

    private String name() {
        Entry name = file.entry(NAME);
        if (name != null && !name.value().isEmpty()) {
            return name.value();
        }
        String source = file.source();
        return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)(\\.a?tsp)?(\\.gz)?$", "");
    }

    private @Nullable NodeTable points(Keyword keyword, int dimensions) throws FormatException {
        return file.has(keyword) ? file.nodeTable(keyword, dimensions) : null;
    }

    private <E extends Enum<E>> E choose(Keyword keyword, Entry entry, E[] choices, String otherChoices)
            throws FormatException {
        for (E choice : choices) {
            if (choice.name().equals(entry.word())) {
                return choice;
            }
        }
        throw file.error(
                keyword,
                "The " + keyword + " (" + FormatException.quote(entry.value())
                        + ") is not supported here. Maybe use one of " + otherChoices
                        + Arrays.stream(choices).map(E::name).collect(Collectors.joining(", ")) + ".");
    }
}
