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

    /** By problem and rule. */
    private final Map<SelectionProblem, Map<String, List<Outcome>>> results = new LinkedHashMap<>();

    void add(SelectionProblem problem, String rule, Outcome outcome) {
        results.computeIfAbsent(problem, key -> new LinkedHashMap<>())
                .computeIfAbsent(rule, key -> new ArrayList<>())
                .add(outcome);
    }

    private List<Outcome> runs(SelectionProblem problem, String rule) {
        return results.getOrDefault(problem, Map.of()).getOrDefault(rule, List.of());
    }

    double meanGap(List<SelectionProblem> problems, String rule) {
        return Arrays.stream(gaps(problems, rule)).average().orElseThrow();
    }

    private double[] gaps(List<SelectionProblem> problems, String rule) {
        return problems.stream().mapToDouble(problem -> meanGap(problem, rule)).toArray();
    }

    private double meanGap(SelectionProblem problem, String rule) {
        double[] best = results.getOrDefault(problem, Map.of()).values().stream()
                .flatMap(List::stream)
                .map(GapTable::penalties)
                .min(Arrays::compare)
                .orElseThrow();
        return runs(problem, rule).stream()
                .mapToDouble(run -> gap(penalties(run), best))
                .average()
                .orElseThrow();
    }

    private static double[] penalties(Outcome run) {
        return run.penalties().stream().mapToDouble(level -> level).toArray();
    }

    private static double gap(double[] penalties, double[] best) {
        int last = best.length - 1;
        return Arrays.equals(penalties, 0, last, best, 0, last)
                ? Math.min(100, 100 * (penalties[last] - best[last]) / Math.max(1, Math.abs(best[last])))
                : HARDER_LEVEL;
    }

    /** Prints the mean shares that a rule gave the actions, the largest first. */
    void printShares(SelectionProblem problem, String rule, PrintWriter out) {
        out.println(Outcome.meanShares(runs(problem, rule)).entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(share -> String.format(Locale.ROOT, "%s %.0f%%", share.getKey(), 100 * share.getValue()))
                .collect(Collectors.joining(" ", problem.label() + ": ", "")));
        out.flush();
    }

    /** Prints the gaps in Markdown. */
    void print(List<String> rules, PrintWriter out) {
        out.println(row("Problem", rules, rule -> rule));
        out.println("|---|" + "--:|".repeat(rules.size()));
        for (SelectionProblem problem : results.keySet()) {
            out.println(
                    row(problem.label(), rules, rule -> String.format(Locale.ROOT, "%.2f", meanGap(problem, rule))));
        }
        results.keySet().stream()
                .collect(Collectors.groupingBy(SelectionProblem::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, problems) -> out.println(summary(kind, problems, rules)));
        out.println(summary("all", List.copyOf(results.keySet()), rules));
        out.flush();
    }

    private String summary(String name, List<SelectionProblem> problems, List<String> rules) {
        double[] first = gaps(problems, rules.getFirst());
        return row("Mean of " + name + " (" + problems.size() + ")", rules, rule -> {
            double[] gaps = gaps(problems, rule);
            String mean = String.format(Locale.ROOT, "%.2f", meanGap(problems, rule));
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

    private static String row(String first, List<String> rules, Function<String, String> cell) {
        return rules.stream().map(cell).collect(Collectors.joining(" | ", "| " + first + " | ", " |"));
    }
}
