package io.hypertour.cli.timefold.vehicle;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.input.Origin;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The keywords and rows of a VRPLIB file. Whatever may change the problem but is not understood is refused. */
final class VrplibFile {
    static final int MOST_NODES = 100_000;

    private static final Pattern KEYWORD = Pattern.compile("(?s)([A-Za-z_]++)\\h*+[:=]?+\\h*+(.*+)");
    /** The start of a row, or of a keyword that is not ours. */
    private static final Pattern NO_TITLE =
            Pattern.compile("(?i)[-+.,;\\de\\h]++$|\\w++\\h*+[:=]|\\w++\\h++[\\d.]++$|\\w*_");

    private static final Pattern SEPARATOR = Pattern.compile("\\h*+;\\h*+|\\h++");
    /** Splitting stops here, so that one endless row cannot fill the heap. */
    private static final int MOST_CELLS = 100;

    /** The keywords that are understood. */
    enum Keyword {
        NAME,
        COMMENT,
        TYPE,
        DIMENSION,
        VEHICLES,
        CAPACITY,
        SERVICE_TIME,
        EDGE_WEIGHT_TYPE,
        NODE_COORD_TYPE,
        DISPLAY_DATA_TYPE,
        NODE_COORD_SECTION(3),
        DEMAND_SECTION(2),
        TIME_WINDOW_SECTION(3),
        SERVICE_TIME_SECTION(2),
        DEPOT_SECTION(1);

        /** The numbers in a row of a section, the node's own among them. */
        private final int columns;

        Keyword() {
            this(0);
        }

        Keyword(int columns) {
            this.columns = columns;
        }
    }

    /** A keyword with its value or, for a section, its rows by node number in the order of the file. */
    record Item(Keyword key, int line, String text, Map<Integer, Row> rows) {}

    /** The values that follow a node's number. */
    static final class Row {
        final int line;
        final double[] values;

        private Row(int line, double[] values) {
            this.line = line;
            this.values = values;
        }
    }

    private final Origin origin;
    private final VrplibNumbers numbers;
    private final Map<Keyword, Item> entries = new EnumMap<>(Keyword.class);
    private @Nullable Item section;
    private boolean ended;
    private int line;
    private int firstSkipped;
    private int skipped;

    VrplibFile(String text, Origin origin, VrplibNumbers numbers) {
        this.origin = origin;
        this.numbers = numbers;
        text.lines().forEachOrdered(this::take);
        if (skipped > 0) {
            origin.note(
                    skipped == 1
                            ? "Line " + firstSkipped + " is skipped as a title or comment."
                            : skipped + " lines, from line " + firstSkipped
                                    + " on, are skipped as titles or comments.");
        }
    }

    Optional<Item> find(Keyword key) {
        return Optional.ofNullable(entries.get(key));
    }

    Item get(Keyword key) {
        return find(key).orElseThrow(() -> error("The file has no " + key + ". Maybe it is cut short."));
    }

    Row row(Keyword key, int node) {
        Row row = get(key).rows().get(node);
        if (row == null) {
            throw origin.error(get(key).line(), "The " + key + " has no row for node " + node + ".");
        }
        return row;
    }

    private void take(String raw) {
        line++;
        String text = bare(raw);
        if (text.isEmpty()) {
            return;
        }
        Matcher keyword = KEYWORD.matcher(text);
        String word = keyword.matches() ? keyword.group(1).toUpperCase(Locale.ROOT) : "";
        Keyword key = word.isEmpty() ? null : known(word);
        if (text.startsWith("#")
                || (entries.isEmpty() && key == null && !NO_TITLE.matcher(text).lookingAt())) {
            firstSkipped = skipped++ == 0 ? line : firstSkipped;
        } else if (text.equalsIgnoreCase("EOF")) {
            ended = true;
        } else if (ended) {
            throw error("There is more after EOF. Maybe remove it, or move EOF to the end.");
        } else if (key != null) {
            open(key, keyword.group(2));
        } else if (word.isEmpty() || (section != null && (word.equals("NAN") || word.startsWith("INF")))) {
            addRow(text);
        } else {
            throw error("The keyword (" + Origin.quote(word)
                    + ") is not supported: vehicle problems have coordinates, one depot,"
                    + " one capacity and time windows. Maybe remove it.");
        }
    }

    /** Strips spaces, and the semicolons with which a spreadsheet fills up short rows. */
    private static String bare(String raw) {
        int end = raw.length();
        while (end > 0 && (raw.charAt(end - 1) == ';' || raw.charAt(end - 1) <= ' ')) {
            end--;
        }
        return raw.substring(0, end).strip();
    }

    private static @Nullable Keyword known(String word) {
        return Arrays.stream(Keyword.values())
                .filter(key -> key.name().equals(word))
                .findAny()
                .orElse(null);
    }

    private void open(Keyword key, String text) {
        Item entry = new Item(key, line, text, new LinkedHashMap<>());
        if (entries.put(key, entry) != null && key != Keyword.COMMENT) {
            throw error("The keyword (" + key + ") is given twice.");
        }
        section = key.columns == 0 ? null : entry;
        if (section != null && !text.isEmpty()) {
            addRow(text);
        }
    }

    private void addRow(String text) {
        if (section == null) {
            throw error("The data stands outside any section. Maybe a section's name is missing.");
        }
        Keyword key = section.key();
        Map<Integer, Row> rows = section.rows();
        String[] cells = SEPARATOR.split(text, MOST_CELLS);
        if (key == Keyword.DEPOT_SECTION && cells[cells.length - 1].equals("-1")) {
            section = null;
            if (cells.length == 1) {
                return;
            }
            cells = Arrays.copyOf(cells, cells.length - 1);
        }
        if (cells.length != key.columns) {
            throw error("A row of the " + key + " has " + key.columns + " numbers, not " + cells.length
                    + (cells.length == MOST_CELLS ? " or more." : "."));
        }
        int node = numbers.whole(line, "node number", cells[0], 0, VrplibNumbers.LARGEST);
        double[] values = Arrays.stream(cells)
                .skip(1)
                .mapToDouble(cell -> numbers.real(line, cell))
                .toArray();
        if (rows.put(node, new Row(line, values)) != null) {
            throw error("The node (" + node + ") appears twice in the " + key + ".");
        }
        if (rows.size() > MOST_NODES) {
            throw error("The " + key + " has more than the limit of " + MOST_NODES + " rows.");
        }
    }

    private BadInputException error(String cause) {
        return origin.error(Math.max(1, line), cause);
    }
}
