package io.hypertour.cli.report;

import java.util.List;

/** An entrant under one budget rule. Its runs on any one instance differ only in their seeds. */
record Column(int index, String name, String algorithm, String rule) {
    private static final List<String> COLOURS = List.of(
            "#2f6fbf", "#d9730d", "#1e9470", "#c23b52", "#7d55c0", "#8a6a3f", "#c454a5", "#5c6878", "#8c9116",
            "#1795ad");

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    String colour() {
        return colour(index);
    }

    /** A, B, ..., Z, AA, AB, ...: the entrant's mark in charts and narrow tables. */
    String key() {
        StringBuilder key = new StringBuilder();
        for (int rest = index; rest >= 0; rest = rest / 26 - 1) {
            key.append((char) ('A' + rest % 26));
        }
        return key.reverse().toString();
    }
}
