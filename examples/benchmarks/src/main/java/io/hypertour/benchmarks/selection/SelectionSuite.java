package io.hypertour.benchmarks.selection;

import io.hypertour.benchmarks.models.Model;
import io.hypertour.benchmarks.models.run.ModelProblems;
import io.hypertour.benchmarks.orders.OrderProblems;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.selection.Selection;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
        sortOptions = false,
        description = "Compares the rules that choose among actions.")
public final class SelectionSuite implements Callable<Integer> {

    private static final String FIXED_MIX = "fixed-mix";
    private static final String WITHOUT = "without:";

    @Option(
            names = "--rules",
            split = ",",
            description =
                    "A built-in rule, and then others; fixed-mix, which is tuned on the other half of the problems"
                            + " of a kind; or without:A+B, which is the first rule without the actions A and B.")
    private List<String> rules = new ArrayList<>(List.of(
            "proportional-choice-function", "choice-function", "adaptive-weights", "bandit", "random", FIXED_MIX));

    @Option(names = "--fleets", arity = "1..*", description = "Vehicle files, which become the problems of kind fleet.")
    private List<Path> fleets = new ArrayList<>();

    @Option(names = "--problems", description = "A regular expression for a part of kind/name.")
    private Pattern wanted = Pattern.compile("");

    @Option(names = "--seeds", description = "Runs for each problem and rule.")
    private int seeds = 5;

    @Option(names = "--evaluations", description = "For each run on a permutation problem.")
    private long evaluations = 30_000;

    @Option(names = "--seconds", description = "For each run on a Timefold model or a fleet.")
    private double seconds = 1.5;

    @Option(names = "--stops", description = "Of each Timefold model.")
    private int stops = 200;

    @Option(names = "--mixes", description = "Candidates in the race for each fixed mix.")
    private int mixes = 8;

    @Option(names = "--csv", description = "Appends each run to this file, and skips the runs that it has.")
    private @Nullable Path csv;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    /** By the problems that they were tuned on. */
    private final Map<List<SelectionProblem>, Selection> tuned = new HashMap<>();

    public static void main(String[] args) {
        System.exit(new CommandLine(new SelectionSuite()).execute(args));
    }

    @Override
    public Integer call() throws Exception {
        checkNumbers();
        List<SelectionProblem> problems = problems();
        Map<String, Selection> selections = selections();
        RunCache runs = openRuns();
        GapTable table = new GapTable();
        for (SelectionProblem problem : problems) {
            if (rules.contains(FIXED_MIX)) {
                selections.put(FIXED_MIX, fixedMix(otherHalf(problem, problems), runs));
            }
            // The rules take turns, and another starts with each seed, so that all meet the same load on the machine.
            List<Map.Entry<String, Selection>> turns = new ArrayList<>(selections.entrySet());
            for (int seed = 1; seed <= seeds; seed++) {
                Collections.rotate(turns, 1);
                for (Map.Entry<String, Selection> rule : turns) {
                    table.add(problem, rule.getKey(), runs.get(problem, rule.getValue(), seed));
                }
            }
            table.printShares(problem, rules.getFirst(), out());
        }
        table.print(rules, out());
        return 0;
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }

    private void checkNumbers() {
        if (seeds < 1 || evaluations < 1 || !(seconds >= 0.001) || mixes < 1 || stops < Model.MIN_SIZE) {
            throw refusal("The seeds, evaluations, seconds and mixes must be positive, and the stops at least "
                    + Model.MIN_SIZE + ".");
        }
    }

    private List<SelectionProblem> problems() {
        Duration time = Duration.ofMillis(Math.round(1_000 * seconds));
        List<SelectionProblem> problems;
        try {
            problems = Stream.of(
                            OrderProblems.all(evaluations),
                            ModelProblems.all(stops, time),
                            fleets.stream()
                                    .map(file -> FleetProblems.of(file, time))
                                    .toList())
                    .flatMap(List::stream)
                    .filter(problem -> wanted.matcher(problem.label()).find())
                    .toList();
        } catch (BadInputException e) {
            throw refusal(e.getMessage());
        }
        if (problems.isEmpty()) {
            throw refusal("No problem matches " + wanted + ".");
        }
        for (SelectionProblem problem : problems) {
            if (rules.contains(FIXED_MIX) && otherHalf(problem, problems).isEmpty()) {
                throw refusal(FIXED_MIX + " is tuned on other problems of a kind, but " + problem.label()
                        + " is the only one. Maybe add one, or set --rules.");
            }
        }
        return problems;
    }

    /** Returns every second problem of this one's kind, so that it is not among them. */
    static List<SelectionProblem> otherHalf(SelectionProblem problem, List<SelectionProblem> all) {
        List<SelectionProblem> kind = all.stream()
                .filter(other -> other.kind().equals(problem.kind()))
                .toList();
        int half = kind.indexOf(problem) % 2;
        return IntStream.range(0, kind.size())
                .filter(other -> other % 2 != half)
                .mapToObj(kind::get)
                .toList();
    }

    /** Returns the rules but the fixed mix, which depends on the problem. */
    private Map<String, Selection> selections() {
        Map<String, Selection> selections = new HashMap<>();
        try {
            Selection first = Selection.named(rules.getFirst());
            for (String rule : rules) {
                if (rule.startsWith(WITHOUT)) {
                    List<String> actions =
                            List.of(rule.substring(WITHOUT.length()).split("\\+"));
                    selections.put(rule, ActionSubset.without(actions, first));
                } else if (!rule.equals(FIXED_MIX)) {
                    selections.put(rule, Selection.named(rule));
                }
            }
        } catch (IllegalArgumentException e) {
            throw refusal("--rules: " + e.getMessage());
        }
        return selections;
    }

    private Selection fixedMix(List<SelectionProblem> training, RunCache runs) throws Exception {
        Selection mix = tuned.get(training);
        if (mix == null) {
            mix = FixedMix.tunedOn(training, Selection.named(rules.getFirst()), mixes, runs);
            tuned.put(training, mix);
            out().println("The best mix on "
                    + training.stream().map(SelectionProblem::name).toList() + ": " + mix);
        }
        return mix;
    }

    private RunCache openRuns() {
        try {
            return new RunCache(csv);
        } catch (IOException e) {
            throw refusal("Cannot use " + csv + ": " + e);
        }
    }

    private ParameterException refusal(@Nullable String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
