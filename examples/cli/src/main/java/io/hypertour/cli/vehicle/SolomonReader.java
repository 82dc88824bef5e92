package io.hypertour.cli.vehicle;

import io.hypertour.cli.input.InputSource;
import io.hypertour.problem.Metric;
import io.hypertour.tsplib.internal.Decimal;
import io.hypertour.tsplib.internal.DecimalMark;
import io.hypertour.tsplib.internal.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads Solomon's text format, and that of Li and Lim, which drops its headings and adds two columns for pickup and
 * delivery. Both have a row for the fleet and then one for each node, counted from 0 at the depot.
 */
public final class SolomonReader {
    private static final Pattern HEADING =
            Pattern.compile("(?i)VEHICLES?|NUMBER\\h++CAPACITY|CUSTOMERS?|CUST\\h*+NO.*+");
    private static final Pattern SPACES = Pattern.compile("\\h++");

    private static final int X = 1;
    private static final int Y = 2;
    private static final int DEMAND = 3;
    private static final int READY = 4;
    private static final int DUE = 5;
    private static final int SERVICE = 6;
    private static final int PICKUP = 7;
    private static final int DELIVERY = 8;

    private final InputSource origin;
    private final boolean pairs;
    private final List<Row> rows = new ArrayList<>();
    private String name;

    private record Row(int line, double[] values) {}

    private SolomonReader(InputSource origin, boolean pairs) {
        this.origin = origin;
        this.pairs = pairs;
        name = origin.stem();
    }

    /**
     * Reads a file.
     *
     * @param pairs whether it is in the format of Li and Lim
     * @param metric replaces the format's own rounding unless it is null
     */
    public static VehicleInstance read(String text, boolean pairs, InputSource origin, @Nullable Metric metric) {
        SolomonReader reader = new SolomonReader(origin, pairs);
        reader.readRows(text);
        return reader.instance(metric);
    }

    private void readRows(String text) {
        int line = 0;
        boolean first = true;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String content = lines.next().strip();
            line++;
            if (content.isEmpty()) {
                continue;
            }
            boolean heading =
                    !pairs && rows.size() < 2 && HEADING.matcher(content).matches();
            if (first && !pairs && !heading) {
                name = content;
            } else if (!heading) {
                rows.add(row(content, line));
            }
            first = false;
        }
        if (rows.size() < 3) {
            throw origin.error(line, "The file ends before its first customer. Maybe it is cut short.");
        }
    }

    private Row row(String content, int line) {
        if (rows.size() > Dialect.VRPLIB.mostNodes()) {
            throw origin.error(line, "There are more than " + Dialect.VRPLIB.mostNodes() + " nodes.");
        }
        String columns = rows.isEmpty()
                ? "vehicles, capacity" + (pairs ? ", speed" : "")
                : "node, x, y, demand, ready time, due time, service time" + (pairs ? ", pickup, delivery" : "");
        double[] values = new double[columns.split(",", -1).length];
        String[] cells = SPACES.split(content, values.length + 1);
        if (cells.length != values.length) {
            throw origin.error(
                    line,
                    "Expected " + values.length + " numbers (" + columns + "), but the line is: "
                            + InputSource.quote(content));
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = cells[i].contains(",") ? Double.NaN : DecimalMark.POINT.parse(cells[i]);
            if (!(Math.abs(values[i]) <= VrplibSections.LARGEST)) {
                throw origin.error(
                        line, "The value (" + InputSource.quote(cells[i]) + ") is not a number between -1e8 and 1e8.");
            }
        }
        return new Row(line, values);
    }

    private VehicleInstance instance(@Nullable Metric metric) {
        Row fleet = rows.removeFirst();
        int vehicles = whole(fleet, 0, "number of vehicles", 1, VrplibSections.LARGEST);
        int capacity = whole(fleet, 1, "capacity", 1, VrplibSections.LARGEST);
        if (pairs && fleet.values()[2] != 0 && fleet.values()[2] != 1) {
            throw origin.error(
                    fleet.line(),
                    "The speed (" + Decimal.format(fleet.values()[2])
                            + ") is not supported: travel time equals distance.");
        }
        double[][] axes = {column(X), column(Y)};
        Rounding rounding = Rounding.of(metric, pairs ? Rounding.NONE : Rounding.DOWN_TO_ONE_DECIMAL, axes, origin);
        List<Place> places = new ArrayList<>();
        for (int node = 0; node < rows.size(); node++) {
            places.add(place(node, node == 0 ? 0 : capacity, rounding));
        }
        if (pairs) {
            places.subList(1, places.size()).forEach(place -> requirePartner(place, places));
        }
        if (rows.getFirst().values()[SERVICE] > 0) {
            origin.note(Place.UNUSED_DEPOT_SERVICE);
        }
        VehicleSpec vehicle = VehicleSpec.of(places.getFirst(), capacity);
        return new VehicleInstance(name, places, 1, Collections.nCopies(Math.min(vehicles, places.size()), vehicle));
    }

    private double[] column(int column) {
        return rows.stream().mapToDouble(row -> row.values()[column]).toArray();
    }

    private Place place(int node, int capacity, Rounding rounding) {
        Row row = rows.get(node);
        double[] values = row.values();
        if (values[0] != node) {
            throw origin.error(
                    row.line(),
                    "The node number (" + Decimal.format(values[0]) + ") should be " + node
                            + ", since the rows count from 0 at the depot.");
        } else if (values[READY] < 0 || values[SERVICE] < 0) {
            throw origin.error(row.line(), "A time of node " + node + " is negative.");
        } else if (values[DUE] < values[READY]) {
            throw origin.error(row.line(), "The time window of node " + node + " closes before it opens.");
        }
        int load = whole(row, DEMAND, "demand", pairs ? -capacity : 0, capacity);
        int last = node == 0 ? 0 : rows.size() - 1;
        return new Place(
                node,
                node,
                values[X],
                values[Y],
                pairs ? 0 : load,
                pairs ? load : 0,
                pairs ? whole(row, PICKUP, "pickup", 0, last) : 0,
                pairs ? whole(row, DELIVERY, "delivery", 0, last) : 0,
                0,
                rounding.exactTicks(values[READY]),
                rounding.exactTicks(values[DUE]),
                node == 0 ? 0 : rounding.exactTicks(values[SERVICE]),
                rounding,
                null);
    }

    private void requirePartner(Place place, List<Place> places) {
        int line = rows.get(place.index()).line();
        if ((place.pickup() == 0) == (place.delivery() == 0)) {
            throw origin.error(line, "Node " + place.number() + " must name either its pickup or its delivery.");
        }
        boolean picksUp = place.delivery() > 0;
        Place partner = places.get(picksUp ? place.delivery() : place.pickup());
        if ((picksUp ? partner.pickup() : partner.delivery()) != place.index()) {
            throw origin.error(
                    line, "Node " + place.number() + " names node " + partner.number() + ", which does not name it.");
        } else if (picksUp && (place.collected() < 0 || place.collected() + partner.collected() != 0)) {
            throw origin.error(
                    line,
                    "The demand of a pickup (" + place.collected()
                            + ") must not be negative, and that of its delivery (" + partner.collected()
                            + ") must cancel it.");
        }
    }

    private int whole(Row row, int column, String noun, int least, int most) {
        double value = row.values()[column];
        if (value != Math.rint(value) || value < least || value > most) {
            throw origin.error(
                    row.line(),
                    "The " + noun + " (" + Decimal.format(value) + ") must be "
                            + (least == most
                                    ? "0 at the depot."
                                    : "a whole number from " + least + " to " + most + "."));
        }
        return (int) value;
    }
}
