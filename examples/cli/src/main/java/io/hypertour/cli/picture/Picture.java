package io.hypertour.cli.picture;

import io.hypertour.cli.output.Numbers;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.output.Xml;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Routes as SVG. Arrows show their direction. The fewer the stops, the more it shows of each: a dot, then a name. */
public final class Picture {

    /** Points are whole numbers on a grid of this side, which keeps a large file small. */
    private static final int SIDE = 10_000;

    private static final int UNITS_PER_PIXEL = 10;
    private static final int MARGIN = 400;
    private static final int NAME_SIZE = 130;
    private static final int LONGEST_NAME = 120;
    private static final int CAPTION_SIZE = 170;
    private static final int CAPTION_SPACING = 240;
    private static final int END_RADIUS = 70;
    private static final int ARROW_LENGTH = 150;
    private static final int MOST_ARROWS = 60;
    /** A route's label is tried at so many of its stops. */
    private static final int LABEL_TRIES = 20;

    private static final int MOST_DOTS = 2_000;
    private static final int MOST_THUMBNAIL_DOTS = 300;
    /** A thumbnail is shown at about a third of the size, so its lines and dots are that much bolder. */
    private static final int THUMBNAIL_WEIGHT = 3;
    /** XML readers limit the length of an attribute, so a long line is drawn in pieces. */
    private static final int LEGS_PER_PATH = 20_000;

    private static final String FONTS = "Helvetica, Arial, 'DejaVu Sans', sans-serif";
    private static final String INK = "#222222";
    private static final String START = "#1a9850";
    private static final String END = "#d73027";

    private final List<int[]> routes;
    private final boolean closed;
    private final List<String> caption;
    private final Legend legend;
    private final int[] x;
    private final int[] y;
    private final double turn;
    private final int width;
    private final int height;

    /**
     * The words in a picture.
     *
     * @param routes a label for each route, or none
     * @param details a line for each route under the caption, or none
     * @param names gives each stop's name, which a viewer shows when the pointer rests on its dot
     * @param printsNames whether the names are also printed, where they cover nothing
     */
    public record Legend(List<String> routes, List<String> details, IntFunction<String> names, boolean printsNames) {}

    /** Lays out a picture without labels. */
    public Picture(Plane plane, List<int[]> routes, boolean closed, List<String> caption) {
        this(plane, routes, closed, caption, new Legend(List.of(), List.of(), Integer::toString, false));
    }

    /**
     * Lays a picture out.
     *
     * @param routes the stops of each route, the first not repeated
     * @param closed whether the routes return to their first stop
     * @param caption the lines of text under the picture
     */
    public Picture(Plane plane, List<int[]> routes, boolean closed, List<String> caption, Legend legend) {
        this.routes = routes;
        this.legend = legend;
        this.closed = closed;
        this.caption = caption.stream().map(Terminal::printable).toList();
        Plane.IntegerPoints grid = plane.onGrid(SIDE);
        int across = Arrays.stream(grid.x()).max().orElse(0);
        int up = Arrays.stream(grid.y()).max().orElse(0);
        int text = lines().stream()
                .mapToInt(line -> Labels.width(line, CAPTION_SIZE))
                .max()
                .orElse(0);
        // Each name then has room on one side of its stop.
        int name = IntStream.range(0, legend.printsNames() ? grid.x().length : 0)
                .map(stop -> Labels.width(name(stop), NAME_SIZE))
                .max()
                .orElse(0);
        width = Math.max(Math.max(across, text), 2 * name) + 2 * MARGIN;
        height = up + 2 * MARGIN + (caption.isEmpty() ? 0 : CAPTION_SIZE + lines().size() * CAPTION_SPACING);
        int left = (width - across) / 2;
        x = Arrays.stream(grid.x()).map(value -> left + value).toArray();
        y = Arrays.stream(grid.y()).map(value -> MARGIN + up - value).toArray();
        turn = plane.turn() * grid.scale();
    }

    /** Writes a whole document. */
    public void write(Writer out) throws IOException {
        Xml.document(out, xml -> {
            xml.open(
                    "svg",
                    "xmlns",
                    "http://www.w3.org/2000/svg",
                    "width",
                    width / UNITS_PER_PIXEL,
                    "height",
                    height / UNITS_PER_PIXEL,
                    "viewBox",
                    viewBox(),
                    "font-family",
                    FONTS,
                    "fill",
                    INK);
            xml.text("title", String.join(". ", caption));
            xml.empty("rect", "width", width, "height", height, "fill", "white");
            drawRoutes(xml, 1);
            drawArrows(xml);
            drawStops(xml);
            drawLabels(xml);
            List<String> lines = lines();
            for (int line = 0; line < lines.size(); line++) {
                int base = height - MARGIN / 2 - (lines.size() - 1 - line) * CAPTION_SPACING;
                String colour = line < caption.size() ? INK : Palette.colour(line - caption.size());
                xml.text("text", lines.get(line), "x", MARGIN, "y", base, "font-size", CAPTION_SIZE, "fill", colour);
            }
            xml.close();
        });
    }

    /** Returns a small picture without text, as an element for an HTML page. */
    public String thumbnail(String description) {
        StringWriter out = new StringWriter();
        try {
            Xml.fragment(out, xml -> {
                xml.open("svg", "role", "img", "aria-label", description, "viewBox", viewBox(), "fill", INK);
                drawRoutes(xml, THUMBNAIL_WEIGHT);
                if (x.length <= MOST_THUMBNAIL_DOTS) {
                    for (int stop = 0; stop < x.length; stop++) {
                        xml.empty("circle", "cx", x[stop], "cy", y[stop], "r", THUMBNAIL_WEIGHT * radius() * 2 / 3);
                    }
                }
                xml.close();
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private List<String> lines() {
        return Stream.concat(caption.stream(), legend.details().stream()).toList();
    }

    private String name(int stop) {
        return shortened(Terminal.printable(legend.names().apply(stop)));
    }

    /** Ends a name in an ellipsis if it is so long, as a pasted note is, that the page would dwarf the map. */
    public static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }

    private String viewBox() {
        return "0 0 " + width + " " + height;
    }

    private void drawRoutes(Xml xml, int weight) throws XMLStreamException {
        String stroke = Numbers.plain(weight * Math.min(20, 1_800 / Math.sqrt(x.length)), 2);
        xml.open("g", "fill", "none", "stroke-width", stroke, "stroke-linejoin", "round", "stroke-linecap", "round");
        for (int index = 0; index < routes.size(); index++) {
            String colour = Palette.colour(index);
            int[] route = routes.get(index);
            int legs = closed ? route.length : route.length - 1;
            // The legs to and from a depot are faint, or those of many routes would hide the rest.
            int faint = routes.size() > 1 && legs > 0 ? 1 : 0;
            if (faint > 0) {
                String outAndBack = line(route, 0, 1) + line(route, legs - 1, legs);
                xml.empty("path", "stroke", colour, "stroke-opacity", "0.25", "d", outAndBack);
            }
            for (int from = faint; from < legs - faint; from += LEGS_PER_PATH) {
                xml.empty(
                        "path", "stroke", colour, "d", line(route, from, Math.min(legs - faint, from + LEGS_PER_PATH)));
            }
        }
        xml.close();
    }

    /** A leg whose short way is round the back of the world leaves the map on one side and enters on the other. */
    private String line(int[] route, int from, int to) {
        StringBuilder path = new StringBuilder("M" + x[route[from]] + " " + y[route[from]] + "l");
        for (int leg = from; leg < to; leg++) {
            int next = route[(leg + 1) % route.length];
            int dx = across(route[leg], next);
            int dy = y[next] - y[route[leg]];
            path.append(leg == from ? "" : " ");
            if (dx != x[next] - x[route[leg]]) {
                path.append(dx + " " + dy + "M" + (x[next] - dx) + " " + (y[next] - dy) + "l");
            }
            path.append(dx).append(' ').append(dy);
        }
        return path.toString();
    }

    /** Returns how far a leg goes to the right, the short way round the world. */
    private int across(int from, int to) {
        int dx = x[to] - x[from];
        return Math.abs(dx) > turn / 2 ? dx - (int) Math.round(Math.copySign(turn, dx)) : dx;
    }

    private double distance(int from, int to) {
        return Math.hypot(across(from, to), y[to] - y[from]);
    }

    /** Each route is cut into equal parts, and the longest leg of each part gets an arrow. */
    private void drawArrows(Xml xml) throws XMLStreamException {
        for (int index = 0; index < routes.size(); index++) {
            int[] route = routes.get(index);
            // Many routes would crowd their depot with arrows.
            int skipped = routes.size() > 1 && route.length > 3 ? 1 : 0;
            int legs = (closed ? route.length : route.length - 1) - 2 * skipped;
            int parts = Math.min(legs, Math.max(2, MOST_ARROWS / routes.size()));
            xml.open("g", "fill", Palette.colour(index));
            for (long part = 0; part < parts; part++) {
                int leg = IntStream.range((int) (part * legs / parts), (int) ((part + 1) * legs / parts))
                        .mapToObj(at -> at + skipped)
                        .max(Comparator.comparingDouble(at -> distance(route[at], route[(at + 1) % route.length])))
                        .orElseThrow();
                drawArrow(xml, route[leg], route[(leg + 1) % route.length]);
            }
            xml.close();
        }
    }

    /** Draws a triangle, tip first. It stands past the middle of the leg, clear of one on the way back. */
    private void drawArrow(Xml xml, int from, int to) throws XMLStreamException {
        double length = distance(from, to);
        if (length == 0) {
            return;
        }
        double size = Math.clamp(length / 2, ARROW_LENGTH / 2.0, ARROW_LENGTH);
        double dx = across(from, to) / length;
        double dy = (y[to] - y[from]) / length;
        double tip = across(from, to) == x[to] - x[from] ? 0.55 * length + size / 2 : Math.min(length, MARGIN);
        StringJoiner corners = new StringJoiner(" ");
        for (int side : new int[] {0, -1, 1}) {
            double along = tip - size * Math.abs(side);
            double aside = 0.4 * size * side;
            corners.add(Math.round(x[from] + along * dx - aside * dy) + ","
                    + Math.round(y[from] + along * dy + aside * dx));
        }
        xml.empty("polygon", "points", corners);
    }

    private void drawStops(Xml xml) throws XMLStreamException {
        if (x.length <= MOST_DOTS) {
            for (int stop = 0; stop < x.length; stop++) {
                dot(xml, stop, radius(), INK);
            }
        }
        if (!closed) {
            dot(xml, last(), END_RADIUS, END);
        }
        for (int start : starts().toArray()) {
            dot(xml, start, END_RADIUS, START);
        }
    }

    private int radius() {
        return (int) Math.min(35, 600 / Math.sqrt(x.length));
    }

    private void dot(Xml xml, int stop, int radius, String colour) throws XMLStreamException {
        xml.open("circle", "cx", x[stop], "cy", y[stop], "r", radius, "fill", colour);
        xml.text("title", legend.names().apply(stop));
        xml.close();
    }

    private void drawLabels(Xml xml) throws XMLStreamException {
        Labels labels = new Labels(NAME_SIZE, width, x, y);
        xml.open("g", "font-size", NAME_SIZE, "stroke", "white", "stroke-width", 30, "paint-order", "stroke");
        IntStream endsFirst =
                IntStream.concat(IntStream.concat(starts(), IntStream.of(last())), IntStream.range(0, x.length));
        for (int stop : legend.printsNames() ? endsFirst.distinct().toArray() : new int[0]) {
            Labels.Box box = labels.place(name(stop), stop).orElse(null);
            if (box != null) {
                boolean before = box.left() < x[stop];
                int anchor = before ? box.left() + box.width() : box.left();
                xml.text("text", name(stop), "x", anchor, "y", box.base(), "text-anchor", before ? "end" : "start");
            }
        }
        for (int index = 0; index < legend.routes().size(); index++) {
            String label = legend.routes().get(index);
            Labels.Box box = placeFarOut(labels, label, routes.get(index));
            xml.text(
                    "text",
                    label,
                    "x",
                    box.left(),
                    "y",
                    box.base(),
                    "font-weight",
                    "bold",
                    "fill",
                    Palette.colour(index));
        }
        xml.close();
    }

    /** Routes lie farthest apart where they are far from the depot. */
    private Labels.Box placeFarOut(Labels labels, String label, int[] route) {
        List<Integer> stops = IntStream.of(route)
                .skip(1)
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> -distance(route[0], stop)))
                .limit(LABEL_TRIES)
                .toList();
        for (int stop : stops) {
            Optional<Labels.Box> free = labels.place(label, stop);
            if (free.isPresent()) {
                return free.get();
            }
        }
        return labels.force(label, stops.getFirst());
    }

    private IntStream starts() {
        return routes.isEmpty()
                ? IntStream.of(0)
                : routes.stream().mapToInt(route -> route[0]).distinct();
    }

    private int last() {
        return closed ? starts().findFirst().orElseThrow() : routes.getFirst()[routes.getFirst().length - 1];
    }
}
