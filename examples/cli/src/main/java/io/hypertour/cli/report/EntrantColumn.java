package io.hypertour.cli.report;

import io.hypertour.cli.picture.Palette;

/**
 * A column of a report: an entrant under one budget rule. Its runs on any one instance differ only in their seeds.
 *
 * @param entrant the name without the rule, which the columns of one entrant under several budgets share
 */
record EntrantColumn(int index, String name, String entrant, String algorithm, String rule) {

    String colour() {
        return Palette.colour(index);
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
