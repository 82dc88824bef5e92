package io.hypertour.benchmarks.selection;

import io.hypertour.benchmarks.csv.CsvLog;
import io.hypertour.selection.Selection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes each run once, and keeps it in a file if there is one. It knows a rule by its name. */
final class RunCache {

    private static final List<String> HEADER = List.of("problem", "limit", "rule", "seed", "penalties", "shares");

    private record Run(String problem, String limit, String rule, int seed) {}

    private final Map<Run, Outcome> outcomes = new HashMap<>();
    private final Set<SelectionProblem> warm = new HashSet<>();
    private final @Nullable CsvLog log;

    RunCache(@Nullable Path file) throws IOException {
        log = file == null ? null : new CsvLog(file, HEADER);
        if (log != null) {
            log.read(RunCache::parse).forEach(row -> outcomes.put(row.getKey(), row.getValue()));
        }
    }

    Outcome get(SelectionProblem problem, Selection selection, int seed) throws Exception {
        Run run = new Run(problem.label(), problem.limit(), selection.toString(), seed);
        Outcome outcome = outcomes.get(run);
        if (outcome == null) {
            if (warm.add(problem)) {
                // No rule is to pay for compiling the problem's code.
                Outcome.of(problem, Selection.random(), seed);
            }
            outcome = Outcome.of(problem, selection, seed);
            outcomes.put(run, outcome);
            if (log != null) {
                log.append(
                        run.problem,
                        run.limit,
                        run.rule,
                        seed,
                        words(outcome.penalties().stream()),
                        words(outcome.shares().entrySet().stream()));
            }
        }
        return outcome;
    }

    private static String words(Stream<?> items) {
        return items.map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static Map.Entry<Run, Outcome> parse(List<String> row) {
        Map<String, Double> shares = new TreeMap<>();
        for (String share : row.get(5).split(" ", -1)) {
            int sign = share.indexOf('=');
            if (sign > 0) {
                shares.put(share.substring(0, sign), Double.valueOf(share.substring(sign + 1)));
            }
        }
        return Map.entry(
                new Run(row.get(0), row.get(1), row.get(2), Integer.parseInt(row.get(3))),
                new Outcome(
                        Stream.of(row.get(4).split(" ")).map(Double::valueOf).toList(), shares));
    }
}
