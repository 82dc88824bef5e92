package io.hypertour.cli.engine;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Refuses a mistyped name, suggesting the nearest known one. */
public final class Names {

    private Names() {}

    public static BadInputException unknown(String kind, String name, Collection<String> known) {
        String remedy = nearest(name, known)
                .map(nearest -> "Maybe you meant " + nearest + "? The choices are ")
                .orElse("Maybe use one of ");
        return new BadInputException(
                "The " + kind + " (" + name + ") is unknown. " + remedy + String.join(", ", known) + ".");
    }

    /** Returns the known name that a slip of the hand, or else a part left out, would explain. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String part = name.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(candidate -> isSlip(name, candidate))
                .min(Comparator.comparingInt(candidate -> edits(name, candidate)))
                .or(() -> known.stream()
                        .filter(candidate -> part.length() > 2
                                && candidate.toLowerCase(Locale.ROOT).contains(part))
                        .min(Comparator.comparingInt(String::length)));
    }

    private static boolean isSlip(String name, String candidate) {
        int length = candidate.length();
        return edits(name, candidate) <= Math.min(length - 1, Math.max(2, length / 3));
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
