package io.hypertour.cli.report;

import io.hypertour.cli.output.Numbers;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.output.Xml;
import io.hypertour.cli.picture.Palette;
import io.hypertour.cli.report.GapTimeCurves.Curve;
import io.hypertour.cli.report.GapTimeCurves.Mean;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** Draws {@link GapTimeCurves} on logarithmic axes, as an SVG that can stand alone or in a page and needs no font here. */
final class GapTimeChart {
    private static final int WIDTH = 720;
    private static final int LEFT = 72;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 64;
    private static final int BOTTOM = 380;
    private static final int LEGEND_TOP = BOTTOM + 66;
    private static final int LEGEND_ROW = 20;

    /** An estimate for the legend's layout, since the viewer chooses the font. */
    private static final double LETTER_WIDTH = 7.2;

    private static final int MOST_NAMED_INSTANCES = 6;
    private static final String INK = "#1c2430";
    private static final String PALE_INK = "#55606e";
    private static final String GRID = "#e0e5ec";

    /** A circle, a square, a triangle and a diamond, so that colour is not all that tells entrants apart. */
    private static final List<String> MARKERS = List.of(
            "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z", "m-4-4h8v8h-8z", "m0-6l5.5 10h-11z", "m0-6l6 6l-6 6l-6-6z");

    private final GapTimeCurves data;
    private final int legendColumns;

    /** A logarithmic axis that runs from its first tick at one pixel to its last tick at another. */
    private record LogAxis(double[] ticks, double fromPixel, double toPixel) {
        private static final int MOST_TICKS = 12;

        /** Has ticks at 1, 2 and 5 times each power of ten or, if those are too many, at the powers alone. */
        static LogAxis over(DoubleSummaryStatistics values, double fromPixel, double toPixel) {
            double[] ticks = ticks(values, 1, 2, 5);
            return new LogAxis(ticks.length > MOST_TICKS ? ticks(values, 1) : ticks, fromPixel, toPixel);
        }

        private static double[] ticks(DoubleSummaryStatistics values, double... factors) {
            double[] all = IntStream.rangeClosed(-3, 10)
                    .boxed()
                    .flatMapToDouble(power -> DoubleStream.of(factors).map(factor -> factor * Math.pow(10, power)))
                    .toArray();
            double low = DoubleStream.of(all)
                    .filter(tick -> tick <= values.getMin())
                    .max()
                    .orElse(all[0]);
            double high = DoubleStream.of(all)
                    .filter(tick -> tick > low && tick >= values.getMax())
                    .min()
                    .orElseThrow();
            return DoubleStream.of(all)
                    .filter(tick -> tick >= low && tick <= high)
                    .toArray();
        }

        double pixel(double value) {
            double share = Math.log(value / ticks[0]) / Math.log(ticks[ticks.length - 1] / ticks[0]);
            return Math.rint(10 * (fromPixel + share * (toPixel - fromPixel))) / 10;
        }
    }

    GapTimeChart(GapTimeCurves data) {
        this.data = data;
        int longest = data.curves().stream()
                .mapToInt(curve -> curve.entrant().length())
                .max()
                .orElse(0);
        legendColumns = Math.max(1, (int) ((RIGHT - LEFT) / (52 + LETTER_WIDTH * longest)));
    }

    /** The chart as a file of its own. */
    String document() {
        return inline().replaceFirst("<svg", "<svg xmlns=\"http://www.w3.org/2000/svg\"");
    }

    /** The chart as an element of an HTML page. */
    String inline() {
        StringWriter text = new StringWriter();
        try {
            Xml.fragment(text, this::draw);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void draw(Xml xml) throws XMLStreamException {
        List<Curve> curves = data.curves();
        int height = curves.isEmpty() ? TOP : LEGEND_TOP + LEGEND_ROW * Math.ceilDiv(curves.size(), legendColumns);
        xml.open(
                "svg",
                "viewBox",
                "0 0 " + WIDTH + " " + height,
                "width",
                WIDTH,
                "height",
                height,
                "role",
                "img",
                "font-family",
                "sans-serif",
                "font-size",
                12,
                "fill",
                PALE_INK);
        xml.text("title", "Gap against time");
        xml.empty("rect", "width", WIDTH, "height", height, "fill", "#fff");
        xml.text("text", "Gap against time", "x", 16, "y", 24, "font-size", 16, "font-weight", "bold", "fill", INK);
        xml.text("text", Terminal.printable(subtitle()), "x", 16, "y", 44);
        if (!curves.isEmpty()) {
            LogAxis time = LogAxis.over(range(GapTimeChart::seconds), LEFT, RIGHT);
            LogAxis gap = LogAxis.over(range(GapTimeChart::gap), BOTTOM, TOP);
            axes(xml, time, gap);
            for (int i = 0; i < curves.size(); i++) {
                curve(xml, i, time, gap);
                legend(xml, i);
            }
        }
        xml.close();
    }

    private String subtitle() {
        List<InstanceRow> rows = data.instances();
        if (data.curves().isEmpty()) {
            return "No instance has a checked tour from every entrant under every budget.";
        }
        String instances = rows.size() <= MOST_NAMED_INSTANCES
                ? rows.stream().map(InstanceRow::name).collect(Collectors.joining(", "))
                : Numbers.count(rows.size(), "instance") + ", from "
                        + rows.getFirst().name() + " to " + rows.getLast().name();
        return "Means over " + instances + ". A point for each budget.";
    }

    private void axes(Xml xml, LogAxis time, LogAxis gap) throws XMLStreamException {
        for (double tick : time.ticks()) {
            double x = time.pixel(tick);
            xml.empty("path", "d", "M" + x + " " + TOP + "V" + BOTTOM, "stroke", GRID);
            xml.text("text", NumberFormats.significant(tick, 1), "x", x, "y", BOTTOM + 20, "text-anchor", "middle");
        }
        for (double tick : gap.ticks()) {
            double y = gap.pixel(tick);
            String label = (tick <= Charts.LEAST_GAP ? "≤" : "") + NumberFormats.significant(tick, 1);
            xml.empty("path", "d", "M" + LEFT + " " + y + "H" + RIGHT, "stroke", GRID);
            xml.text("text", label, "x", LEFT - 8, "y", y, "dy", 4, "text-anchor", "end");
        }
        xml.text("text", "Wall time in seconds", "x", (LEFT + RIGHT) / 2, "y", BOTTOM + 40, "text-anchor", "middle");
        boolean optima = data.instances().stream().allMatch(InstanceRow::hasOptimum);
        xml.text(
                "text",
                "% above the " + (optima ? "optimum" : "best length known"),
                "transform",
                "translate(16 " + (TOP + BOTTOM) / 2 + ") rotate(-90)",
                "text-anchor",
                "middle");
    }

    private void curve(Xml xml, int index, LogAxis time, LogAxis gap) throws XMLStreamException {
        Curve curve = data.curves().get(index);
        List<String> places = curve.points().stream()
                .map(point -> time.pixel(seconds(point)) + " " + gap.pixel(gap(point)))
                .toList();
        line(xml, index, "M" + String.join("L", places));
        for (int i = 0; i < places.size(); i++) {
            Mean point = curve.points().get(i);
            marker(
                    xml,
                    index,
                    places.get(i),
                    curve.entrant() + ": " + NumberFormats.percent(point.gap()) + "% in "
                            + NumberFormats.seconds(point.seconds()) + " s");
        }
    }

    private void legend(Xml xml, int index) throws XMLStreamException {
        String name = data.curves().get(index).entrant();
        int x = LEFT + index % legendColumns * ((RIGHT - LEFT) / legendColumns);
        int y = LEGEND_TOP + index / legendColumns * LEGEND_ROW;
        line(xml, index, "M" + x + " " + y + "h28");
        marker(xml, index, (x + 14) + " " + y, name);
        xml.text("text", Terminal.printable(name), "x", x + 36, "y", y + 4, "fill", INK);
    }

    private static void line(Xml xml, int index, String path) throws XMLStreamException {
        xml.empty("path", "d", path, "fill", "none", "stroke", Palette.colour(index), "stroke-width", 2);
    }

    private static void marker(Xml xml, int index, String place, String tooltip) throws XMLStreamException {
        xml.open("path", "d", "M" + place + MARKERS.get(index % MARKERS.size()), "fill", Palette.colour(index));
        xml.text("title", Terminal.printable(tooltip));
        xml.close();
    }

    private DoubleSummaryStatistics range(ToDoubleFunction<Mean> figure) {
        return data.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(figure)
                .summaryStatistics();
    }

    private static double seconds(Mean point) {
        return Math.clamp(point.seconds(), Charts.LEAST_SECONDS, 1e9);
    }

    private static double gap(Mean point) {
        return Charts.onLogAxis(point.gap());
    }
}
