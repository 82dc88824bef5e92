package io.hypertour.cli.vehicle;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.GeoCoordinates;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.Deliveries;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.input.InputSource;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.internal.Decimal;
import io.hypertour.tsplib.internal.Dialect;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a vehicle problem of a list of deliveries and the options for its fleet.
 *
 * <p>In the model a leg takes as long as it is. So each time is converted to the distance that a vehicle covers in it,
 * and {@link DisplayUnits} converts it back.
 */
public final class DeliveryProblem {

    /** Loads are whole numbers in the model, and keep so many decimals. */
    private static final int MOST_DECIMALS = 6;
    /** The model needs a time window everywhere if there is one anywhere. No route lasts so many ticks. */
    private static final long HORIZON = 1L << 53;

    private static final int FASTEST = 1_000_000;

    private final Deliveries list;
    private final TourInstance rows;
    private final InputSource origin;
    private final Rounding rounding;
    private final DisplayUnits units;
    private final double capacity;
    /** The row of each stop. */
    private final int[] order;

    private DeliveryProblem(Deliveries list, InputOptions options, InputSource origin) {
        this.list = list;
        this.origin = origin;
        rows = list.places();
        int depot = list.depot();
        order = IntStream.concat(
                        IntStream.of(depot), IntStream.range(0, rows.size()).filter(row -> row != depot))
                .toArray();
        capacity = positive("--capacity", options.capacity(), VrplibSections.LARGEST, VrplibSections.LARGEST);
        double speed = positive("--speed", options.speed(), FASTEST, Double.NaN);
        units = new DisplayUnits(options.capacity() == null ? 0 : loadScale(), speed / 60, list.hasClockTimes());
        Tsp tsp = rows.tsp();
        rounding = tsp.metric().orElseThrow().isOnEarth()
                ? Rounding.GREAT_CIRCLE
                : Rounding.of(
                        options.metric(),
                        Rounding.NONE,
                        new double[][] {axis(row -> tsp.coordinate(row, 0)), axis(row -> tsp.coordinate(row, 1))},
                        origin);
    }

    /** Returns the problem, in which the depot comes first and each stop has the number of its row. */
    public static VehicleInstance of(Deliveries list, InputOptions options, InputSource origin) {
        int size = list.places().size();
        int vehicles = Objects.requireNonNullElse(options.vehicles(), size);
        BadInputException.requireRange("--vehicles", vehicles, Long.MAX_VALUE);
        if (size < 2 || size > Dialect.VRPLIB.mostNodes()) {
            throw list.error(
                    size - 1,
                    "A vehicle problem has a depot and from 1 to " + (Dialect.VRPLIB.mostNodes() - 1) + " stops.");
        } else if (list.places().tsp().dimensions() > 2) {
            throw list.error(0, "A vehicle problem has two coordinates, so --columns cannot name z.");
        } else if (options.capacity() == null && !list.hasWindows()) {
            origin.note("There are no demands and no time windows, so one vehicle serves every stop.");
        }
        return new DeliveryProblem(list, options, origin).instance(Math.min(vehicles, size));
    }

    private VehicleInstance instance(int vehicles) {
        if (list.demand(order[0]) > 0) {
            origin.note("The demand of the depot is not used.");
        }
        if (list.service(order[0]) > 0) {
            origin.note(Place.UNUSED_DEPOT_SERVICE);
        }
        if (list.hasClockTimes() && list.ready(order[0]) == 0) {
            origin.note("The depot has no opening time, so a vehicle may leave from 00:00 on.");
        }
        boolean timed = list.hasWindows();
        List<Place> places = IntStream.range(0, order.length)
                .mapToObj(stop -> place(stop, timed))
                .toList();
        VehicleSpec vehicle = VehicleSpec.of(places.getFirst(), Math.max(1, units.modelLoad(capacity)));
        Sheet sheet = rows.sheet().orElseThrow();
        return new VehicleInstance(rows.name(), places, 1, Collections.nCopies(vehicles, vehicle))
                .listedIn(
                        new Sheet(
                                sheet.header(),
                                inOrder(sheet.rows()),
                                inOrder(sheet.names()),
                                sheet.separator(),
                                sheet.decimalComma()),
                        rows.globe()
                                .map(globe ->
                                        new GeoCoordinates(inOrder(globe.latitude()), inOrder(globe.longitude()))),
                        units);
    }

    private Place place(int stop, boolean timed) {
        int row = order[stop];
        // On Earth the latitude comes first, and is y.
        int across = rounding == Rounding.GREAT_CIRCLE ? 1 : 0;
        double x = rows.tsp().coordinate(row, across);
        double y = rows.tsp().coordinate(row, 1 - across);
        if (Math.max(Math.abs(x), Math.abs(y)) > VrplibSections.LARGEST) {
            throw list.error(row, "For vehicles, coordinates lie between -1e8 and 1e8.");
        } else if (stop > 0 && list.demand(row) > capacity) {
            throw list.error(
                    row,
                    "The demand (" + Decimal.format(list.demand(row)) + ") is more than the --capacity, "
                            + Decimal.format(capacity) + ". Maybe split the delivery into several rows.");
        }
        return new Place(
                stop,
                rows.nodeNumber(row),
                x,
                y,
                stop == 0 ? 0 : units.modelLoad(list.demand(row)),
                0,
                0,
                0,
                0,
                ticks(list.ready(row)),
                timed ? ticks(list.due(row)) : Place.NEVER,
                stop == 0 ? 0 : ticks(list.service(row)),
                rounding,
                rounding == Rounding.GREAT_CIRCLE ? to -> rounding.ticks(rows.distance(row, order[to])) : null);
    }

    private long ticks(double time) {
        return Math.min(HORIZON, rounding.exactTicks(units.hasSpeed() ? time * units.distancePerMinute() : time));
    }

    /** Returns the least power of ten that makes every load a whole number, as far as their size allows. */
    private long loadScale() {
        int decimals = DoubleStream.concat(
                        DoubleStream.of(capacity), IntStream.of(order).mapToDouble(list::demand))
                .mapToInt(load -> BigDecimal.valueOf(load).stripTrailingZeros().scale())
                .reduce(0, Math::max);
        int room = (int) Math.log10(100.0 * VrplibSections.LARGEST / capacity);
        return Math.round(Math.pow(10, Math.min(decimals, Math.min(room, MOST_DECIMALS))));
    }

    private static double positive(String option, @Nullable Double value, int most, double otherwise) {
        if (value != null && !(value >= 0.001 && value <= most)) {
            throw new BadInputException(
                    "The value of " + option + " (" + value + ") must be from 0.001 to " + most + ".");
        }
        return value == null ? otherwise : value;
    }

    private double[] axis(IntToDoubleFunction coordinate) {
        return IntStream.of(order).mapToDouble(coordinate).toArray();
    }

    private double[] inOrder(double[] values) {
        return axis(row -> values[row]);
    }

    private <T> List<T> inOrder(List<T> values) {
        return values.isEmpty()
                ? values
                : IntStream.of(order).mapToObj(values::get).toList();
    }
}
