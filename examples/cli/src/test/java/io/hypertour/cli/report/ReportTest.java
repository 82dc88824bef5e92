package io.hypertour.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.hypertour.cli.report.GapTimeCurves.Curve;
import io.hypertour.cli.report.GapTimeCurves.Mean;
import io.hypertour.cli.results.ActionTotals;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.InstanceInfo;
import io.hypertour.cli.results.InstanceInfo.Drawing;
import io.hypertour.cli.results.PackedInts;
import io.hypertour.cli.results.Results;
import io.hypertour.cli.results.RunBudget;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunOutcome.Answer;
import io.hypertour.cli.results.RunOutcome.Point;
import io.hypertour.cli.results.RunOutcome.Steps;
import io.hypertour.cli.results.RunRecord;
import io.hypertour.cli.results.RunSettings;
import io.hypertour.cli.results.RunStatus;
import io.hypertour.cli.suite.Suite;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportTest {
    private final Results results = new Results();
    private RunBudget limit = new RunBudget("2 s", 2.0, null);
    private Map<String, String> parameters = Map.of();
    private long seed;

    @TempDir
    Path folder;

    private void instance(String name, Double optimum) {
        results.add(new InstanceInfo(
                name, name, 3, null, optimum, null, new Drawing(PackedInts.of(0, 40, 40), PackedInts.of(0, 0, 30))));
    }

    private void runs(String instance, String algorithm, double... lengths) {
        for (double length : lengths) {
            add(
                    instance,
                    algorithm,
                    new RunOutcome(
                            RunStatus.OK,
                            "",
                            2,
                            new Steps(300, 1.5),
                            new Answer(length, List.of(PackedInts.of(2, 0, 1))),
                            List.of(new Point(0.01, 2 * length), new Point(0.5, length)),
                            Map.of("RRS", 3L, "RI", 1L),
                            List.of(new ActionTotals(2.0, Map.of("RRS", new ActionTotals.Total(3L, 5.0, 1.0))))));
        }
    }

    private void add(String instance, String algorithm, RunOutcome outcome) {
        Entrant entrant = new Entrant("core", algorithm, Map.of(), 1, "1", "");
        results.add(new RunRecord(new RunSettings(instance, entrant, parameters, limit, ++seed), outcome, "", ""));
    }

    private static List<NamedCsvRecord> csv(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream().toList();
    }

    private String summary(Suite... suites) {
        return new Report(results, List.of(suites)).summary().replaceAll(" +", " ");
    }

    @Test
    void describesTheCheckedRunsOnly() {
        instance("a", 100.0);
        runs("a", "x", 100, 102, 104);
        add("a", "x", RunOutcome.without(RunStatus.INCOMPLETE, "unfinished", 2));

        assertThat(csv(CsvFiles.summary(new ResultMatrix(results))).get(0).getFieldsAsMap())
                .containsAllEntriesOf(Map.of(
                        "runs", "4",
                        "checked_runs", "3",
                        "best", "100",
                        "mean", "102",
                        "standard_deviation", "2",
                        "mean_gap_percent", "2",
                        "optimal_runs", "1",
                        "seconds_to_best", "0.5",
                        "steps_per_second", "200"));
        assertThat(summary()).contains("| a | core/x | 1 | no complete tour | unfinished |");
    }

    private void timed(String instance, String algorithm, double budget, double seconds, double length) {
        limit = new RunBudget(budget + " s", budget, null);
        Answer answer = new Answer(length, List.of(PackedInts.of(2, 0, 1)));
        add(
                instance,
                algorithm,
                new RunOutcome(RunStatus.OK, "", seconds, null, answer, List.of(), Map.of(), List.of()));
    }

    @Test
    void theCurvesHaveAPointForEachBudgetOverTheInstancesInCommon() {
        List.of("a", "b", "c").forEach(name -> instance(name, 100.0));
        timed("a", "x", 9, 9, 101);
        timed("b", "x", 9, 7, 100);
        timed("a", "x", 1, 1, 102);
        timed("a", "x", 1, 1, 106);
        timed("b", "x", 1, 1, 108);
        timed("c", "x", 1, 1, 900);
        timed("a", "y", 1, 20, 103);
        timed("b", "y", 1, 40, 105);
        add("b", "y", RunOutcome.without(RunStatus.TIMEOUT, "", 300));
        add("a", "z", RunOutcome.without(RunStatus.UNSUPPORTED, "", 0));

        GapTimeCurves curves = GapTimeCurves.of(new ResultMatrix(results));

        assertThat(curves.instances()).extracting(InstanceRow::name).containsExactly("a", "b");
        assertThat(curves.curves())
                .containsExactly(
                        new Curve("core/x", List.of(new Mean(1, 6), new Mean(8, 0.5))),
                        new Curve("core/y", List.of(new Mean(30, 4))));
    }

    @Test
    void theChartIsAnSvgOfItsOwnWithLogarithmicAxes() throws Exception {
        instance("a", 100.0);
        timed("a", "<x>", 1, 1, 110);
        timed("a", "<x>", 10, 10, 101);
        timed("a", "<x>", 100, 100, 100.1);
        timed("a", "y", 1, 1, 100);

        Path page = new Report(results, List.of()).writeTo(new ReportFolder(folder, List.of()), warning -> {});

        Path file = folder.resolve("gap-against-time.svg");
        Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        // The plot spans x from 72 to 696 for 1 to 100 s, and y from 380 to 64 for 0.001 to 10%.
        assertThat(xpath.evaluate("//path[@stroke-width][1]/@d", svg)).isEqualTo("M72.0 64.0L384.0 143.0L696.0 222.0");
        assertThat(xpath.evaluate("//path[title='core/y: 0.000% in 1.00 s']/@d", svg))
                .startsWith("M72.0 380.0");
        assertThat(svg.getDocumentElement().getTextContent()).contains("core/<x>", "≤0.001", "Means over a.");
        assertThat(page).content(StandardCharsets.UTF_8).contains("M72.0 64.0L384.0 143.0L696.0 222.0");
        assertThat(svg.getDocumentElement().getAttribute("xmlns")).isEqualTo("http://www.w3.org/2000/svg");
    }

    @Test
    void withNoInstanceInCommonTheChartSaysSo() {
        instance("a", 100.0);
        instance("b", 100.0);
        runs("a", "x", 100);
        runs("b", "y", 100);

        assertThat(new GapTimeChart(GapTimeCurves.of(new ResultMatrix(results))).inline())
                .contains("No instance has a checked tour from every entrant")
                .doesNotContain("<path");
    }

    @Test
    void withoutAnOptimumGapsAreToTheBestLengthAndNothingIsOptimal() {
        instance("a", null);
        runs("a", "x", 200);
        runs("a", "y", 210);

        assertThat(summary()).contains("| core/y | 1/1 | 1/1 | 5.000 | 5.000 | 5.000 | - | - |");
    }

    @Test
    void thePageExplainsEachAbbreviationOnceUnderTheFirstTableThatUsesIt() throws IOException {
        for (String name : List.of("a", "b")) {
            instance(name, 100.0);
            runs(name, "mcf-abc", 100, 101);
            runs(name, "eax", 100, 102);
        }

        String page = Files.readString(
                new Report(results, List.of()).writeTo(new ReportFolder(folder, List.of()), warning -> {}));

        for (String use : List.of("/mcf-abc", "/eax", ">W+", ">p", ">RRS", ">RI", ">SD", ">U")) {
            String entry = "<dt>" + use.substring(1) + "</dt>";
            assertThat(page).containsOnlyOnce(entry);
            String between = page.substring(page.indexOf(use + "</t"), page.indexOf(entry));
            assertThat(between).as(use).containsOnlyOnce("</table>");
        }
        assertThat(page).doesNotContain("<dt>RSSS</dt>");
    }

    @Test
    void wilcoxonLeavesOutTiesAndIsExact() {
        int[] excess = {1, 2, 3, 4, 5, 6, 0};
        for (int i = 0; i < excess.length; i++) {
            instance("i" + i, 100.0);
            runs("i" + i, "slow", 100 + excess[i]);
            runs("i" + i, "fast", 100);
        }
        Comparison pair = Comparison.all(new ResultMatrix(results)).get(0);

        // Two of the 2^6 ways to give signs to the ranks are as one-sided as this.
        assertThat(pair.overall().p()).isCloseTo(2.0 / 64, within(1e-12));
        assertThat(summary()).contains("| 0-1-6 | 21.0 | 0.0313 | core/fast is better | 0 to 0 |");
    }

    @Test
    void mannWhitneyIsExactAndFindsNothingBetweenEqualRuns() {
        instance("a", 100.0);
        runs("a", "x", 101, 102, 103, 104);
        runs("a", "y", 105, 106, 107, 108);
        instance("b", 100.0);
        runs("b", "x", 100, 100);
        runs("b", "y", 100, 100);
        Comparison pair = Comparison.all(new ResultMatrix(results)).get(0);

        // Two of the 70 ways to pick four of eight ranks are as extreme.
        assertThat(pair.duels().get(0).test().p()).isCloseTo(2.0 / 70, within(1e-12));
        assertThat(pair.verdict(pair.duels().get(0).test())).isEqualTo("core/x is better");
        assertThat(pair.duels().get(1).test().p()).isEqualTo(1);
        assertThat(pair.verdict(pair.overall())).isEqualTo("no significant difference");
    }

    @Test
    void otherBudgetsAndOtherDefaultsAreOtherEntrants() {
        instance("a", 100.0);
        parameters = Map.of("kicks", "1", "limit", "9");
        runs("a", "x", 100);
        parameters = Map.of("kicks", "2", "limit", "9");
        runs("a", "x", 101);
        limit = new RunBudget("9 s", 9.0, null);
        runs("a", "x", 102);
        ResultMatrix study = new ResultMatrix(results);

        assertThat(study.columns())
                .extracting(EntrantColumn::name)
                .containsExactly("core/x, 2 s, kicks=1", "core/x, 2 s, kicks=2", "core/x, 9 s");
        assertThat(Comparison.all(study)).hasSize(1);
    }

    @Test
    void setsOurFiguresBesideThePapers() {
        instance("eil51", 426.0);
        runs("eil51", "dm3", 427, 440);
        instance("berlin52", 7542.0);
        runs("berlin52", "dm3", 7600);

        assertThat(summary(Suite.DM3))
                .contains(
                        "| eil51 | 426 | 0.235 | 0.23 |",
                        "| Sum of gaps | | 1.004 | 0.230 |",
                        "| No worse than the paper | | 1/2 |",
                        "| Instances of the suite | | 2/12 |");
        assertThat(summary()).doesNotContain("Beside the paper");
    }

    @Test
    void convergenceIsTheMeanOfTheRunsBestLengths() {
        instance("a", 100.0);
        runs("a", "x", 100, 110);

        double[][] curve = Convergence.of(new ResultMatrix(results).cells().get(0));

        assertThat(curve[0]).startsWith(0.01).endsWith(2).isSorted();
        assertThat(curve[1]).startsWith(110).endsWith(5).containsOnly(110, 5);
    }

    @Test
    void thePageIsSelfContainedAndNamesStayText() throws IOException {
        String name = "=1+1;@A1 <img src=x>|*b* [l](u)\n# h";
        instance(name, 100.0);
        runs(name, "</td><script>", 100, 100);
        runs(name, "wild", 9000);
        instance("unsolved", null);
        add("unsolved", "wild", RunOutcome.without(RunStatus.FAILED, "-2+3 <b>", 0));
        instance("zero", null);
        runs("zero", "wild", 0);

        String page = Files.readString(
                new Report(results, List.of()).writeTo(new ReportFolder(folder, List.of()), warning -> {}));

        assertThat(page)
                .contains(
                        "&lt;img src=x&gt;",
                        "&lt;/td&gt;&lt;script&gt;",
                        "l-10000 7500 10000 0 0 -7500\"",
                        "--share:75.0")
                .doesNotContain("<script", "<img src=x", "<b>", "http:", "https:");
        assertThat(Files.readString(folder.resolve("report.md")))
                .contains("\\<img src=x\\>\\|\\*b\\* \\[l\\](u) \\# h");
        List<NamedCsvRecord> runs = csv(Files.readString(folder.resolve("runs.csv")));
        assertThat(runs.get(0).getField("instance")).startsWith("'=1+1;'@A1 ");
        assertThat(runs).extracting(run -> run.getField("message")).contains("'-2+3 <b>");
    }
}
