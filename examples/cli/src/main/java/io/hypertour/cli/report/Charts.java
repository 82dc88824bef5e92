package io.hypertour.cli.report;

import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.picture.Palette;
import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.statistics.descriptive.Quantile;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Convergence curves, box plots and shares of actions as PNG data addresses. Entrants appear by colour and key, never by name. */
final class Charts {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 300;
    private static final int PIXELS_PER_POINT = 2;

    /** A logarithmic axis draws smaller gaps, and the optimum, here. */
    static final double LEAST_GAP = 0.001;

    static final double LEAST_SECONDS = 0.001;

    private static final int LONGEST_NAME = 24;

    private Charts() {}

    /** Bare containers and cluster nodes often lack fonts or the native libraries for them. */
    static boolean canDrawText() {
        System.setProperty("java.awt.headless", "true");
        try {
            Font font = font();
            return !font.getStringBounds("0", new FontRenderContext(null, true, true))
                    .isEmpty();
        } catch (LinkageError | AWTError | InternalError | RuntimeException e) {
            return false;
        }
    }

    /** Takes cells that have a checked tour. */
    static String convergence(List<RunStatistics> cells) {
        XYChart chart = chart("seconds", "mean gap %");
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (RunStatistics cell : cells) {
            double[][] curve = Convergence.of(cell);
            double[] x =
                    Arrays.stream(curve[0]).map(t -> Math.max(LEAST_SECONDS, t)).toArray();
            double[] y = Arrays.stream(curve[1]).map(Charts::onLogAxis).toArray();
            Arrays.stream(x).forEach(times);
            Arrays.stream(y).forEach(gaps);
            int last = x.length - 1;
            line(chart, cell.column(), x, y);
            dots(chart, cell.column(), new double[] {x[last]}, new double[] {y[last]});
        }
        chart.getStyler()
                .setXAxisLogarithmic(true)
                .setXAxisMin(decadeBelow(times.getMin()))
                .setXAxisMax(10 * decadeBelow(times.getMax()));
        logarithmic(chart.getStyler(), gaps);
        return address(chart);
    }

    /** Takes cells that have a checked tour. XChart's own box chart has neither colours nor a mark for equal runs. */
    static String boxes(List<RunStatistics> cells) {
        XYChart chart = chart("", "gap %");
        DoubleSummaryStatistics all = cells.stream()
                .flatMapToDouble(cell -> Arrays.stream(cell.gaps()))
                .map(Charts::onLogAxis)
                .summaryStatistics();
        boolean wide = all.getMax() > 10 && all.getMax() > 100 * all.getMin();
        for (int i = 0; i < cells.size(); i++) {
            double[] gaps = Arrays.stream(cells.get(i).gaps())
                    .map(gap -> wide ? onLogAxis(gap) : gap)
                    .toArray();
            box(chart, cells.get(i).column(), i, gaps);
        }
        double margin = Math.max(0.5, (4 - cells.size()) / 2.0);
        chart.getStyler()
                .setXAxisTicksVisible(false)
                .setPlotGridVerticalLinesVisible(false)
                .setXAxisMin(-margin)
                .setXAxisMax(cells.size() - 1 + margin);
        if (wide) {
            logarithmic(chart.getStyler(), all);
        } else if (all.getMax() <= LEAST_GAP) {
            chart.getStyler().setYAxisMax(0.1);
        }
        return address(chart);
    }

    /** Stacks the percentages of actions, which are given for equal periods of a run. */
    static String shares(Map<String, double[]> byAction, String measure) {
        XYChart chart = chart("% of the run's time", "% of the " + measure);
        double[] x = IntStream.range(0, 2 * ActionShares.PERIODS)
                .mapToDouble(i -> 100.0 * Math.ceilDiv(i, 2) / ActionShares.PERIODS)
                .toArray();
        double[] top = new double[x.length];
        byAction.values().forEach(shares -> Arrays.setAll(top, i -> top[i] + shares[i / 2]));
        int index = 0;
        // Each area is drawn over the lower part of the one before.
        for (Map.Entry<String, double[]> action : byAction.entrySet()) {
            Color colour = Color.decode(Palette.colour(index++));
            String name = Terminal.printable(action.getKey());
            String label = index + " " + name.substring(0, Math.min(name.length(), LONGEST_NAME));
            chart.addSeries(label + " area", x, top.clone())
                    .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Area)
                    .setMarker(SeriesMarkers.NONE)
                    .setLineColor(colour)
                    .setLineWidth(0.1f)
                    .setFillColor(colour)
                    .setShowInLegend(false);
            // The legend would show an area as its thin outline, so a marker below the axis stands for it.
            chart.addSeries(label, new double[] {0}, new double[] {-100})
                    .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                    .setMarker(SeriesMarkers.SQUARE)
                    .setMarkerColor(colour);
            Arrays.setAll(top, i -> Math.max(0, top[i] - action.getValue()[i / 2]));
        }
        chart.getStyler().setYAxisMin(0.0).setYAxisMax(100.0).setMarkerSize(9);
        return address(chart);
    }

    /** Quartiles, whiskers to the extremes and a dot for each run, drawn in one stroke from the bottom up. */
    private static void box(XYChart chart, EntrantColumn column, double at, double[] gaps) {
        double[] q = Quantile.withDefaults()
                .withCopy(true)
                .with(Quantile.EstimationMethod.HF7)
                .evaluate(gaps, 0, 0.25, 0.5, 0.75, 1);
        int[] side = {0, 0, -1, -1, 1, 1, -1, -1, 0, 0, 0, 1, 1};
        int[] level = {0, 1, 1, 2, 2, 1, 1, 3, 3, 4, 3, 3, 2};
        line(
                chart,
                column,
                Arrays.stream(side).mapToDouble(s -> at + 0.3 * s).toArray(),
                Arrays.stream(level).mapToDouble(l -> q[l]).toArray());
        dots(chart, column, Arrays.stream(gaps).map(gap -> at).toArray(), gaps);
    }

    private static void line(XYChart chart, EntrantColumn column, double[] x, double[] y) {
        chart.addSeries(column.key(), x, y)
                .setMarker(SeriesMarkers.NONE)
                .setLineColor(Color.decode(column.colour()))
                .setLineStyle(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    private static void dots(XYChart chart, EntrantColumn column, double[] x, double[] y) {
        chart.addSeries(column.key() + " dots", x, y)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                .setMarker(SeriesMarkers.CIRCLE)
                .setMarkerColor(Color.decode(column.colour()))
                .setShowInLegend(false);
    }

    static double onLogAxis(double gap) {
        return Math.min(1e9, Math.max(LEAST_GAP, gap));
    }

    private static double decadeBelow(double value) {
        return Math.pow(10, Math.floor(Math.log10(value)));
    }

    private static void logarithmic(AxesChartStyler styler, DoubleSummaryStatistics gaps) {
        styler.setYAxisLogarithmic(true)
                .setYAxisMin(decadeBelow(gaps.getMin()))
                .setYAxisMax(10 * decadeBelow(gaps.getMax()));
    }

    private static XYChart chart(String xTitle, String yTitle) {
        XYChart chart = new XYChart(WIDTH, HEIGHT);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        AxesChartStyler styler = chart.getStyler();
        Color ink = new Color(0x55606e);
        Font font = font();
        styler.setChartBackgroundColor(Color.WHITE)
                .setChartFontColor(ink)
                .setLegendPosition(LegendPosition.OutsideE)
                .setLegendBorderColor(Color.WHITE)
                .setLegendFont(font)
                .setLegendSeriesLineLength(12)
                .setLegendPadding(4)
                .setPlotBorderVisible(false)
                .setChartPadding(6)
                .setMarkerSize(5);
        styler.setAxisTitleFont(font)
                .setAxisTickLabelsFont(font)
                .setAxisTickLabelsColor(ink)
                .setAxisTicksMarksVisible(false)
                .setAxisTicksLineVisible(false)
                .setPlotGridLinesColor(new Color(0xedf0f4))
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setPlotTicksMarksVisible(false)
                .setDecimalPattern("0.####");
        return chart;
    }

    private static Font font() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    }

    private static String address(XYChart chart) {
        BufferedImage image =
                new BufferedImage(PIXELS_PER_POINT * WIDTH, PIXELS_PER_POINT * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        chart.paint(graphics, WIDTH, HEIGHT);
        graphics.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
    }
}
