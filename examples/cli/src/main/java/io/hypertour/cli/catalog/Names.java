package io.hypertour.cli.catalog;

import io.hypertour.cli.engine.BadInputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Refuses a mistyped name, suggesting the nearest known one. */
public final class Names {

    private Names() {}

    public static BadInputException unknown(String kind, String name, Collection<String> known) {
        String remedy = known.stream()
                .min(Comparator.comparingInt(candidate -> edits(name, candidate)))
                .filter(nearest -> edits(name, nearest) <= Math.max(2, nearest.length() / 3))
                .map(nearest -> "Maybe you meant " + nearest + "? The choices are ")
                .orElse("Maybe use one of ");
        return new BadInputException(
                "The " + kind + " (" + name + ") is unknown. " + remedy + String.join(", ", known) + ".");
    }

    /** The Levenshtein distance, ignoring case. */
    private static int edits(String first, String second) {
        String from = first.toLowerCase(Locale.ROOT);
        String to = second.toLowerCase(Locale.ROOT);
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }
}
