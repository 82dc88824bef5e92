package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.tsplib.internal.DecimalMark;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list with one leg in each row. Cities that are all named by whole numbers keep those as node numbers; others
 * are numbered in the order in which they first appear.
 */
final class EdgeList {

    private static final Pattern NODE_NUMBER = Pattern.compile("0|[1-9]\\d{0,8}");

    private final DataRows body;
    private final EdgeColumns columns;
    private final RowWidths widths;
    private final NumberReader numbers;
    private final boolean numbered;
    private final List<String> names;
    /** The cities of each row. */
    private final int[] from;

    private final int[] to;

    EdgeList(DataRows body, EdgeColumns columns, @Nullable DecimalMark mark) {
        this.body = body;
        this.columns = columns;
        widths = RowWidths.requireEven(body);
        numbers = new NumberReader(body, List.of(columns.cost()), mark, false);
        Set<String> seen = new LinkedHashSet<>();
        for (int row = 0; row < body.size(); row++) {
            seen.add(name(row, columns.from()));
            seen.add(name(row, columns.to()));
        }
        numbered = seen.stream().allMatch(NODE_NUMBER.asMatchPredicate());
        names = numbered
                ? seen.stream()
                        .sorted(Comparator.comparingInt(Integer::parseInt))
                        .toList()
                : List.copyOf(seen);
        Map<String, Integer> cities = new HashMap<>();
        names.forEach(name -> cities.put(name, cities.size()));
        from = cities(columns.from(), cities);
        to = cities(columns.to(), cities);
    }

    TourInstance read() {
        double[] costs = IntStream.range(0, body.size())
                .mapToDouble(row -> from[row] == to[row]
                        ? 0
                        : numbers.distance(row, columns.cost(), () -> "cost " + leg(from[row], to[row])))
                .toArray();
        requireEnoughRows();
        double[][] matrix = matrix(costs);
        fillReturnLegs(matrix);

        widths.noteOddRows();
        int[] nodes = IntStream.range(0, names.size())
                .map(city -> numbered ? Integer.parseInt(names.get(city)) : city + 1)
                .toArray();
        return numbers.instance(matrix, nodes, names);
    }

    private String name(int row, int column) {
        if (body.isEmpty(row, column)) {
            throw body.error(row, "The city in " + body.describe(column) + " is missing.");
        }
        return body.name(row, column);
    }

    private int[] cities(int column, Map<String, Integer> cities) {
        return IntStream.range(0, body.size())
                .map(row -> cities.getOrDefault(body.name(row, column), 0))
                .toArray();
    }

    /** Finds a missing pair without a matrix, which for a sparse list could be huge. A misspelt name is the rarest. */
    private void requireEnoughRows() {
        int[] legs = new int[names.size()];
        for (int row = 0; row < from.length; row++) {
            if (from[row] != to[row]) {
                legs[from[row]]++;
                legs[to[row]]++;
            }
        }
        int rarest = IntStream.range(0, legs.length)
                .reduce((a, b) -> legs[b] < legs[a] ? b : a)
                .orElseThrow();
        if (legs[rarest] >= legs.length - 1) {
            return;
        }
        boolean[] linked = new boolean[legs.length];
        linked[rarest] = true;
        for (int row = 0; row < from.length; row++) {
            linked[to[row]] |= from[row] == rarest;
            linked[from[row]] |= to[row] == rarest;
        }
        throw missingPair(
                rarest,
                IntStream.range(0, legs.length)
                        .filter(city -> !linked[city])
                        .findFirst()
                        .orElseThrow());
    }

    /** Returns the costs given, and NaN for the others. */
    private double[][] matrix(double[] costs) {
        double[][] matrix = new double[names.size()][names.size()];
        for (double[] row : matrix) {
            Arrays.fill(row, Double.NaN);
        }
        for (int row = 0; row < costs.length; row++) {
            double earlier = matrix[from[row]][to[row]];
            if (!Double.isNaN(earlier) && earlier != costs[row]) {
                throw body.error(
                        row,
                        "The cost " + leg(from[row], to[row]) + " differs from that on line "
                                + body.line(rowOf(from[row], to[row])) + ".");
            }
            matrix[from[row]][to[row]] = costs[row];
        }
        return matrix;
    }

    /** A cost holds in both directions, unless the list shows that directions differ. */
    private void fillReturnLegs(double[][] matrix) {
        int size = matrix.length;
        int uneven = IntStream.range(0, from.length)
                .filter(row -> Math.abs(matrix[from[row]][to[row]] - matrix[to[row]][from[row]]) > 0)
                .findFirst()
                .orElse(-1);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                if (a == b || !Double.isNaN(matrix[a][b])) {
                    continue;
                }
                if (Double.isNaN(matrix[b][a])) {
                    throw missingPair(a, b);
                }
                if (uneven >= 0) {
                    throw body.error(
                            rowOf(b, a),
                            "No row gives the cost " + leg(a, b) + ". The way back cannot stand in for it, since the"
                                    + " cost on line " + body.line(uneven) + " depends on the direction.");
                }
                matrix[a][b] = matrix[b][a];
            }
        }
    }

    private BadInputException missingPair(int city, int other) {
        int first = IntStream.range(0, from.length)
                .filter(row -> from[row] == city || to[row] == city)
                .findFirst()
                .orElseThrow();
        return body.error(
                first,
                "No row gives the cost " + leg(Math.min(city, other), Math.max(city, other))
                        + " or back, and every pair needs one. Maybe a name is misspelt; a forbidden leg needs"
                        + " the cost inf.");
    }

    private int rowOf(int start, int end) {
        return IntStream.range(0, from.length)
                .filter(row -> from[row] == start && to[row] == end)
                .findFirst()
                .orElseThrow();
    }

    private String leg(int start, int end) {
        return "from " + InputSource.quote(names.get(start)) + " to " + InputSource.quote(names.get(end));
    }
}
