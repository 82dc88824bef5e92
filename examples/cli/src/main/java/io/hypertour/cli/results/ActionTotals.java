package io.hypertour.cli.results;

import io.hypertour.selection.Usage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What each action of a search has done from the start of a run until one moment. The components name the fields of a
 * results file, so they must stay.
 *
 * @param actions by name; those that have not run are left out
 */
public record ActionTotals(Double seconds, Map<String, Total> actions) {

    /** Gain and work are in units that the search sets, so they compare only within a run. */
    public record Total(Long selections, Double gain, Double work) {

        public Total {
            StrictJson.finite("gain", gain);
            StrictJson.finite("work", work);
        }
    }

    public ActionTotals {
        StrictJson.finite("seconds", seconds);
    }

    public static ActionTotals of(double seconds, Usage usage) {
        Map<String, Total> actions = new LinkedHashMap<>();
        for (int i = 0; i < usage.names().size(); i++) {
            if (usage.selections(i) > 0) {
                actions.put(
                        usage.names().get(i),
                        new Total(usage.selections(i), rounded(usage.gain(i)), rounded(usage.time(i))));
            }
        }
        return new ActionTotals(rounded(seconds), actions);
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(5)).doubleValue() : 0;
    }
}
