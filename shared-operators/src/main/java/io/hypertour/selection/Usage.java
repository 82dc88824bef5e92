package io.hypertour.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** How often each heuristic ran and what came of it, by index. An immutable snapshot. */
public final class Usage {

    private final List<String> names;
    private final long[] selections;
    private final long[] improvements;
    private final double[] gains;
    private final double[] times;
    private final long total;

    Usage(List<String> names, long[] selections, long[] improvements, double[] gains, double[] times) {
        this.names = names;
        this.selections = selections.clone();
        this.improvements = improvements.clone();
        this.gains = gains.clone();
        this.times = times.clone();
        this.total = Arrays.stream(selections).sum();
    }

    /** Returns the names of the heuristics, in the order of their indices. */
    public List<String> names() {
        return names;
    }

    /** Returns how often a heuristic ran. */
    public long selections(int heuristic) {
        return selections[heuristic];
    }

    /** Returns how many runs of a heuristic lowered the cost. */
    public long improvements(int heuristic) {
        return improvements[heuristic];
    }

    /** Returns a heuristic's total gain, in the unit in which it was {@linkplain Selector#record recorded}. Infinite gains and losses are left out. */
    public double gain(int heuristic) {
        return gains[heuristic];
    }

    /** Returns a heuristic's total time, in the unit in which it was {@linkplain Selector#record recorded}. */
    public double time(int heuristic) {
        return times[heuristic];
    }

    /** Returns a heuristic's share of all runs, from 0 to 1; 0 before the first run. */
    public double share(int heuristic) {
        return selections[heuristic] / (double) Math.max(1, total);
    }

    /** Returns the sum of this usage and another, in which heuristics with the same name count as one. */
    public Usage plus(Usage other) {
        List<String> all =
                Stream.concat(names.stream(), other.names.stream()).distinct().toList();
        long[] allSelections = new long[all.size()];
        long[] allImprovements = new long[all.size()];
        double[] allGains = new double[all.size()];
        double[] allTimes = new double[all.size()];
        for (Usage part : List.of(this, other)) {
            for (int i = 0; i < part.names.size(); i++) {
                int heuristic = all.indexOf(part.names.get(i));
                allSelections[heuristic] += part.selections[i];
                allImprovements[heuristic] += part.improvements[i];
                allGains[heuristic] += part.gains[i];
                allTimes[heuristic] += part.times[i];
            }
        }
        return new Usage(all, allSelections, allImprovements, allGains, allTimes);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < names.size(); i++) {
            text.add(String.format(Locale.ROOT, "%s %.1f%%", names.get(i), 100 * share(i)));
        }
        return text.toString();
    }
}
