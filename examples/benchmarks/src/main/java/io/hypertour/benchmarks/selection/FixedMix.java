package io.hypertour.benchmarks.selection;

import io.hypertour.selection.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** Rules that draw each action by a fixed weight and learn nothing, and the search for the best weights. */
final class FixedMix {

    /** The weight of an action that no problem of the tuning has offered. */
    private static final double UNSEEN = 0.05;

    /** The first candidates raise the mean shares to these powers, which makes them more or less even. */
    private static final List<Double> POWERS = List.of(1.0, 0.5, 2.0);

    private FixedMix() {}

    /** Returns the rule with these weights, which its name lists. */
    static Selection of(Map<String, Double> weights) {
        String name = new TreeMap<>(weights)
                .entrySet().stream()
                        .map(weight -> String.format(Locale.ROOT, "%s %.2g", weight.getKey(), weight.getValue()))
                        .collect(Collectors.joining(", "));
        return Selection.of(name, names -> {
            double[] wheel = names.stream()
                    .mapToDouble(action -> weights.getOrDefault(action, UNSEEN))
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

    /**
     * Returns the mix that wins a race on the problems. In each round all candidates run once on each problem, and the
     * half with the larger mean gaps so far drops out. The seeds are 0 and below, so no measured run shares one.
     *
     * @param guide the rule from whose mean shares the candidates are made
     */
    static Selection tunedOn(List<SelectionProblem> problems, Selection guide, int count, RunCache runs)
            throws Exception {
        List<Outcome> guided = new ArrayList<>();
        for (SelectionProblem problem : problems) {
            guided.add(runs.get(problem, guide, 0));
        }
        List<Selection> field = candidates(Outcome.meanShares(guided), count);
        GapTable gaps = new GapTable();
        for (int seed = -1; field.size() > 1; seed--) {
            for (SelectionProblem problem : problems) {
                for (Selection mix : field) {
                    gaps.add(problem, mix.toString(), runs.get(problem, mix, seed));
                }
            }
            field = field.stream()
                    .sorted(Comparator.comparingDouble(mix -> gaps.meanGap(problems, mix.toString())))
                    .limit((field.size() + 1) / 2)
                    .toList();
        }
        return field.getFirst();
    }

    /** Beyond the powers, each candidate multiplies each share by a log-normal factor of its own. */
    private static List<Selection> candidates(Map<String, Double> shares, int count) {
        RandomGenerator random = new SplittableRandom(1);
        List<Selection> candidates = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            DoubleUnaryOperator weight = index < POWERS.size()
                    ? share -> StrictMath.pow(share, POWERS.get(index))
                    : share -> share * StrictMath.exp(random.nextGaussian());
            Map<String, Double> weights = new TreeMap<>(shares);
            weights.replaceAll((action, share) -> weight.applyAsDouble(share));
            candidates.add(of(weights));
        }
        return candidates;
    }
}
