package io.hypertour.benchmarks.selection;

import io.hypertour.selection.Selection;
import io.hypertour.selection.SelectionRule;
import io.hypertour.selection.Selector;
import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** Counts what a rule chooses on one problem, from which a fixed mix of actions is made for others. */
final class ActionCounts {

    /** An action that no other problem has offered still gets this weight. */
    private static final double UNSEEN = 0.05;

    private final List<Selector> selectors = new ArrayList<>();

    /** Returns a selection that chooses as this one does, and is counted. */
    Selection watching(Selection selection) {
        return Selection.of(selection.toString(), names -> {
            Selector selector = selection.over(names);
            selectors.add(selector);
            return new SelectionRule() {
                @Override
                public int choose(RandomGenerator random) {
                    return selector.choose(random);
                }

                @Override
                public void learn(int choice, double gain, double work) {
                    selector.record(choice, gain, work);
                }
            };
        });
    }

    /** Returns each action's share of the choices in which it was on offer. */
    Map<String, Double> shares() {
        Map<String, Double> chosen = new TreeMap<>();
        Map<String, Double> offered = new TreeMap<>();
        for (Selector selector : selectors) {
            Usage usage = selector.usage();
            double all = 0;
            for (int i = 0; i < usage.names().size(); i++) {
                all += (double) usage.selections(i);
            }
            for (int i = 0; all > 0 && i < usage.names().size(); i++) {
                chosen.merge(usage.names().get(i), (double) usage.selections(i), Double::sum);
                offered.merge(usage.names().get(i), all, Double::sum);
            }
        }
        chosen.replaceAll((name, count) -> count / offered.getOrDefault(name, count));
        return chosen;
    }

    /** Returns the rule that draws each action by its mean share on these problems, and learns nothing. */
    static Selection fixedMix(Collection<ActionCounts> problems) {
        Map<String, Double> weights = problems.stream()
                .flatMap(counts -> counts.shares().entrySet().stream())
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue)));
        return Selection.of("fixed-mix", names -> {
            double[] wheel = names.stream()
                    .mapToDouble(name -> weights.getOrDefault(name, UNSEEN))
                    .toArray();
            Arrays.parallelPrefix(wheel, Double::sum);
            return random -> {
                double drawn = wheel[wheel.length - 1] * random.nextDouble();
                int choice = 0;
                while (choice < wheel.length - 1 && wheel[choice] <= drawn) {
                    choice++;
                }
                return choice;
            };
        });
    }
}
