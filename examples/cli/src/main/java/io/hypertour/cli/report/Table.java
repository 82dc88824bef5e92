package io.hypertour.cli.report;

import java.util.ArrayList;
import java.util.List;

/** A table of plain text. Each output format escapes it in its own way. */
final class Table {

    private final String title;
    private final String note;
    private final List<String> headers = new ArrayList<>();
    private final List<Boolean> numeric = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    Table(String title, String note) {
        this.title = title;
        this.note = note;
    }

    Table text(String... names) {
        return columns(names, false);
    }

    Table numbers(String... names) {
        return columns(names, true);
    }

    private Table columns(String[] names, boolean isNumeric) {
        for (String name : names) {
            headers.add(name);
            numeric.add(isNumeric);
        }
        return this;
    }

    void add(String... cells) {
        add(List.of(cells));
    }

    void add(List<String> cells) {
        rows.add(cells);
    }

    String title() {
        return title;
    }

    String note() {
        return note;
    }

    List<String> headers() {
        return headers;
    }

    boolean isNumeric(int column) {
        return numeric.get(column);
    }

    List<List<String>> rows() {
        return rows;
    }
}
