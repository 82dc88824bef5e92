package io.hypertour.cli.report;

import io.hypertour.cli.output.Numbers;
import io.hypertour.cli.results.Results;
import io.hypertour.cli.results.RunRecord;
import io.hypertour.cli.suite.Suite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A report on a set of runs. Not thread-safe. */
public final class Report {

    private final ResultMatrix study;
    private final List<Comparison> comparisons;
    private final List<Table> papers;

    /** Shows the papers' figures for the given suites or, with none given, for each suite that is complete. */
    public Report(Results results, List<Suite> suites) {
        study = new ResultMatrix(results);
        comparisons = Comparison.all(study);
        papers = PaperTable.all(study, suites);
    }

    /** The main tables, for a terminal. */
    public String summary() {
        return TextTables.terminal(lead(), overview());
    }

    /** Writes all files and returns the page's path. */
    public Path writeTo(ReportFolder folder, Consumer<String> warnings) {
        Table shares = Tables.shares(study);
        List<Table> all = new ArrayList<>(overview());
        all.addAll(List.of(
                shares,
                Tables.details(study.cells(), true),
                SignificanceTables.mannWhitney(comparisons, study.rows())));
        all.removeIf(table -> table.rows().isEmpty());
        folder.write(ReportFolder.MARKDOWN, TextTables.markdown(lead(), all));
        folder.write(ReportFolder.SUMMARY, CsvFiles.summary(study));
        folder.write(ReportFolder.RUNS, CsvFiles.runs(study));
        folder.write(ReportFolder.TESTS, CsvFiles.tests(comparisons));
        GapTimeChart chart = new GapTimeChart(GapTimeCurves.of(study));
        folder.write(ReportFolder.CHART, chart.document());
        boolean withCharts = Charts.canDrawText();
        if (!withCharts) {
            warnings.accept("The page lacks most of its charts, because Java cannot draw text on this machine. "
                    + "Maybe install fontconfig and a font, or make the report elsewhere.");
        }
        return folder.write(
                ReportFolder.PAGE,
                new HtmlPage(study, comparisons, withCharts).render(lead(), overview(), chart.inline(), shares));
    }

    private List<Table> overview() {
        List<Table> tables = new ArrayList<>(List.of(Tables.quality(study), Tables.speed(study)));
        tables.add(Tables.vehicles(study));
        tables.add(SignificanceTables.wilcoxon(comparisons));
        tables.add(Tables.unchecked(study));
        tables.addAll(papers);
        tables.removeIf(table -> table.rows().isEmpty());
        return tables;
    }

    private String lead() {
        String machines = study.runs().stream()
                .map(RunRecord::machine)
                .filter(machine -> !machine.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        return Numbers.count(study.runs().size(), "run") + " of "
                + Numbers.count(study.columns().size(), "entrant") + " on "
                + Numbers.count(study.rows().size(), "instance") + "."
                + (machines.isEmpty() ? "" : " Measured on " + machines + ".");
    }
}
