package io.hypertour.benchmarks.selection;

import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The result of one run of a rule on a problem.
 *
 * @param penalties from the hardest level to the softest
 * @param shares each action's share of the choices in which it was on offer
 */
record Outcome(List<Double> penalties, Map<String, Double> shares) {

    /** Makes the run. */
    static Outcome of(SelectionProblem problem, Selection selection, int seed) throws Exception {
        List<Selector> selectors = new ArrayList<>();
        Selection watched = Selection.of(selection.toString(), names -> {
            selectors.add(selection.over(names));
            return new ActionSubset(selectors.getLast(), names, names);
        });
        return new Outcome(problem.solver().solve(watched, seed), shares(selectors));
    }

    private static Map<String, Double> shares(List<Selector> selectors) {
        Map<String, Double> chosen = new TreeMap<>();
        Map<String, Double> offered = new TreeMap<>();
        for (Selector selector : selectors) {
            Usage usage = selector.usage();
            int count = usage.names().size();
            double all =
                    IntStream.range(0, count).mapToDouble(usage::selections).sum();
            for (int i = 0; all > 0 && i < count; i++) {
                chosen.merge(usage.names().get(i), (double) usage.selections(i), Double::sum);
                offered.merge(usage.names().get(i), all, Double::sum);
            }
        }
        chosen.replaceAll((name, count) -> count / offered.getOrDefault(name, count));
        return chosen;
    }

    /** Returns each action's mean share in the runs that offered it, in the order of their names. */
    static Map<String, Double> meanShares(Collection<Outcome> runs) {
        return runs.stream()
                .flatMap(run -> run.shares.entrySet().stream())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, TreeMap::new, Collectors.averagingDouble(Map.Entry::getValue)));
    }
}
