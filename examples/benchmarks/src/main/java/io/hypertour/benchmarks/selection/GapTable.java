package io.hypertour.benchmarks.selection;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/** The results of rules on problems, as mean gaps to the best result of any run, with paired tests against the first rule. */
final class GapTable {

    /** The gap in percent of a result that is worse on a harder level than the last. No gap counts for more than 100. */
    private static final double HARDER_LEVEL = 10;

    private final List<String> rules;

    /** By problem and rule, the penalties of each run. */
    private final Map<SelectionProblem, Map<String, List<double[]>>> results = new LinkedHashMap<>();

    GapTable(List<String> rules) {
        this.rules = rules;
    }

    void add(SelectionProblem problem, String rule, double[] penalties) {
        results.computeIfAbsent(problem, key -> new LinkedHashMap<>())
                .computeIfAbsent(rule, key -> new ArrayList<>())
                .add(penalties);
    }

    double meanGap(SelectionProblem problem, String rule) {
        Map<String, List<double[]>> own = results.getOrDefault(problem, Map.of());
        double[] best =
                own.values().stream().flatMap(List::stream).min(Arrays::compare).orElseThrow();
        return own.getOrDefault(rule, List.of()).stream()
                .mapToDouble(penalties -> gap(penalties, best))
                .average()
                .orElseThrow();
    }

    private static double gap(double[] penalties, double[] best) {
        int last = best.length - 1;
        return Arrays.equals(penalties, 0, last, best, 0, last)
                ? Math.min(100, 100 * (penalties[last] - best[last]) / Math.max(1, Math.abs(best[last])))
                : HARDER_LEVEL;
    }

    /** Prints it in Markdown. */
    void print(PrintWriter out) {
        row(out, "Problem", rule -> rule);
        out.println("|---|" + "--:|".repeat(rules.size()));
        results.keySet()
                .forEach(problem -> row(
                        out,
                        problem.kind() + "/" + problem.name(),
                        rule -> String.format(Locale.ROOT, "%.2f", meanGap(problem, rule))));
        results.keySet().stream()
                .collect(Collectors.groupingBy(SelectionProblem::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, problems) -> summary(out, kind, problems));
        summary(out, "all", List.copyOf(results.keySet()));
        out.flush();
    }

    private void summary(PrintWriter out, String name, List<SelectionProblem> problems) {
        double[] first = gaps(problems, rules.getFirst());
        row(out, "Mean of " + name + " (" + problems.size() + ")", rule -> {
            double[] gaps = gaps(problems, rule);
            String mean = String.format(
                    Locale.ROOT, "%.2f", Arrays.stream(gaps).average().orElseThrow());
            return Arrays.equals(gaps, first)
                    ? mean
                    : String.format(
                            Locale.ROOT,
                            "%s, p = %.2g",
                            mean,
                            WilcoxonSignedRankTest.withDefaults()
                                    .test(gaps, first)
                                    .getPValue());
        });
    }

    private double[] gaps(List<SelectionProblem> problems, String rule) {
        return problems.stream().mapToDouble(problem -> meanGap(problem, rule)).toArray();
    }

    private void row(PrintWriter out, String first, Function<String, String> cell) {
        out.println(rules.stream().map(cell).collect(Collectors.joining(" | ", "| " + first + " | ", " |")));
    }
}
