package io.hypertour.cli.report;

import io.hypertour.cli.results.RunOutcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Each entrant's mean gap against its mean wall time, with a point for each budget under which it ran.
 *
 * @param instances those that every point is a mean over: the ones with a checked tour under each entrant and budget
 */
record GapTimeCurves(List<InstanceRow> instances, List<Curve> curves) {

    /** The points of one entrant, in the order of time. */
    record Curve(String entrant, List<Mean> points) {}

    /** The measured time, not the budget, since another solver may take longer than it was given. */
    record Mean(double seconds, double gap) {}

    static GapTimeCurves of(ResultMatrix study) {
        List<EntrantColumn> columns = study.columns().stream()
                .filter(column -> study.cells(column).stream().anyMatch(RunStatistics::hasTour))
                .toList();
        List<InstanceRow> common = study.rows().stream()
                .filter(row -> columns.stream()
                        .map(column -> study.cell(row, column))
                        .allMatch(cell -> Double.isFinite(cell.meanGap())))
                .toList();
        List<Curve> curves = new ArrayList<>();
        if (!common.isEmpty()) {
            ResultMatrix.group(columns, EntrantColumn::entrant)
                    .forEach((entrant, budgets) -> curves.add(new Curve(
                            entrant,
                            budgets.stream()
                                    .map(column -> point(common.stream()
                                            .map(row -> study.cell(row, column))
                                            .toList()))
                                    .sorted(Comparator.comparingDouble(Mean::seconds))
                                    .toList())));
        }
        return new GapTimeCurves(common, curves);
    }

    private static Mean point(List<RunStatistics> cells) {
        return new Mean(
                mean(cells, cell -> mean(cell.checked(), RunOutcome::seconds)), mean(cells, RunStatistics::meanGap));
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).average().orElseThrow();
    }
}
