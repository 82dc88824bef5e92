package io.hypertour.cli;

import io.hypertour.cli.engine.BadInputException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as people type them: {@code 500ms}, {@code 2.5s}, {@code 1m30s}, {@code 2h}, or a number of seconds. */
final class Durations {

    private static final Pattern PART = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(ms|s|min|m|h|d|$)\\s*");
    private static final Map<String, Double> SECONDS =
            Map.of("ms", 1e-3, "", 1.0, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);
    private static final double YEAR = 365 * 86_400.0;

    private Durations() {}

    static Duration parse(String text) {
        Matcher part = PART.matcher(text.strip().toLowerCase(Locale.ROOT));
        double seconds = 0;
        do {
            // "1h30" could mean minutes or seconds, so only a number alone may go without a unit.
            if (!part.lookingAt() || (part.start() > 0 && part.group(2).isEmpty())) {
                throw new BadInputException(
                        "The time (" + text + ") is not understood. Maybe write it like 500ms, 10s, 2m or 1h.");
            }
            seconds += Double.parseDouble(part.group(1)) * SECONDS.getOrDefault(part.group(2), 1.0);
            part.region(part.end(), part.regionEnd());
        } while (part.regionStart() < part.regionEnd());
        if (seconds < 1e-3 || seconds > YEAR) {
            throw new BadInputException("The time (" + text + ") must be between 1ms and 365d.");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }
}
