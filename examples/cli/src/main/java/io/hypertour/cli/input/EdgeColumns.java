package io.hypertour.cli.input;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns of an edge list. */
record EdgeColumns(int from, int to, int cost) {

    /** Finds the columns from {@code --columns}, else from the header, else by their order. */
    static EdgeColumns of(DataRows body, ColumnsOption columns) {
        List<Integer> filled = filled(body);
        if (filled.size() < 3) {
            throw body.errorAtTop("An edge list needs the three columns from, to and cost.");
        }
        boolean named =
                columns.hasAny(ColumnRole.FROM) || CoordinateColumns.isTitled(body, ColumnRole.FROM, ColumnRole.TO);
        int first = named || filled.size() == 3 ? 0 : Math.max(0, endsAmongMore(body, filled));
        int from = named ? columns.find(ColumnRole.FROM, body).orElseThrow() : filled.get(first);
        int to = named ? columns.find(ColumnRole.TO, body).orElseThrow() : filled.get(first + 1);
        List<Integer> others = filled.stream()
                .skip(first)
                .filter(column -> column != from && column != to)
                .toList();
        List<Integer> numbers = others.size() == 1
                ? others
                : body.numberColumns().stream().filter(others::contains).toList();
        List<Integer> titled = columns
                .given(ColumnRole.COST, body)
                .map(List::of)
                .orElseGet(() -> ColumnRole.COST.columnsIn(body.header()))
                .stream()
                .filter(column -> column != from && column != to)
                .toList();
        List<Integer> costs = titled.isEmpty() ? numbers : titled;
        if (costs.size() != 1) {
            throw body.errorAtTop("This is an edge list from " + body.describe(from) + " to " + body.describe(to) + ". "
                    + (costs.isEmpty()
                            ? "Nothing says which column holds the cost."
                            : "Both " + body.describe(costs.subList(0, 2)) + " could be the cost.")
                    + " Maybe choose with --columns cost=" + ((costs.isEmpty() ? others : costs).get(0) + 1)
                    + (named ? "." : ", or give --format places if each row is a place."));
        }
        int cost = costs.get(0);
        List<Integer> unused = others.stream()
                .filter(column -> column != cost && (numbers.contains(column) || setsARule(body.title(column))))
                .toList();
        if (!unused.isEmpty()) {
            body.origin.note("The cost is " + body.describe(cost) + ". Not used: " + body.describe(unused) + ".");
        }
        return new EdgeColumns(from, to, cost);
    }

    private static boolean setsARule(String title) {
        return String.join("", ColumnRole.words(title))
                .matches("oneway|direct(ed|ion)|closed|blocked|forbidden|required");
    }

    /** Tells whether columns without known titles are edges: two of them then draw on the same few names. */
    static boolean areIn(DataRows body) {
        List<Integer> filled = filled(body);
        List<Integer> numbers = body.numberColumns();
        if (filled.size() > 3) {
            return endsAmongMore(body, filled) >= 0;
        }
        if (filled.size() < 3 || !numbers.contains(filled.get(2))) {
            return false;
        }
        if (numbers.size() == 1) {
            return true;
        }
        Set<String> starts = new HashSet<>();
        Set<String> ends = new HashSet<>();
        for (int row = 0; row < body.size(); row++) {
            String from = body.cell(row, filled.get(0));
            String to = body.cell(row, filled.get(1));
            starts.add(from);
            ends.add(to);
            long names = Math.max(starts.size(), ends.size());
            if (names * (names - 1) > 4L * body.size()
                    || Math.abs(NumericCells.either(to) % 1) > 0
                    || (from.equals(to) && !TableShape.isHollow(body.cell(row, filled.get(2))))) {
                return false;
            }
        }
        if (body.size() == 3 && starts.size() == 3 && starts.equals(ends)) {
            throw body.errorAtTop(
                    "This may be three edges or three numbered places. Maybe give --format edges or --format places.");
        }
        return starts.size() < body.size() && !Collections.disjoint(starts, ends);
    }

    /** Returns where the two ends stand among more than three columns: first, after a running number, or else -1. */
    private static int endsAmongMore(DataRows body, List<Integer> filled) {
        List<Integer> numbers = body.numberColumns();
        for (int first = 0; first < 2; first++) {
            int to = filled.get(first + 1);
            Optional<Integer> cost =
                    numbers.stream().filter(column -> column > to).findFirst();
            if (cost.isPresent() && areEnds(body, filled.get(first), to, cost.get(), first > 0)) {
                return first;
            }
        }
        return -1;
    }

    /**
     * Tells whether two columns share their names, repeat them, and seldom repeat a pair.
     *
     * @param dense whether half of all pairs must be listed too, since whole coordinates can pass the other tests
     */
    private static boolean areEnds(DataRows body, int from, int to, int cost, boolean dense) {
        Set<String> starts = new HashSet<>();
        Set<String> ends = new HashSet<>();
        Set<List<String>> pairs = new HashSet<>();
        for (int row = 0; row < body.size(); row++) {
            List<String> pair = List.of(body.cell(row, from), body.cell(row, to));
            if (starts.size() > CellGrid.MOST_COLUMNS
                    || pair.stream().anyMatch(end -> end.isEmpty() || Math.abs(NumericCells.either(end) % 1) > 0)
                    || (pair.get(0).equals(pair.get(1)) && !TableShape.isHollow(body.cell(row, cost)))) {
                return false;
            }
            starts.add(pair.get(0));
            ends.add(pair.get(1));
            if (row < DataRows.SAMPLE) {
                pairs.add(pair);
            }
        }
        long shared = starts.stream().filter(ends::contains).count();
        long names = starts.size() + ends.size() - shared;
        return starts.size() < body.size()
                && 2 * shared >= Math.min(starts.size(), ends.size())
                && 4 * pairs.size() > 3 * Math.min(body.size(), DataRows.SAMPLE)
                && (!dense || names * (names - 1) <= 4L * body.size());
    }

    private static List<Integer> filled(DataRows body) {
        return IntStream.range(0, body.width())
                .filter(column -> IntStream.range(0, body.size()).anyMatch(row -> !body.isEmpty(row, column)))
                .boxed()
                .toList();
    }
}
