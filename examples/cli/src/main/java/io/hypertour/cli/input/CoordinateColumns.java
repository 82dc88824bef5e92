package io.hypertour.cli.input;

import io.hypertour.cli.engine.NameMatcher;
import io.hypertour.tsplib.internal.DecimalMark;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the two columns of a sheet that hold the coordinates: x and y, or latitude and longitude.
 *
 * @param first the column of x or of the latitude
 * @param second the column of y or of the longitude
 */
record CoordinateColumns(int first, int second, boolean onEarth) {

    /** Generated points often fill a square of this side, where degrees would fit too. */
    private static final int USUAL_SQUARE = 100;
    /** Among more places than this, a single value beyond 90 may as well be a mistyped latitude. */
    private static final int FEW_PLACES = 4;

    /** The words of a title that may stand above a coordinate: a direction, a position, or a mere label. */
    private static final Pattern POSITION =
            Pattern.compile("\\p{L}?|\\p{L}[xy]|[xy]\\p{L}|col(umn)?|field|var|val(ue)?|unnamed|dim|axis"
                    + "|row|left|top|utm|gps|pos(ition)?|loc(ation)?|.*([ck]oord|坐标|座標).*|east.*|north.*|west|south|ost(wert)?|este?|nord.*|norte"
                    + "|rechts.*|hoch.*|absci.*|ordin.*|ordonn.*|horiz.*|vert.*");

    /**
     * Finds the axes from {@code --columns}, else from the header, else from the numbers.
     *
     * @param flat whether the user asked for a distance function of the plane
     * @param places whether the user said that the rows are places
     */
    static CoordinateColumns of(DataRows body, ColumnsOption columns, boolean flat, boolean places) {
        boolean onEarth = columns.hasAny(ColumnRole.LAT)
                || (!columns.hasAny(ColumnRole.X) && isTitled(body, ColumnRole.LAT, ColumnRole.LON));
        ColumnRole first = onEarth ? ColumnRole.LAT : ColumnRole.X;
        ColumnRole second = onEarth ? ColumnRole.LON : ColumnRole.Y;
        if (columns.isOnlyAnOrder(body)) {
            List<Integer> pair = pair(body);
            int position = columns.given(first, body).orElseThrow();
            return new CoordinateColumns(pair.get(position), pair.get(1 - position), onEarth);
        }
        if (columns.hasAny(first) || isTitled(body, first, second)) {
            if (onEarth && !columns.hasAny(first) && isTitled(body, ColumnRole.X, ColumnRole.Y)) {
                body.origin.note("Using the latitudes and longitudes. --columns x,y uses the other pair.");
            }
            CoordinateColumns titled = new CoordinateColumns(
                    columns.find(first, body).orElseThrow(),
                    columns.find(second, body).orElseThrow(),
                    onEarth);
            if (!onEarth && !flat && !columns.hasAny(first)) {
                noteDegrees(body, titled.first, titled.second);
            }
            return titled;
        }
        List<Integer> pair = pair(body);
        int left = pair.get(0);
        int right = pair.get(1);
        CoordinateColumns axes = byOneTitle(body, left, right)
                .or(() -> byOneTitle(body, right, left))
                .orElseGet(
                        () -> flat ? new CoordinateColumns(left, right, false) : byValues(body, left, right, places));
        body.origin.note("Reading " + body.describe(axes.first) + " as " + (axes.onEarth ? "latitude" : "x") + " and "
                + body.describe(axes.second) + " as " + (axes.onEarth ? "longitude" : "y")
                + ". --columns chooses otherwise.");
        return axes;
    }

    /** Generated points fit among degrees too, but have no names and start near 0. */
    private static void noteDegrees(DataRows body, int x, int y) {
        double[] a = values(body, x);
        double[] b = values(body, y);
        boolean named = hasNames(body);
        boolean hasUnit = (body.title(x) + " " + body.unit(x)).matches("(?is).*((?<![a-z])k?m\\b|easting).*");
        if (!hasUnit
                && lookLikeDegrees(a, b, named)
                && (fitsLatitude(a) || fitsLatitude(b))
                && (named || !startsNearZero(a) || !startsNearZero(b))) {
            String order = fitsLatitude(b) ? "lon=%d,lat=%d" : "lat=%d,lon=%d";
            body.origin.note("x and y look like degrees of longitude and latitude, but are read as points in the plane."
                    + " --columns " + String.format(Locale.ROOT, order, x + 1, y + 1)
                    + " gives great-circle kilometres;"
                    + " --columns x=" + (x + 1) + ",y=" + (y + 1) + " keeps the plane.");
        }
    }

    static boolean fitsLatitude(double[] values) {
        return DoubleStream.of(values).allMatch(value -> Math.abs(value) <= 90);
    }

    private static boolean startsNearZero(double[] values) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        return range.getMin() >= 0 && range.getMin() < range.getMax() / 4;
    }

    static boolean isTitled(DataRows body, ColumnRole first, ColumnRole second) {
        return !first.columnsIn(body.header()).isEmpty()
                && !second.columnsIn(body.header()).isEmpty();
    }

    /** Tells whether a column numbers the rows. */
    static boolean counts(DataRows body, int column) {
        List<String> cells = body.sample(column);
        double start = NumericCells.either(cells.get(0));
        return start == Math.rint(start)
                && IntStream.range(0, cells.size()).allMatch(row -> NumericCells.either(cells.get(row)) == start + row);
    }

    /** Returns the two columns of coordinates, in the file's order. */
    private static List<Integer> pair(DataRows body) {
        for (List<ColumnRole> roles :
                List.of(List.of(ColumnRole.LAT, ColumnRole.LON), List.of(ColumnRole.X, ColumnRole.Y))) {
            List<Integer> titled = roles.stream()
                    .flatMap(role -> role.columnsIn(body.header()).stream())
                    .sorted()
                    .toList();
            if (titled.size() == 2 && isTitled(body, roles.get(0), roles.get(1))) {
                return titled;
            }
        }
        if (body.header().containsAll(List.of("distance_to_next", "distance_so_far"))) {
            throw body.errorAtTop("This is a route that solve has written, and no title marks coordinates in it. Maybe"
                    + " give it to --initial beside the file that it came from, or name them with --columns.");
        }
        List<Integer> numbers = body.numberColumns();
        if (numbers.size() < 2) {

            throw body.errorAtTop("There are not two columns of numbers, so this is no list of places; nor is it a"
                    + " distance table, an edge list or TSPLIB. Maybe the cells are not separated by commas,"
                    + " semicolons or tabs.");
        }
        List<Integer> rest =
                numbers.size() > 2 && counts(body, numbers.get(0)) ? numbers.subList(1, numbers.size()) : numbers;
        if (rest.size() == 2) {
            return rest;
        }
        List<Integer> fractional = rest.stream()
                .filter(column ->
                        body.sample(column).stream().anyMatch(cell -> Math.abs(NumericCells.either(cell) % 1) > 0))
                .toList();
        if (fractional.size() == 2 && fractional.get(1) == fractional.get(0) + 1) {
            return fractional;
        }
        if (numbers.size() == body.size() && body.size() > FEW_PLACES) {
            throw body.errorAtTop(
                    "The numbers form a square, but its diagonal is not 0 or blank as in a distance table."
                            + " Maybe put rows and columns in the same order, or give --format table or --columns.");
        }
        int a = rest.get(0) + 1;
        int b = rest.get(1) + 1;
        throw body.errorAtTop(numbers.size() + " columns hold numbers, and nothing says which are the coordinates."
                + " Maybe give --columns x=" + a + ",y=" + b + " or lat=" + a + ",lon=" + b
                + ", or else --format table or --format edges.");
    }

    /** One known title settles both columns, if the other is misspelt or missing. */
    private static Optional<CoordinateColumns> byOneTitle(DataRows body, int titled, int other) {
        String title = body.title(other).toLowerCase(Locale.ROOT);
        boolean misspelt = Stream.of("lat", "lon", "latitude", "longitude")
                .anyMatch(meant ->
                        title.length() < 2 * meant.length() && NameMatcher.edits(title, meant) <= meant.length() / 3);
        if (body.header().isEmpty()
                || ColumnRole.of(title).isPresent()
                || !(misspelt || mayBeCoordinate(body, other))) {
            return Optional.empty();
        }
        return ColumnRole.of(body.header().get(titled)).map(role -> switch (role) {
            case LAT, X -> new CoordinateColumns(titled, other, role == ColumnRole.LAT);
            case LON, Y -> new CoordinateColumns(other, titled, role == ColumnRole.LON);
            default -> null;
        });
    }

    private static boolean mayBeCoordinate(DataRows body, int column) {
        List<String> words = ColumnRole.words(body.title(column));
        return words.isEmpty()
                || words.stream().allMatch(POSITION.asMatchPredicate())
                || words.stream()
                        .anyMatch(word ->
                                word.length() > 2 && POSITION.matcher(word).matches());
    }

    /** Titles such as population and area are no positions, unless the numbers are as fine as degrees. */
    private static void requireCoordinateTitles(DataRows body, int left, int right, double[] a, double[] b) {
        boolean fine = both(a, b).allMatch(value -> Math.abs(value) <= 180) && areFinerThan(1000, a, b);
        boolean xy = body.title(left)
                        .toLowerCase(Locale.ROOT)
                        .replace('x', 'y')
                        .equalsIgnoreCase(body.title(right).replaceAll("[xX]", "y"))
                && !body.title(left).equalsIgnoreCase(body.title(right));
        if (!fine && !xy && !(mayBeCoordinate(body, left) && mayBeCoordinate(body, right))) {
            throw body.errorAtTop("There are no coordinate columns: the titles of "
                    + body.describe(List.of(left, right))
                    + " name no position. If they hold one, give --columns x=" + (left + 1) + ",y=" + (right + 1)
                    + " or lat=" + (left + 1) + ",lon=" + (right + 1) + ".");
        }
    }

    private static boolean hasNames(DataRows body) {
        return !body.columnsWhere(CoordinateColumns::isWord).isEmpty();
    }

    private static CoordinateColumns byValues(DataRows body, int left, int right, boolean places) {
        Optional<CoordinateColumns> lettered =
                byHemispheres(body, left, right).or(() -> byHemispheres(body, right, left));
        if (lettered.isPresent()) {
            return lettered.get();
        }
        double[] a = values(body, left);
        double[] b = values(body, right);
        if (!places) {
            requireCoordinateTitles(body, left, right, a, b);
        }
        boolean named = hasNames(body);
        if (!lookLikeDegrees(a, b, named)) {
            return new CoordinateColumns(left, right, false);
        }
        long beyondA = DoubleStream.of(a).filter(value -> Math.abs(value) > 90).count();
        long beyondB = DoubleStream.of(b).filter(value -> Math.abs(value) > 90).count();
        CoordinateColumns onEarth =
                beyondA < beyondB ? new CoordinateColumns(left, right, true) : new CoordinateColumns(right, left, true);
        if (beyondA > 0 && beyondB > 0) {
            // One slip among real places is to be reported as such.
            boolean slip = named && Math.min(beyondA, beyondB) == 1 && Math.max(beyondA, beyondB) > 2;
            return slip ? onEarth : new CoordinateColumns(left, right, false);
        }
        boolean inSquare = both(a, b).allMatch(value -> value >= 0 && value <= USUAL_SQUARE);
        boolean maybeSlip = beyondA + beyondB == 1 && a.length > FEW_PLACES;
        if (beyondA != beyondB && !inSquare && !maybeSlip) {
            return onEarth;
        }
        String numbers = "=" + (left + 1) + ",%s=" + (right + 1);
        throw body.errorAtTop("Nothing tells whether " + body.describe(left) + " and " + body.describe(right)
                + " are latitude and longitude, longitude and latitude, or x and y. Maybe give --columns lat"
                + numbers.replace("%s", "lon") + " or lon" + numbers.replace("%s", "lat") + " or x"
                + numbers.replace("%s", "y") + ".");
    }

    private static Optional<CoordinateColumns> byHemispheres(DataRows body, int latitude, int longitude) {
        String north = body.cell(0, latitude);
        boolean lettered = Degrees.isAngle(north) && Double.isNaN(Degrees.parse(north, "EW"));
        return lettered ? Optional.of(new CoordinateColumns(latitude, longitude, true)) : Optional.empty();
    }

    /** Degrees are in range, do not all lie between −1 and 1, and have two decimals or stand beside real names. */
    static boolean lookLikeDegrees(double[] a, double[] b, boolean named) {
        double largest = both(a, b).map(Math::abs).max().orElse(0);
        boolean fractions = both(a, b).anyMatch(value -> value != Math.rint(value));
        return largest > 1 && largest <= 180 && (areFinerThan(10, a, b) || (named && fractions));
    }

    /** Tells whether half of the values have more digits than so many parts of one hold. */
    private static boolean areFinerThan(int parts, double[] a, double[] b) {
        long fine = both(a, b)
                .filter(value -> Math.abs(parts * value - Math.rint(parts * value)) > 1e-9)
                .count();
        return 2 * fine >= a.length + b.length;
    }

    /** Tells a name such as Rome from a label such as A or P12. */
    private static boolean isWord(String cell) {
        return cell.chars().noneMatch(Character::isDigit)
                && cell.chars().filter(Character::isLetter).count()
                        >= (cell.chars().allMatch(c -> c < 128) ? 3 : 2);
    }

    private static double[] values(DataRows body, int column) {
        return IntStream.range(0, body.size())
                .mapToObj(row -> body.cell(row, column))
                .mapToDouble(CoordinateColumns::value)
                .filter(Double::isFinite)
                .toArray();
    }

    /** Takes the comma in 52,520 as a decimal one, as it would be in an angle. */
    static double value(String cell) {
        if (Degrees.isAngle(cell)) {
            return Degrees.parse(cell, "NS");
        }
        double value = cell.contains(",") ? DecimalMark.COMMA.parse(cell) : Double.NaN;
        return Double.isNaN(value) ? NumericCells.either(cell) : value;
    }

    private static DoubleStream both(double[] a, double[] b) {
        return DoubleStream.concat(DoubleStream.of(a), DoubleStream.of(b));
    }
}
