package io.hypertour.cli.report;

import static io.hypertour.cli.report.NumberFormats.NONE;
import static io.hypertour.cli.report.NumberFormats.fixed;
import static io.hypertour.cli.report.NumberFormats.length;
import static io.hypertour.cli.report.NumberFormats.outOf;
import static io.hypertour.cli.report.NumberFormats.percent;
import static io.hypertour.cli.report.NumberFormats.seconds;
import static io.hypertour.cli.report.NumberFormats.significant;

import io.hypertour.cli.results.InstanceInfo.FewestVehicles;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunRecord;
import io.hypertour.cli.results.RunStatus;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Builds the descriptive tables of a report from a {@link ResultMatrix}. */
final class Tables {
    static final String ENTRANT = "Entrant";

    private Tables() {}

    static Table quality(ResultMatrix study) {
        List<InstanceRow> common = study.rows().stream()
                .filter(row -> study.columns().stream()
                        .allMatch(c -> study.cell(row, c).hasTour()))
                .toList();
        boolean uneven = !common.isEmpty() && common.size() < study.rows().size();
        Table table = new Table(
                        "Tour quality",
                        "A gap is the percentage above the optimum. Each instance on which an entrant has a checked"
                                + " tour counts once in its means."
                                + (study.rows().stream().allMatch(InstanceRow::hasOptimum)
                                        ? ""
                                        : " Where no optimum is known, the best length in this report stands in."))
                .text(ENTRANT)
                .numbers("Instances", "Checked runs", "Mean gap %", "Best-run gap %", "Worst gap %")
                .numbers("Optimal runs", "Always optimal");
        if (uneven) {
            table.numbers("Mean gap % on the " + common.size() + " in common");
        }
        for (EntrantColumn column : study.columns()) {
            List<RunStatistics> cells = study.cells(column);
            List<String> line = new ArrayList<>(List.of(
                    column.name(),
                    outOf(cells.stream().filter(RunStatistics::hasTour).count(), cells.size()),
                    outOf(cells.stream().mapToLong(c -> c.checked().size()).sum(), runs(cells)),
                    percent(mean(cells, RunStatistics::meanGap)),
                    percent(mean(cells, RunStatistics::bestGap)),
                    percent(most(cells, c -> DoubleStream.of(c.gaps()).max().orElse(Double.NaN))),
                    hits(cells),
                    alwaysOptimal(cells)));
            if (uneven) {
                line.add(percent(
                        mean(common.stream().map(r -> study.cell(r, column)).toList(), RunStatistics::meanGap)));
            }
            table.add(line);
        }
        return table;
    }

    static Table speed(ResultMatrix study) {
        Table table = new Table(
                        "Time",
                        "Wall time, with reading and preprocessing; the whole process for a peer and where the name says so."
                                + " Steps per second leave preprocessing out, and compare only between entrants with"
                                + " the same algorithm.")
                .text(ENTRANT, "Budget")
                .numbers("Seconds", "Seconds to best", "Longest overrun s", "Steps per second");
        for (EntrantColumn column : study.columns()) {
            List<RunStatistics> cells = study.cells(column);
            table.add(
                    column.name(),
                    column.rule(),
                    seconds(mean(cells, RunStatistics::seconds)),
                    seconds(mean(cells, RunStatistics::secondsToBest)),
                    seconds(most(cells, RunStatistics::overrun)),
                    significant(mean(cells, RunStatistics::stepsPerSecond), 4));
        }
        return table;
    }

    /** One line for each cell; names the instance unless the table is about only one. */
    static Table details(List<RunStatistics> cells, boolean withInstance) {
        Table table = new Table("Instances", "SD is the sample standard deviation of the lengths.");
        if (withInstance) {
            table.text("Instance").numbers("Optimum");
        }
        table.text(ENTRANT)
                .numbers("Checked runs", "Best", "Mean", "SD", "Best gap %", "Mean gap %", "Optimal runs")
                .numbers("Seconds", "Seconds to best", "Steps per second");
        for (RunStatistics cell : cells) {
            InstanceRow row = cell.row();
            List<String> line = new ArrayList<>();
            if (withInstance) {
                line.addAll(List.of(row.name(), row.hasOptimum() ? length(row.reference()) : NONE));
            }
            line.addAll(List.of(
                    cell.column().name(),
                    outOf(cell.checked().size(), cell.runs().size()),
                    cell.hasTour()
                            ? length(cell.best())
                            : cell.runs().get(0).outcome().status().description(),
                    fixed(cell.mean(), row.decimals()),
                    fixed(cell.deviation(), row.decimals()),
                    percent(cell.bestGap()),
                    percent(cell.meanGap()),
                    hits(List.of(cell)),
                    seconds(cell.seconds()),
                    seconds(cell.secondsToBest()),
                    significant(cell.stepsPerSecond(), 4)));
            table.add(line);
        }
        return table;
    }

    /** One line for each cell of an instance on which the number of routes counts before their length. */
    static Table vehicles(ResultMatrix study) {
        Table table = new Table(
                        "Fewest vehicles",
                        "The other tables compare lengths alone, and a plan with more vehicles is often shorter.")
                .text("Instance", ENTRANT)
                .numbers("Best known", "Fewest", "Mean", "Most", "Best known length", "Mean length");
        for (RunStatistics cell : study.cells()) {
            InstanceRow row = cell.row();
            FewestVehicles objective = row.instance().fewestVehicles();
            if (objective != null && cell.hasTour()) {
                IntSummaryStatistics used = cell.checked().stream()
                        .mapToInt(run ->
                                Objects.requireNonNull(run.answer()).routes().size())
                        .summaryStatistics();
                table.add(
                        row.name(),
                        cell.column().name(),
                        Objects.toString(objective.best(), NONE),
                        String.valueOf(used.getMin()),
                        fixed(used.getAverage(), 1),
                        String.valueOf(used.getMax()),
                        row.hasOptimum() ? fixed(row.reference(), row.decimals()) : NONE,
                        fixed(cell.mean(), row.decimals()));
            }
        }
        return table;
    }

    static Table unchecked(ResultMatrix study) {
        Table table = new Table("Runs without a checked tour", "These runs are left out of all lengths and tests.")
                .text("Instance", ENTRANT)
                .numbers("Runs")
                .text("Outcome", "Message");
        for (RunStatistics cell : study.cells()) {
            List<RunOutcome> bad = cell.runs().stream()
                    .map(RunRecord::outcome)
                    .filter(outcome -> outcome.status() != RunStatus.OK)
                    .toList();
            ResultMatrix.group(bad, RunOutcome::status)
                    .forEach((status, same) -> table.add(
                            cell.row().name(),
                            cell.column().name(),
                            String.valueOf(same.size()),
                            status.description(),
                            same.get(0).message()));
        }
        return table;
    }

    static Table shares(ResultMatrix study) {
        Map<EntrantColumn, Map<String, Double>> shares = new LinkedHashMap<>();
        study.columns().forEach(column -> shares.put(column, shares(study.cells(column))));
        shares.values().removeIf(Map::isEmpty);
        List<String> names = shares.values().stream()
                .flatMap(share -> share.keySet().stream())
                .distinct()
                .toList();
        Table table = new Table("Heuristics chosen", "Percent of all selections, with each run counting equally.")
                .text(ENTRANT)
                .numbers(names.toArray(String[]::new));
        shares.forEach((column, share) -> {
            List<String> line = new ArrayList<>(List.of(column.name()));
            names.forEach(name -> line.add(fixed(share.getOrDefault(name, Double.NaN), 1)));
            table.add(line);
        });
        return table;
    }

    private static Map<String, Double> shares(List<RunStatistics> cells) {
        List<Map<String, Long>> counts = cells.stream()
                .flatMap(cell -> cell.checked().stream())
                .map(RunOutcome::selections)
                .filter(selections -> total(selections) > 0)
                .toList();
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Map<String, Long> run : counts) {
            run.forEach((name, count) -> shares.merge(name, 100.0 * count / total(run) / counts.size(), Double::sum));
        }
        return shares;
    }

    private static long total(Map<String, Long> selections) {
        return selections.values().stream().mapToLong(count -> count).sum();
    }

    private static String hits(List<RunStatistics> cells) {
        List<RunStatistics> known = withOptimum(cells);
        return known.isEmpty()
                ? NONE
                : outOf(known.stream().mapToLong(RunStatistics::hits).sum(), runs(known));
    }

    private static String alwaysOptimal(List<RunStatistics> cells) {
        List<RunStatistics> known = withOptimum(cells);
        return known.isEmpty()
                ? NONE
                : outOf(known.stream().filter(c -> c.hits() == c.runs().size()).count(), known.size());
    }

    private static List<RunStatistics> withOptimum(List<RunStatistics> cells) {
        return cells.stream().filter(cell -> cell.row().hasOptimum()).toList();
    }

    private static long runs(List<RunStatistics> cells) {
        return cells.stream().mapToLong(cell -> cell.runs().size()).sum();
    }

    private static double mean(List<RunStatistics> cells, ToDoubleFunction<RunStatistics> figure) {
        return known(cells, figure).average().orElse(Double.NaN);
    }

    private static double most(List<RunStatistics> cells, ToDoubleFunction<RunStatistics> figure) {
        return known(cells, figure).max().orElse(Double.NaN);
    }

    private static DoubleStream known(List<RunStatistics> cells, ToDoubleFunction<RunStatistics> figure) {
        return cells.stream().mapToDouble(figure).filter(value -> !Double.isNaN(value));
    }
}
