package io.hypertour.tsplib;

import static io.hypertour.tsplib.Document.DIMENSION;
import static io.hypertour.tsplib.Document.DISPLAY;
import static io.hypertour.tsplib.Document.FIXED_EDGES;
import static io.hypertour.tsplib.Document.NAME;
import static io.hypertour.tsplib.Document.NODES;
import static io.hypertour.tsplib.Document.TYPE;
import static io.hypertour.tsplib.Document.WEIGHTS;
import static io.hypertour.tsplib.Document.WEIGHT_FORMAT;
import static io.hypertour.tsplib.Document.WEIGHT_TYPE;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.Document.Entry;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Interprets a {@link Document} as an instance. */
final class InstanceBuilder {

    private static final String EXPLICIT = "EXPLICIT";
    private static final Set<String> EXTERNAL_FUNCTIONS = Set.of("SPECIAL", "XRAY1", "XRAY2");

    private final Document document;
    private final int size;

    InstanceBuilder(Document document) {
        this.document = document;
        this.size = document.dimension();
    }

    TsplibInstance build(@Nullable Metric override) throws TsplibException {
        if (size == 0) {
            throw missing(DIMENSION, "the file is cut short, or the keyword is misspelt");
        }
        if (override != null) {
            return overridden(override);
        }
        Entry entry = document.entry(WEIGHT_TYPE);
        if (entry == null ? document.section(WEIGHTS) != null : entry.word().equals(EXPLICIT)) {
            return fromMatrix();
        }
        if (entry == null) {
            throw missing(WEIGHT_TYPE, "add the line " + WEIGHT_TYPE + " : EUC_2D");
        }
        if (EXTERNAL_FUNCTIONS.contains(entry.word())) {
            throw document.error(
                    WEIGHT_TYPE,
                    "The " + WEIGHT_TYPE + " (" + entry.word() + ") is not supported: special and crystallographic"
                            + " functions are defined outside the file. Maybe give the distances as an EXPLICIT"
                            + " matrix.");
        }
        WeightType type = choose(WEIGHT_TYPE, entry, WeightType.values(), EXPLICIT + ", ");
        Section weights = document.section(WEIGHTS);
        if (weights != null) {
            throw weights.errorAtStart("The " + WEIGHT_TYPE + " (" + type + ") would leave this matrix unused."
                    + " Maybe it should be " + EXPLICIT + ".");
        }
        return fromPoints(new Points(require(NODES), size, type.dimensions()), type.metric());
    }

    private TsplibInstance overridden(Metric metric) throws TsplibException {
        Points points = points(NODES, 0);
        if (points == null) {
            points = points(DISPLAY, 2);
        }
        if (points == null) {
            throw document.error(
                    WEIGHT_TYPE,
                    "Another distance function needs coordinates, but there is no " + NODES + " or " + DISPLAY
                            + ". Maybe keep the file's own distances.");
        }
        return fromPoints(points, metric);
    }

    private TsplibInstance fromPoints(Points points, Metric metric) throws TsplibException {
        if (metric == Metric.GEO || metric == Metric.GREAT_CIRCLE) {
            points.checkGeographic();
        }
        Tsp tsp;
        try {
            tsp = Points.problem(metric, points.axes());
        } catch (IllegalArgumentException e) {
            throw points.errorAtExtreme(String.valueOf(e.getMessage()));
        }
        Points display = points(DISPLAY, 2);
        if (display != null) {
            checkNumbers(display, points.numbers());
        }
        return finish(tsp, points.numbers(), display);
    }

    private TsplibInstance fromMatrix() throws TsplibException {
        document.checkMatrixDimension();
        Section weights = require(WEIGHTS);
        Entry format = document.entry(WEIGHT_FORMAT);
        if (format == null) {
            throw missing(WEIGHT_FORMAT, "add the line " + WEIGHT_FORMAT + " : FULL_MATRIX");
        }
        Entry type = document.entry(TYPE);
        double[][] matrix = choose(WEIGHT_FORMAT, format, MatrixFormat.values(), "")
                .read(weights, size, type != null && type.word().equals("TSP"));
        Tsp tsp;
        try {
            tsp = Tsp.ofMatrix(matrix);
        } catch (IllegalArgumentException e) {
            throw weights.errorAtStart(String.valueOf(e.getMessage()));
        }
        Points display = document.section(DISPLAY) != null ? points(DISPLAY, 2) : points(NODES, 0);
        int first = display != null && display.numbers()[0] == 0 ? 0 : 1;
        int[] numbers = IntStream.range(first, first + size).toArray();
        if (display != null) {
            checkNumbers(display, numbers);
        }
        return finish(tsp, numbers, display);
    }

    private TsplibInstance finish(Tsp tsp, int[] numbers, @Nullable Points display) throws TsplibException {
        Section fixed = document.section(FIXED_EDGES);
        return new TsplibInstance(
                name(),
                fixed == null ? tsp : withFixedEdges(tsp, fixed, numbers),
                numbers,
                display == null ? null : display.axes());
    }

    private static Tsp withFixedEdges(Tsp tsp, Section section, int[] numbers) throws TsplibException {
        int count = section.size();
        if (count > 0 && section.get(count - 1) == -1) {
            count--;
        }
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

    private static void checkNumbers(Points display, int[] numbers) throws TsplibException {
        for (int city = 0; city < numbers.length; city++) {
            if (Arrays.binarySearch(numbers, display.numbers()[city]) < 0) {
                throw display.error(city, "The node (" + display.numbers()[city] + ") does not exist.");
            }
        }
    }

    private String name() {
        Entry name = document.entry(NAME);
        if (name != null && !name.value().isEmpty()) {
            return name.value();
        }
        String source = document.source();
        return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)(\\.a?tsp)?(\\.gz)?$", "");
    }

    private @Nullable Points points(String keyword, int dimensions) throws TsplibException {
        Section section = document.section(keyword);
        return section == null ? null : new Points(section, size, dimensions);
    }

    private Section require(String keyword) throws TsplibException {
        Section section = document.section(keyword);
        if (section == null) {
            throw missing(keyword, "the file is cut short");
        }
        return section;
    }

    private TsplibException missing(String keyword, String remedy) {
        return document.error(keyword, "The file ends without its " + keyword + ". Maybe " + remedy + ".");
    }

    private <E extends Enum<E>> E choose(String keyword, Entry entry, E[] choices, String otherChoices)
            throws TsplibException {
        for (E choice : choices) {
            if (choice.name().equals(entry.word())) {
                return choice;
            }
        }
        throw document.error(
                keyword,
                "The " + keyword + " (" + Text.excerpt(entry.value()) + ") is not supported here. Maybe use one of "
                        + otherChoices + Arrays.stream(choices).map(E::name).collect(Collectors.joining(", ")) + ".");
    }
}
