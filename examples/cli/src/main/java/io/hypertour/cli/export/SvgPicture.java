package io.hypertour.cli.export;

import io.hypertour.cli.output.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** A plan as a picture. The fewer the stops, the more it shows of each: a dot, then a name. */
final class SvgPicture {

    /** Points are whole numbers on a grid of this side, which keeps a large file small. */
    private static final int SIDE = 10_000;

    private static final int UNITS_PER_PIXEL = 10;
    private static final int MARGIN = 400;
    private static final int NAME_SIZE = 130;
    private static final int CAPTION_SIZE = 170;
    private static final int MOST_DOTS = 2_000;
    private static final int MOST_NAMES = 300;
    private static final int MOST_NUMBERS = 60;

    /** XML readers limit the length of an attribute, so a long line is drawn in pieces. */
    private static final int LEGS_PER_PATH = 20_000;

    private static final String INK = "#222222";
    private static final String START = "#1a9850";
    private static final String END = "#d73027";
    private static final List<String> COLOURS = List.of(
            "#2166ac", "#e07b00", "#2a9d5c", "#c2375f", "#7a52b3", "#8c5a3c", "#00a0b0", "#9a9a00", "#e06fb8",
            "#606c76");

    private final Itinerary itinerary;
    private final List<int[]> routes;
    private final int size;
    private final String caption;
    private final int[] x;
    private final int[] y;
    private final int width;
    private final int height;

    SvgPicture(Itinerary itinerary) {
        this.itinerary = itinerary;
        routes = itinerary.routes();
        size = itinerary.instance().size();
        caption = itinerary.instance().name() + ": " + size + (size == 1 ? " node, " : " nodes, ")
                + (itinerary.hasVehicles() ? routes.size() + (routes.size() == 1 ? " route, " : " routes, ") : "")
                + "length " + Numbers.plain(itinerary.plan().length(), 7)
                + itinerary.instance().unit()
                + (itinerary.plan().feasible() ? "" : ", infeasible");
        Plane plane = Plane.of(itinerary.instance());
        DoubleSummaryStatistics across = Arrays.stream(plane.x()).summaryStatistics();
        DoubleSummaryStatistics up = Arrays.stream(plane.y()).summaryStatistics();
        double extent = Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
        double scale = extent == 0 ? 0 : SIDE / extent;
        int drawn = (int) Math.round(scale * (across.getMax() - across.getMin()));
        width = Math.max(drawn, Labels.width(caption, CAPTION_SIZE)) + 2 * MARGIN;
        height = (int) Math.round(scale * (up.getMax() - up.getMin())) + 3 * MARGIN;
        int left = (width - drawn) / 2;
        x = Arrays.stream(plane.x())
                .mapToInt(value -> left + (int) Math.round(scale * (value - across.getMin())))
                .toArray();
        y = Arrays.stream(plane.y())
                .mapToInt(value -> MARGIN + (int) Math.round(scale * (up.getMax() - value)))
                .toArray();
    }

    void write(Writer out) throws IOException {
        Xml.document(out, xml -> {
            xml.open(
                    "svg",
                    "xmlns",
                    "http://www.w3.org/2000/svg",
                    "width",
                    text(width / UNITS_PER_PIXEL),
                    "height",
                    text(height / UNITS_PER_PIXEL),
                    "viewBox",
                    "0 0 " + width + " " + height,
                    "font-family",
                    "Helvetica, Arial, 'DejaVu Sans', sans-serif",
                    "fill",
                    INK);
            xml.text("title", caption);
            xml.empty("rect", "width", text(width), "height", text(height), "fill", "white");
            drawRoutes(xml);
            drawStops(xml);
            if (size <= (itinerary.sheet().isPresent() ? MOST_NAMES : MOST_NUMBERS)) {
                drawNames(xml);
            }
            xml.text(
                    "text",
                    caption,
                    "x",
                    text(MARGIN),
                    "y",
                    text(height - MARGIN / 2),
                    "font-size",
                    text(CAPTION_SIZE));
            xml.close();
        });
    }

    private void drawRoutes(Xml xml) throws XMLStreamException {
        String stroke = Numbers.plain(Math.min(20, 1_800 / Math.sqrt(size)), 2);
        xml.open("g", "fill", "none", "stroke-width", stroke, "stroke-linejoin", "round", "stroke-linecap", "round");
        for (int route = 0; route < routes.size(); route++) {
            String colour = COLOURS.get(route % COLOURS.size());
            int[] stops = itinerary.travelled(routes.get(route));
            int last = stops.length - 1;
            // The legs to and from a depot are faint, or those of many routes would hide the rest.
            int faint = routes.size() > 1 ? 1 : 0;
            if (faint > 0) {
                String legs = line(stops, 0, 1) + line(stops, last - 1, last);
                xml.empty("path", "stroke", colour, "stroke-opacity", "0.25", "d", legs);
            }
            for (int from = faint; from < last - faint; from += LEGS_PER_PATH) {
                xml.empty(
                        "path", "stroke", colour, "d", line(stops, from, Math.min(last - faint, from + LEGS_PER_PATH)));
            }
        }
        xml.close();
    }

    private String line(int[] stops, int from, int to) {
        StringBuilder path = new StringBuilder("M" + x[stops[from]] + " " + y[stops[from]] + "l");
        for (int i = from; i < to; i++) {
            path.append(i == from ? "" : " ").append(x[stops[i + 1]] - x[stops[i]]);
            path.append(' ').append(y[stops[i + 1]] - y[stops[i]]);
        }
        return path.toString();
    }

    private void drawStops(Xml xml) throws XMLStreamException {
        if (size <= MOST_DOTS) {
            int radius = (int) Math.min(35, 600 / Math.sqrt(size));
            for (int stop = 0; stop < size; stop++) {
                dot(xml, stop, radius, INK);
            }
        }
        if (!itinerary.isClosed()) {
            dot(xml, last(), 70, END);
        }
        dot(xml, first(), 70, START);
    }

    /** A viewer shows the title when the pointer rests on the dot. */
    private void dot(Xml xml, int stop, int radius, String colour) throws XMLStreamException {
        xml.open("circle", "cx", text(x[stop]), "cy", text(y[stop]), "r", text(radius), "fill", colour);
        xml.text("title", itinerary.label(stop));
        xml.close();
    }

    private void drawNames(Xml xml) throws XMLStreamException {
        Labels labels = new Labels(NAME_SIZE, width, x, y);
        xml.open("g", "font-size", text(NAME_SIZE), "stroke", "white", "stroke-width", "30", "paint-order", "stroke");
        int[] endsFirst = IntStream.concat(IntStream.of(first(), last()), IntStream.range(0, size))
                .distinct()
                .toArray();
        for (int stop : endsFirst) {
            String name = itinerary.label(stop);
            Labels.Box box = labels.place(name, stop).orElse(null);
            if (box != null) {
                boolean before = box.left() < x[stop];
                String anchor = text(before ? box.left() + box.width() : box.left());
                xml.text("text", name, "x", anchor, "y", text(box.base()), "text-anchor", before ? "end" : "start");
            }
        }
        xml.close();
    }

    private int first() {
        return routes.isEmpty() ? 0 : routes.get(0)[0];
    }

    private int last() {
        return itinerary.isClosed() ? first() : routes.get(0)[size - 1];
    }

    private static String text(int value) {
        return Integer.toString(value);
    }
}
