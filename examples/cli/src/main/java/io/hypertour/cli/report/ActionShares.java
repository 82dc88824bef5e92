package io.hypertour.cli.report;

import io.hypertour.cli.results.ActionTotals;
import io.hypertour.cli.results.ActionTotals.Total;
import io.hypertour.cli.results.RunOutcome;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Each action's share of the choices, the work or the gain in each tenth of a run, as a mean over runs. */
final class ActionShares {

    static final int PERIODS = 10;
    private static final int MOST_ACTIONS = 9;
    private static final Total NOTHING = new Total(0L, 0.0, 0.0);

    private final List<List<ActionTotals>> runs;

    /** The actions that get a band of their own, which are those with the most work. */
    private final List<String> shown;

    ActionShares(List<RunOutcome> outcomes) {
        runs = outcomes.stream()
                .map(RunOutcome::usage)
                .filter(usage -> !usage.isEmpty())
                .toList();
        Map<String, Double> work = new TreeMap<>();
        for (List<ActionTotals> run : runs) {
            Map<String, Total> totals = run.getLast().actions();
            double all = totals.values().stream().mapToDouble(Total::work).sum();
            totals.forEach((name, total) -> work.merge(name, all > 0 ? total.work() / all : 0, Double::sum));
        }
        shown = work.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST_ACTIONS)
                .map(Map.Entry::getKey)
                .toList();
    }

    boolean isEmpty() {
        return shown.isEmpty();
    }

    /** Returns the percentages by action and period. The actions and their order are the same for every measure. */
    Map<String, double[]> of(ToDoubleFunction<Total> measure) {
        Map<String, double[]> shares = new LinkedHashMap<>();
        shown.forEach(name -> shares.put(name, new double[PERIODS]));
        ofAll(measure).forEach((name, own) -> {
            double[] band = shares.computeIfAbsent(shown.contains(name) ? name : "others", key -> new double[PERIODS]);
            Arrays.setAll(band, period -> band[period] + own[period]);
        });
        return shares;
    }

    private Map<String, double[]> ofAll(ToDoubleFunction<Total> measure) {
        Map<String, double[]> shares = new TreeMap<>();
        int[] counted = new int[PERIODS];
        for (List<ActionTotals> run : runs) {
            ActionTotals last = run.getLast();
            for (int period = 0; period < PERIODS; period++) {
                Map<String, Double> amounts = new HashMap<>();
                for (String name : last.actions().keySet()) {
                    shares.putIfAbsent(name, new double[PERIODS]);
                    double before = totalAt(run, last.seconds() * period / PERIODS, name, measure);
                    double after = totalAt(run, last.seconds() * (period + 1) / PERIODS, name, measure);
                    amounts.put(name, Math.max(0, after - before));
                }
                double sum =
                        amounts.values().stream().mapToDouble(amount -> amount).sum();
                if (sum > 0) {
                    int at = period;
                    counted[at]++;
                    shares.forEach((name, own) -> own[at] += 100 * amounts.getOrDefault(name, 0.0) / sum);
                }
            }
        }
        shares.values().forEach(own -> Arrays.setAll(own, period -> own[period] / Math.max(1, counted[period])));
        return shares;
    }

    /** Interpolates between the moments of a run. */
    private static double totalAt(
            List<ActionTotals> run, double seconds, String name, ToDoubleFunction<Total> measure) {
        double earlier = 0;
        double total = 0;
        for (ActionTotals moment : run) {
            double next = measure.applyAsDouble(moment.actions().getOrDefault(name, NOTHING));
            if (moment.seconds() > seconds) {
                return total + (next - total) * (seconds - earlier) / (moment.seconds() - earlier);
            }
            earlier = moment.seconds();
            total = next;
        }
        return total;
    }
}
