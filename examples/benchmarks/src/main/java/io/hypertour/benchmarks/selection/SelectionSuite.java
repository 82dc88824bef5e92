package io.hypertour.benchmarks.selection;

import io.hypertour.benchmarks.models.Model;
import io.hypertour.benchmarks.models.run.ModelProblems;
import io.hypertour.benchmarks.orders.OrderProblems;
import io.hypertour.selection.Selection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Prints the mean gap of each selection rule on each problem, and the shares that the first rule gives the actions. */
@Command(
        name = "SelectionSuite",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Compares the rules that choose among actions.")
public final class SelectionSuite implements Callable<Integer> {

    private static final String FIXED_MIX = "fixed-mix";

    @Option(
            names = "--rules",
            split = ",",
            description =
                    "Built-in rules, and fixed-mix, which is made from the first one's choices on other problems.")
    private List<String> rules = new ArrayList<>(List.of(
            "proportional-choice-function", "choice-function", "adaptive-weights", "bandit", "random", FIXED_MIX));

    @Option(names = "--problems", description = "A regular expression for a part of kind/name.")
    private Pattern wanted = Pattern.compile("");

    @Option(names = "--seeds", description = "Runs for each problem and rule.")
    private int seeds = 5;

    @Option(names = "--evaluations", description = "For each run on a permutation problem.")
    private long evaluations = 30_000;

    @Option(names = "--seconds", description = "For each run on a Timefold model.")
    private double seconds = 1.5;

    @Option(names = "--stops", description = "Of each Timefold model.")
    private int stops = 200;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    public static void main(String[] args) {
        System.exit(new CommandLine(new SelectionSuite()).execute(args));
    }

    @Override
    public Integer call() throws Exception {
        List<SelectionProblem> problems = Stream.concat(
                        OrderProblems.all(evaluations).stream(),
                        ModelProblems.all(stops, Duration.ofMillis(Math.round(1_000 * seconds))).stream())
                .filter(problem ->
                        wanted.matcher(problem.kind() + "/" + problem.name()).find())
                .toList();
        List<Selection> builtIn = builtIn(problems.size());
        GapTable table = new GapTable(rules);
        List<ActionCounts> counts = new ArrayList<>();
        // These runs also compile the code of every problem.
        for (SelectionProblem problem : problems) {
            counts.add(new ActionCounts());
            problem.solver().solve(counts.getLast().watching(builtIn.getFirst()), 0);
            printShares(problem, counts.getLast());
        }
        for (int i = 0; i < problems.size(); i++) {
            List<Selection> selections = new ArrayList<>(builtIn);
            if (rules.contains(FIXED_MIX)) {
                int half = i % 2;
                selections.add(ActionCounts.fixedMix(IntStream.range(0, counts.size())
                        .filter(other -> other % 2 != half)
                        .mapToObj(counts::get)
                        .toList()));
            }
            run(problems.get(i), selections, table);
        }
        table.print(spec.commandLine().getOut());
        return 0;
    }

    private List<Selection> builtIn(int problemCount) {
        if (problemCount == 0) {
            throw new ParameterException(spec.commandLine(), "No problem matches " + wanted + ".");
        } else if (seeds < 1 || evaluations < 1 || !(seconds >= 0.001) || stops < Model.MIN_SIZE) {
            throw new ParameterException(
                    spec.commandLine(),
                    "The seeds, evaluations and seconds must be positive, and the stops at least " + Model.MIN_SIZE
                            + ".");
        } else if (rules.getFirst().equals(FIXED_MIX)) {
            throw new ParameterException(
                    spec.commandLine(), "fixed-mix is made from the first rule, so it cannot be that.");
        }
        for (String rule : rules) {
            if (!rule.equals(FIXED_MIX) && !Selection.names().contains(rule)) {
                throw new ParameterException(
                        spec.commandLine(), "There is no rule '" + rule + "'. Choose from " + Selection.names() + ".");
            }
        }
        return rules.stream()
                .filter(rule -> !rule.equals(FIXED_MIX))
                .map(Selection::named)
                .toList();
    }

    /** The rules take turns, and another starts with each seed, so that all meet the same load on the machine. */
    private void run(SelectionProblem problem, List<Selection> selections, GapTable table) throws Exception {
        for (int seed = 1; seed <= seeds; seed++) {
            Collections.rotate(selections, 1);
            for (Selection selection : selections) {
                table.add(problem, selection.toString(), problem.solver().solve(selection, seed));
            }
        }
    }

    private void printShares(SelectionProblem problem, ActionCounts counts) {
        StringBuilder line = new StringBuilder(problem.kind() + "/" + problem.name() + ":");
        counts.shares()
                .forEach((name, share) -> line.append(String.format(Locale.ROOT, " %s %.0f%%", name, 100 * share)));
        spec.commandLine().getOut().println(line);
        spec.commandLine().getOut().flush();
    }
}
