package io.hypertour.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.picture.Picture;
import io.hypertour.cli.picture.Plane;
import io.hypertour.cli.results.ActionTotals.Total;
import io.hypertour.cli.results.InstanceInfo.Drawing;
import io.hypertour.cli.results.PackedInts;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunOutcome.Answer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The report as one page that loads nothing and runs no script. All text passes through {@link #escape}. */
final class HtmlPage {
    private static final Set<String> ENTRANT_HEADERS =
            Set.of(Tables.ENTRANT, SignificanceTables.FIRST, SignificanceTables.SECOND);

    private final ResultMatrix study;
    private final List<Comparison> comparisons;
    private final boolean withCharts;
    private final Map<String, EntrantColumn> columnsByName = new HashMap<>();
    private final StringBuilder html = new StringBuilder();
    private final Abbreviations abbreviations = new Abbreviations(resource("abbreviations.tsv"));

    HtmlPage(ResultMatrix study, List<Comparison> comparisons, boolean withCharts) {
        this.study = study;
        this.comparisons = comparisons;
        this.withCharts = withCharts;
        study.columns().forEach(column -> columnsByName.put(column.name(), column));
    }

    String render(String lead, List<Table> overview, String gapAgainstTime, Table shares) {
        html.append("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                <title>Hypertour benchmark report</title>
                """);
        html.append("<style>\n").append(resource("report.css")).append("</style></head><body>\n");
        html.append("<header><h1>Benchmark report</h1>");
        element("p", lead);
        html.append("</header><main>\n");
        overview.forEach(table -> section(table, false));
        html.append("<section class=\"wide\">").append(gapAgainstTime).append("</section>\n");
        if (!shares.rows().isEmpty()) {
            section(shares, true);
        }
        if (withCharts) {
            study.columns().forEach(this::actions);
        }
        List<InstanceRow> rows = study.rows();
        html.append("<section><h2>Instances</h2>");
        element(
                "p",
                "Boxes show the quartiles and the median, with a dot for each run. A logarithmic axis"
                        + " draws the optimum at 0.001%. The charts name each entrant by its letter in the tables.");
        html.append("<nav>");
        for (int i = 0; i < rows.size(); i++) {
            html.append("<a href=\"#i" + i + "\">" + escape(rows.get(i).name()) + "</a> ");
        }
        html.append("</nav></section>\n");
        for (int i = 0; i < rows.size(); i++) {
            instance(rows.get(i), "i" + i);
        }
        return html.append("</main></body></html>\n").toString();
    }

    private void section(Table table, boolean withBars) {
        html.append("<section>");
        element("h2", table.title());
        element("p", table.note());
        table(table, withBars);
        html.append("</section>\n");
    }

    private void actions(EntrantColumn column) {
        ActionShares shares = new ActionShares(study.rows().stream()
                .flatMap(row -> study.cells(row).stream())
                .filter(cell -> cell.column().equals(column))
                .flatMap(cell -> cell.checked().stream())
                .toList());
        if (!shares.isEmpty()) {
            html.append("<section><h3>Actions over time: ")
                    .append(entrant(column.name()))
                    .append("</h3>");
            element(
                    "p",
                    "Each action's share in each tenth of a run, as a mean over all runs. Net losses count as no gain.");
            html.append("<div class=\"figures\">");
            chart(Charts.shares(shares.of(Total::selections), "choices"), "Use");
            chart(Charts.shares(shares.of(Total::work), "work"), "Work");
            chart(Charts.shares(shares.of(Total::gain), "gain"), "Gain");
            html.append("</div></section>\n");
        }
    }

    private void instance(InstanceRow row, String id) {
        html.append("<section id=\"").append(id).append("\">");
        element("h3", row.name());
        element(
                "p",
                row.instance().cities() + " cities, "
                        + (row.hasOptimum()
                                ? "optimum " + NumberFormats.length(row.reference())
                                : "no known optimum: gaps are to the best length here"));
        List<RunStatistics> cells = study.cells(row);
        table(Tables.details(cells, false), false);
        List<RunStatistics> solved =
                cells.stream().filter(RunStatistics::hasTour).toList();
        if (!solved.isEmpty()) {
            html.append("<div class=\"figures\">");
            if (withCharts) {
                chart(Charts.convergence(solved), "Convergence");
                chart(Charts.boxes(solved), "Spread over the seeds");
            }
            tour(solved.stream()
                    .min(Comparator.comparingDouble(RunStatistics::best))
                    .orElseThrow());
            html.append("</div>");
        }
        Table tests = SignificanceTables.mannWhitney(comparisons, List.of(row));
        if (!tests.rows().isEmpty()) {
            html.append("<details>");
            element("summary", tests.title());
            element("p", tests.note());
            table(tests, false);
            html.append("</details>");
        }
        html.append("</section>\n");
    }

    private void chart(String address, String caption) {
        html.append("<figure>");
        element("figcaption", caption);
        html.append("<img alt=\"" + caption + "\" src=\"" + address + "\"></figure>");
    }

    private void tour(RunStatistics cell) {
        Drawing drawing = cell.row().instance().drawing();
        RunOutcome best = cell.checked().stream()
                .min(Comparator.comparingDouble(RunStatistics::length))
                .orElseThrow();
        Answer answer = Objects.requireNonNull(best.answer());
        html.append("<figure><figcaption>Best tour: " + NumberFormats.length(answer.length()) + " by "
                + key(cell.column()));
        html.append("</figcaption>");
        if (drawing == null) {
            element("p", "The instance has no coordinates to draw.");
        } else {
            Plane plane = new Plane(real(drawing.x()), real(drawing.y()));
            List<int[]> routes =
                    answer.routes().stream().map(PackedInts::toArray).toList();
            html.append(new Picture(plane, routes, true, List.of()).thumbnail("Best tour"));
        }
        html.append("</figure>");
    }

    private static double[] real(PackedInts values) {
        return Arrays.stream(values.toArray()).asDoubleStream().toArray();
    }

    private void table(Table table, boolean withBars) {
        html.append("<div class=\"scroll\"><table><thead><tr>");
        for (int i = 0; i < table.headers().size(); i++) {
            html.append(table.isNumeric(i) ? "<th class=\"n\">" : "<th>");
            html.append(entrant(table.headers().get(i))).append("</th>");
        }
        html.append("</tr></thead><tbody>\n");
        for (List<String> line : table.rows()) {
            html.append("<tr>");
            for (int i = 0; i < line.size(); i++) {
                String text = line.get(i);
                html.append(
                        table.isNumeric(i) ? "<td class=\"n\">" : text.length() > 40 ? "<td class=\"long\">" : "<td>");
                if (withBars && table.isNumeric(i) && !text.equals(NumberFormats.NONE)) {
                    html.append("<span class=\"bar\" style=\"--share:" + escape(text) + "\"></span>");
                }
                html.append(ENTRANT_HEADERS.contains(table.headers().get(i)) ? entrant(text) : escape(text));
                html.append("</td>");
            }
            html.append("</tr>\n");
        }
        html.append("</tbody></table></div>");
        explain(abbreviations.firstUsedIn(table));
    }

    private void explain(Map<String, String> meanings) {
        if (!meanings.isEmpty()) {
            html.append("<dl>");
            meanings.forEach((abbreviation, meaning) ->
                    html.append("<div><dt>" + escape(abbreviation) + "</dt><dd>" + escape(meaning) + "</dd></div>"));
            html.append("</dl>");
        }
    }

    private String entrant(String name) {
        EntrantColumn column = columnsByName.get(name);
        return column == null ? escape(name) : key(column) + escape(name);
    }

    private static String key(EntrantColumn column) {
        return "<span class=\"key\" style=\"background:" + column.colour() + "\">" + column.key() + "</span>";
    }

    private void element(String tag, String text) {
        html.append("<" + tag + ">" + escape(text) + "</" + tag + ">");
    }

    private static String escape(String text) {
        return Terminal.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
