package io.hypertour.cli.engine;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day, as minutes since midnight. */
public final class ClockTime {

    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:(\\d{4}-\\d\\d-\\d\\d)[T ])?(\\d{1,2})(?:[:h]([0-5]\\d)(?::([0-5]\\d)(?:\\.\\d+)?)?)?\\h?(?:([ap])\\.?m\\.?)?");

    private ClockTime() {}

    /** Returns the value of {@code 8:30}, {@code 08:30:15}, {@code 8h30} or {@code 2 pm}, after any date; else NaN. */
    public static double minutes(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || (time.group(3) == null && time.group(5) == null)) {
            return Double.NaN;
        }
        int hours = Integer.parseInt(time.group(2));
        if (time.group(5) != null) {
            if (hours > 12) {
                return Double.NaN;
            }
            hours = hours % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        return 60 * hours + part(time.group(3)) + part(time.group(4)) / 60;
    }

    /** Returns the date before a time, as in {@code 2025-03-01 08:30}, if there is one. */
    public static Optional<String> date(String text) {
        Matcher time = TIME.matcher(text);
        return time.matches() ? Optional.ofNullable(time.group(1)) : Optional.empty();
    }

    /** Prints the nearest minute. The hours go on past 24. */
    public static String format(double minutes) {
        long whole = Math.round(minutes);
        return String.format(Locale.ROOT, "%02d:%02d", whole / 60, whole % 60);
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
