package io.hypertour.cli.document;

import io.hypertour.cli.input.CellGrid;
import io.hypertour.cli.input.InputSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects rows whose cells come with their titles, and lays them out under one header. */
final class NamedRows {

    /** Every row has a cell for each title, so a file in which each has its own would grow by the square. */
    private static final int MOST_TITLES = 1_000;

    private record NamedRow(int line, Map<String, String> cells) {}

    private final InputSource origin;
    private final Set<String> titles = new LinkedHashSet<>();
    private final List<NamedRow> rows = new ArrayList<>();

    NamedRows(InputSource origin) {
        this.origin = origin;
    }

    void add(int line, Map<String, String> cells) {
        titles.addAll(cells.keySet());
        if (titles.size() > MOST_TITLES) {
            throw origin.error(
                    line, "The places have more than the limit of " + MOST_TITLES + " different properties.");
        }
        rows.add(new NamedRow(line, cells));
    }

    int size() {
        return rows.size();
    }

    CellGrid grid() {
        CellGrid grid = CellGrid.empty(origin);
        grid.addRow(rows.getFirst().line(), List.copyOf(titles));
        for (NamedRow row : rows) {
            grid.addRow(
                    row.line(),
                    titles.stream()
                            .map(title -> row.cells().getOrDefault(title, ""))
                            .toList());
        }
        return grid;
    }
}
