package io.hypertour.cli.input;

import io.hypertour.cli.engine.ClockTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a list of places that set rules, such as demands and time windows, and names those not used. */
final class RuleColumns {

    /** Words that do not change what a title means. */
    private static final Pattern FILLER =
            Pattern.compile("times?|tw|windows?|slot|delivery|visit|arrival|date|at|of|in|id|no"
                    + "|h|hh|mm|hours?|mins?|minutes|s|secs?|seconds|zeit");

    private static final Pattern READY = Pattern.compile(
            "(service|opening|open)?(ready|earliest.*|opens?|opening|from|start|begin|notbefore|after|von|ab)");
    private static final Pattern DUE = Pattern.compile(
            "(service|opening|open)?(due|latest.*|closes?|closing|deadline|until|to|end|before|notafter|by|bis)");
    private static final Pattern SERVICE =
            Pattern.compile("(stop|service)?(service|duration|dwell|stay|handling|(un)?loading|unload|dauer)");
    private static final Pattern DEMAND = Pattern.compile("demand[aes]?|load|quantity|qty|weight|volume|kg"
            + "|pallets?|parcels?|packages?|boxes|crates|units|size|amount|bedarf|menge|gewicht");
    /** Rules that no column can set. */
    private static final Pattern OTHER = Pattern.compile("priority|prize|profit|penalty|capacity|vehicles?(type)?"
            + "|truck|driver|skills?|pickup.*|collect.*|backhaul|predecessor|precedence|day|optional|appointment");

    private static final Pattern RANGE =
            Pattern.compile("(?i)\\[?(.+?)\\h*(?:\\h(?:to|-)\\h|[–—,]|-(?!\\d\\d(?:-\\d\\d)?[T ]\\d))\\h*(.+?)\\]?");
    private static final int LONGEST_RANGE = 60;
    private static final Set<ColumnRole> COORDINATES =
            Set.of(ColumnRole.LAT, ColumnRole.LON, ColumnRole.X, ColumnRole.Y, ColumnRole.Z);

    private final DataRows body;
    private final Map<ColumnRole, List<Integer>> found = new EnumMap<>(ColumnRole.class);
    private final Set<Integer> unused = new TreeSet<>();
    /** Other columns of numbers, whose titles say nothing that is known here. */
    private final Set<Integer> unknown = new TreeSet<>();

    RuleColumns(DataRows body, ColumnsOption option) {
        this.body = body;
        Set<Integer> given = Stream.of(ColumnRole.values())
                .flatMap(role -> option.given(role, body).stream())
                .collect(Collectors.toSet());
        for (int column = 0; column < body.width(); column++) {
            List<String> cells = filledCells(column);
            if (!cells.isEmpty() && !given.contains(column)) {
                classify(column, cells);
            }
        }
        for (ColumnRole role : ColumnRole.RULES) {
            option.given(role, body).ifPresent(column -> {
                found.put(role, new ArrayList<>(List.of(column)));
                unused.add(column);
            });
        }
    }

    /** Only a few rows, far down, may have a rule. */
    private List<String> filledCells(int column) {
        return IntStream.range(0, body.size())
                .filter(row -> !body.isEmpty(row, column))
                .limit(DataRows.SAMPLE)
                .mapToObj(row -> body.cell(row, column))
                .toList();
    }

    /** Returns the role that a title names, given its words and what is left of them without the fillers. */
    private static @Nullable ColumnRole titled(List<String> words, String core) {
        if (READY.matcher(core).matches()) {
            return ColumnRole.READY;
        } else if (DUE.matcher(core).matches()) {
            return ColumnRole.DUE;
        } else if (SERVICE.matcher(core).matches() || (core.equals("stop") && words.contains("time"))) {
            return ColumnRole.SERVICE;
        }
        boolean load = words.stream().anyMatch(DEMAND.asMatchPredicate()) || words.equals(List.of("delivery"));
        return load && !OTHER.matcher(core).matches() ? ColumnRole.DEMAND : null;
    }

    private void classify(int column, List<String> cells) {
        List<String> words = ColumnRole.words(body.title(column));
        String core = words.stream().filter(FILLER.asMatchPredicate().negate()).collect(Collectors.joining());
        boolean clock = mostly(cells, RuleColumns::isClock);
        boolean amounts =
                clock || mostly(cells, cell -> Character.isDigit(cell.charAt(0)) || NumericCells.isNumber(cell));
        boolean onlyFiller =
                core.isEmpty() && words.stream().anyMatch(word -> word.matches("times?|tw|windows?|slot|hours"));
        boolean ranges =
                mostly(cells, cell -> !NumericCells.isNumber(cell) && ends(cell).size() == 2);
        ColumnRole role = (clock || onlyFiller) && ranges ? ColumnRole.WINDOW : titled(words, core);
        if (role != null && (amounts || role == ColumnRole.WINDOW)) {
            found.computeIfAbsent(role, any -> new ArrayList<>()).add(column);
        }
        if (role != null || clock || onlyFiller || OTHER.matcher(core).matches()) {
            unused.add(column);
        } else if (mostly(cells, NumericCells::isNumber)
                && !CoordinateColumns.counts(body, column)
                && ColumnRole.of(body.title(column))
                        .filter(COORDINATES::contains)
                        .isEmpty()) {
            unknown.add(column);
        }
    }

    /** Returns the column that has a role, which then counts as used. */
    Optional<Integer> use(ColumnRole role) {
        List<Integer> columns = found.getOrDefault(role, List.of());
        List<Integer> exact =
                columns.stream().filter(role.columnsIn(body.header())::contains).toList();
        List<Integer> best = exact.size() == 1 ? exact : columns;
        if (best.size() > 1) {
            throw body.errorAtTop("Both " + body.describe(best.subList(0, 2)) + " could be " + role
                    + ". Maybe choose with --columns " + role + "=" + (best.get(0) + 1) + ".");
        }
        unused.removeAll(best);
        return best.stream().findFirst();
    }

    /** Tells that a column holds a coordinate or the names, and so no rule. */
    void exclude(int column) {
        unused.remove(column);
        unknown.remove(column);
        found.values().forEach(columns -> columns.remove(Integer.valueOf(column)));
    }

    /** Numbers under a title such as "population" are no rule, but those under "q" or under none may be. */
    void noteUnusedInATour() {
        unknown.stream().filter(column -> body.title(column).length() < 2).forEach(unused::add);
        if (!unused.isEmpty()) {
            body.origin.note(
                    "Not used: " + body.describe(List.copyOf(unused)) + ". The answer is one tour by distance alone."
                            + (found.isEmpty()
                                    ? ""
                                    : " Demands, time windows and service times count with --vehicles and --capacity."));
        }
    }

    void noteUnusedByVehicles() {
        unused.addAll(unknown);
        if (!unused.isEmpty()) {
            body.origin.note("Not used: " + body.describe(List.copyOf(unused))
                    + ". --columns can name one each as demand, ready, due, window and service.");
        }
    }

    /** Tells whether a cell is a time of day, or two of them. */
    static boolean isClock(String cell) {
        return ends(cell).stream().anyMatch(end -> !Double.isNaN(ClockTime.minutes(end)));
    }

    /** Returns the two ends of a range such as {@code 8:00-12:00}, and any other cell alone. */
    static List<String> ends(String cell) {
        Matcher range = RANGE.matcher(cell);
        return cell.length() <= LONGEST_RANGE && range.matches()
                ? List.of(range.group(1), range.group(2))
                : List.of(cell);
    }

    private static boolean mostly(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() >= cells.size();
    }
}
