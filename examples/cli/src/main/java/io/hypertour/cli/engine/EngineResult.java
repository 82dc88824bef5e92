package io.hypertour.cli.engine;

import io.hypertour.selection.Usage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an {@link Engine} returns: its best plan and statistics of the search.
 *
 * @param plan the best plan; empty if the run ended before it had a complete one
 * @param steps the iterations made: steps of our algorithms, or a framework's own generations or steps
 * @param searchSeconds the time those steps took, without reading, preprocessing or a framework's start-up
 * @param usageTrace the use of the low-level heuristics over time; empty unless the algorithm chooses among any
 */
public record EngineResult(
        Optional<InstancePlan> plan, long steps, double searchSeconds, List<UsageTrace.Snapshot> usageTrace) {

    /** Returns the use of the heuristics in the whole run. */
    public Optional<Usage> usage() {
        return usageTrace.isEmpty()
                ? Optional.empty()
                : Optional.of(usageTrace.getLast().usage());
    }

    /** Returns how often each heuristic was chosen, in the algorithm's order. */
    public Map<String, Long> selections() {
        Map<String, Long> selections = new LinkedHashMap<>();
        usage().ifPresent(counts -> {
            for (int i = 0; i < counts.names().size(); i++) {
                selections.merge(counts.names().get(i), counts.selections(i), Long::sum);
            }
        });
        return selections;
    }
}
