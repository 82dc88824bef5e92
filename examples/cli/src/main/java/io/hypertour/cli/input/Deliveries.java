package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.ClockTime;
import io.hypertour.cli.engine.PlaceFinder;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.tsplib.internal.DecimalMark;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A list of places with the demand and the times of each row. Times are minutes if there is a speed, and else in the
 * unit of distance.
 */
public final class Deliveries {

    private static final double LARGEST = 1e8;
    private static final Pattern DEPOT = Pattern.compile("(?i)d[eé]p[oô]t");
    /** A number with its unit of time, such as {@code 10 min}. */
    private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]+)\\h?(\\p{L}+)\\.?");

    private final TourInstance places;
    private final DataRows body;
    private final InputOptions options;
    private final double[] demand;
    private final double[] ready;
    private final double[] due;
    private final double[] service;
    private final Set<String> dates = new TreeSet<>();
    private boolean clock;
    /** The first row with a plain number above 0 in its time window, or -1. */
    private int plainRow = -1;

    Deliveries(TourInstance places, DataRows body, RuleColumns rules, InputOptions options) {
        this.places = places;
        this.body = body;
        this.options = options;
        demand = demands(rules.use(ColumnRole.DEMAND));
        Optional<Integer> opens = rules.use(ColumnRole.READY);
        Optional<Integer> closes = rules.use(ColumnRole.DUE);
        Optional<Integer> window =
                opens.isPresent() && closes.isPresent() ? Optional.empty() : rules.use(ColumnRole.WINDOW);
        ready = window.isPresent() && opens.isEmpty() ? times(window, 0, 0) : times(opens, -1, 0);
        due = window.isPresent() && closes.isEmpty()
                ? times(window, 1, Double.POSITIVE_INFINITY)
                : times(closes, -1, Double.POSITIVE_INFINITY);
        checkWindows();
        boolean clockWindows = clock;
        service = times(rules.use(ColumnRole.SERVICE), -1, 0);
        if (options.speed() == null && (clock || (places.globe().isPresent() && hasWindows()))) {
            throw body.errorAtTop("The times need a speed, to tell how long a leg takes. Maybe give --speed 40, in "
                    + (places.globe().isPresent() ? "km/h." : "the unit of x and y per hour."));
        }
        clock = clockWindows;
        rules.noteUnusedByVehicles();
    }

    /** Returns the rows as the stops of a tour, with their distances. */
    public TourInstance places() {
        return places;
    }

    public double demand(int row) {
        return demand[row];
    }

    public double ready(int row) {
        return ready[row];
    }

    /** Returns the latest start of service, which is infinite if there is none. */
    public double due(int row) {
        return due[row];
    }

    public double service(int row) {
        return service[row];
    }

    /** Tells whether any row must be served by some time. */
    public boolean hasWindows() {
        return DoubleStream.of(due).anyMatch(Double::isFinite);
    }

    /** Tells whether the windows are times of day. */
    public boolean hasClockTimes() {
        return clock;
    }

    public BadInputException error(int row, String cause) {
        return body.error(row, cause);
    }

    /**
     * Returns the row of {@code --depot}, else the one marked as the depot, else the first or only one with no demand.
     */
    public int depot() {
        String named = options.depot();
        if (named != null) {
            return new PlaceFinder(places, body.origin.notes()).find("--depot", named);
        }
        int[] rows = rows(row -> IntStream.range(0, body.width())
                .anyMatch(column -> DEPOT.matcher(body.cell(row, column)).matches()));
        if (rows.length == 1) {
            return rows[0];
        } else if (rows.length > 1) {
            throw error(
                    rows[1],
                    "This is a second depot, but a list has one. Maybe choose it with --depot, or write"
                            + " the problem as VRPLIB, which may have several.");
        }
        rows = rows(row -> demand[row] == 0);
        if (rows.length == 0 || (rows[0] > 0 && rows.length > 1)) {
            throw error(
                    0,
                    "Nothing says which row is the depot: the first has a demand. Maybe give --depot, or put a row"
                            + " with no demand first.");
        }
        body.origin.note("The depot is " + InputSource.quote(places.describe(rows[0])) + ", on line "
                + body.line(rows[0]) + ". --depot chooses another.");
        return rows[0];
    }

    private int[] rows(IntPredicate test) {
        return IntStream.range(0, body.size()).filter(test).toArray();
    }

    private double[] demands(Optional<Integer> found) {
        double[] demands = new double[body.size()];
        if (found.isPresent() != (options.capacity() != null)) {
            throw body.errorAtTop(found.map(column -> "The demand in " + body.describe(column) + " needs a --capacity.")
                    .orElse("--capacity needs a column of demands, but no title names one. Maybe give its number or"
                            + " title, as in --columns demand=4."));
        }
        found.ifPresent(column -> {
            if (!ColumnRole.words(body.title(column)).contains("demand")) {
                body.origin.note("The demand is " + body.describe(column) + ". --columns demand= chooses another.");
            }
            NumberReader numbers = new NumberReader(body, List.of(column), options.decimal, false);
            int[] blank = rows(row -> body.isEmpty(row, column));
            if (blank.length > 1) {
                body.origin.note(blank.length + " rows have no demand, such as line " + body.line(blank[1])
                        + ". They count as 0.");
            }
            Arrays.setAll(
                    demands,
                    row -> body.isEmpty(row, column)
                            ? 0
                            : numbers.amount(row, column, () -> "demand in " + body.describe(column), ""));
        });
        return demands;
    }

    /**
     * Reads a column of times.
     *
     * @param end which end of a range to take, or -1 if a cell holds one time
     */
    private double[] times(Optional<Integer> found, int end, double blank) {
        double[] times = new double[body.size()];
        Arrays.fill(times, blank);
        found.ifPresent(column -> {
            DecimalMark mark = new NumberReader(body, List.of(column), options.decimal, false).mark();
            double unit = ColumnRole.words(body.title(column) + " " + body.unit(column)).stream()
                    .mapToDouble(Deliveries::minutesIn)
                    .filter(minutes -> minutes > 0 && options.speed() != null)
                    .findFirst()
                    .orElse(Double.NaN);
            for (int row : rows(any -> !body.cell(any, column).matches("-?"))) {
                String cell = body.cell(row, column);
                List<String> ends = end < 0 ? List.of(cell) : RuleColumns.ends(cell);
                times[row] =
                        end >= 0 && ends.size() < 2 ? Double.NaN : time(ends.get(Math.max(0, end)), row, mark, unit);
                if (!(times[row] >= 0 && times[row] <= LARGEST)) {
                    throw error(
                            row,
                            "The value in " + body.describe(column) + " (" + InputSource.quote(cell) + ") is no "
                                    + (end < 0 ? "time, such as 8:30 or 45." : "time window, such as 8:30-12:00."));
                }
            }
        });
        return times;
    }

    /** Reads one time. The unit is in minutes, and NaN unless the title has one. */
    private double time(String text, int row, DecimalMark mark, double unit) {
        double minutes = ClockTime.minutes(text);
        if (!Double.isNaN(minutes)) {
            clock = true;
            ClockTime.date(text).ifPresent(dates::add);
            return minutes;
        }
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (withUnit.matches()) {
            clock = true;
            return mark.parse(withUnit.group(1)) * minutesIn(withUnit.group(2).toLowerCase(Locale.ROOT));
        }
        double value = mark.parse(text);
        if (Double.isNaN(unit)) {
            plainRow = plainRow < 0 && value > 0 ? row : plainRow;
            return value;
        }
        return value * unit;
    }

    private static double minutesIn(String unit) {
        return unit.matches("h|hrs?|hours?")
                ? 60
                : unit.matches("mins?|minutes?") ? 1 : unit.matches("s|secs?|seconds?") ? 1.0 / 60 : Double.NaN;
    }

    private void checkWindows() {
        if (clock && plainRow >= 0) {
            throw error(
                    plainRow,
                    "The time window has a plain number, but others have clock times. Maybe write it as 8:30.");
        } else if (dates.size() > 1) {
            throw body.errorAtTop("The time windows lie on " + dates.size() + " dates, but a plan is for one day. Maybe"
                    + " count the hours on, as in 32:00 for 8:00 on the second day.");
        } else if (plainRow >= 0 && options.speed() != null) {
            body.origin.note("The time windows are read as minutes. If they are times of day, write them as 8:30.");
        }
        int[] reversed = rows(row -> due[row] < ready[row]);
        if (reversed.length > 0) {
            throw error(
                    reversed[0],
                    "The time window closes before it opens."
                            + (clock ? " Past midnight, count the hours on, as in 26:00." : ""));
        }
    }
}
