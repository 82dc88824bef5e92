package io.hypertour.benchmarks.orders;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Prints the mean gaps of the solvers at equal fitness evaluations, as a Markdown table. */
@Command(
        name = "OrderSuite",
        mixinStandardHelpOptions = true,
        description = "Compares solvers on permutation problems, at equal fitness evaluations.")
public final class OrderSuite implements Callable<Integer> {

    @Option(names = "--evaluations", description = "For each run. Default: ${DEFAULT-VALUE}")
    private long evaluations = 100_000;

    @Option(names = "--seeds", description = "Runs for each problem and solver. Default: ${DEFAULT-VALUE}")
    private int seeds = 10;

    @Option(names = "--problems", split = ",", description = "Any of ${COMPLETION-CANDIDATES}. Default: all")
    private List<OrderKind> kinds = new ArrayList<>(List.of(OrderKind.values()));

    @Option(names = "--solvers", split = ",", description = "Any of ${COMPLETION-CANDIDATES}. Default: all")
    private List<OrderSolver> solvers = new ArrayList<>(List.of(OrderSolver.values()));

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    public static void main(String[] args) {
        System.exit(new CommandLine(new OrderSuite()).execute(args));
    }

    @Override
    public Integer call() {
        if (evaluations < 1 || seeds < 1) {
            throw new ParameterException(
                    spec.commandLine(),
                    "The evaluations (" + evaluations + ") and the seeds (" + seeds + ") must be at least 1.");
        }
        PrintWriter out = spec.commandLine().getOut();
        row(out, "Problem", solvers);
        out.println("|---|" + "--:|".repeat(solvers.size()));
        List<DoubleSummaryStatistics> means =
                solvers.stream().map(solver -> new DoubleSummaryStatistics()).toList();
        for (OrderKind kind : kinds) {
            OrderProblem problem = kind.generate();
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < solvers.size(); column++) {
                OrderSolver solver = solvers.get(column);
                if (solver.serves(problem)) {
                    double gap = meanGap(kind, problem, solver);
                    means.get(column).accept(gap);
                    cells.add(format(gap));
                } else {
                    cells.add("");
                }
            }
            row(out, kind, cells);
        }
        row(
                out,
                "Mean",
                means.stream()
                        .map(gaps -> gaps.getCount() == kinds.size() ? format(gaps.getAverage()) : "")
                        .toList());
        return 0;
    }

    private double meanGap(OrderKind kind, OrderProblem problem, OrderSolver solver) {
        DoubleSummaryStatistics costs = IntStream.rangeClosed(1, seeds)
                .boxed()
                .mapToDouble(solver.on(problem, evaluations))
                .summaryStatistics();
        if (costs.getMin() < kind.bestKnown) {
            spec.commandLine()
                    .getErr()
                    .printf(Locale.ROOT, "%s beats the best known of %s: %.0f%n", solver, kind, costs.getMin());
        }
        return 100 * (costs.getAverage() / kind.bestKnown - 1);
    }

    private static String format(double gap) {
        return String.format(Locale.ROOT, "%,.2f", gap);
    }

    private static void row(PrintWriter out, Object first, List<?> cells) {
        out.print("| " + first + " |");
        cells.forEach(cell -> out.print(" " + cell + " |"));
        out.println();
        out.flush();
    }
}
