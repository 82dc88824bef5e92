package io.hypertour.cli.timefold.vehicle;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.problem.Metric;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one VRPLIB file. Whatever would change the problem but is not understood is refused, never skipped. */
final class VrplibReader {
    private static final int MOST_NODES = 100_000;
    private static final int MOST_BYTES = 64 << 20;
    private static final double LARGEST_NUMBER = 1e8;
    private static final Pattern KEY = Pattern.compile("([A-Za-z_]+)\\s*:?\\s*(.*)");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final List<String> KEYS = List.of(
            "NAME",
            "TYPE",
            "DIMENSION",
            "VEHICLES",
            "CAPACITY",
            "SERVICE_TIME",
            "EDGE_WEIGHT_TYPE",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE");
    private static final String POINTS = "NODE_COORD_SECTION";
    private static final String DEMANDS = "DEMAND_SECTION";
    private static final String WINDOWS = "TIME_WINDOW_SECTION";
    private static final String SERVICES = "SERVICE_TIME_SECTION";
    private static final String DEPOTS = "DEPOT_SECTION";
    /** The values that follow the node number in each section. */
    private static final Map<String, Integer> COLUMNS =
            Map.of(POINTS, 2, DEMANDS, 1, WINDOWS, 2, SERVICES, 1, DEPOTS, 0);

    private final InputStream in;
    private final String source;
    private final Map<String, Value> values = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private int lastLine;

    private record Value(int line, String text) {}

    private record Row(int line, double[] values) {}

    private record Section(String name, int line, Map<Integer, Row> rows) {}

    VrplibReader(InputStream in, String source) {
        this.in = in;
        this.source = source;
    }

    VehicleInstance read(@Nullable Metric metric) throws IOException {
        parse();
        Value weights = value("EDGE_WEIGHT_TYPE");
        if (!weights.text().equalsIgnoreCase("EUC_2D")) {
            throw error(
                    weights.line(), "The EDGE_WEIGHT_TYPE (%s) of a vehicle problem must be EUC_2D.", weights.text());
        }
        int dimension = (int) whole("DIMENSION", 2, MOST_NODES);
        long capacity = whole("CAPACITY", 1, (long) LARGEST_NUMBER);
        int vehicles = values.containsKey("VEHICLES") ? (int) whole("VEHICLES", 1, (long) LARGEST_NUMBER) : dimension;
        boolean timed = value("TYPE").text().toUpperCase(Locale.ROOT).endsWith("TW") || sections.containsKey(WINDOWS);
        for (String name : timed ? List.of(POINTS, DEMANDS, WINDOWS) : List.of(POINTS, DEMANDS)) {
            section(name);
        }
        for (String name : List.of(POINTS, DEMANDS, WINDOWS, SERVICES)) {
            Section section = sections.get(name);
            if (section != null && section.rows().size() != dimension) {
                throw error(
                        section.line(),
                        "The %s has %d rows, but the DIMENSION is %d. Maybe the file is cut short.",
                        name,
                        section.rows().size(),
                        dimension);
            }
        }
        Rounding rounding = rounding(metric, timed);
        int depot = depot();
        List<Place> places = new ArrayList<>(List.of(place(0, depot, capacity, rounding)));
        for (int number : section(POINTS).rows().keySet()) {
            if (number != depot) {
                places.add(place(places.size(), number, capacity, rounding));
            }
        }
        return new VehicleInstance(
                values.getOrDefault("NAME", new Value(0, source)).text(), places, capacity, vehicles);
    }

    private static Rounding rounding(@Nullable Metric metric, boolean timed) {
        if (metric == null) {
            return timed ? Rounding.DOWN_TO_ONE_DECIMAL : Rounding.NEAREST;
        }
        return switch (metric) {
            case EUCLIDEAN -> Rounding.NONE;
            case ROUNDED_EUCLIDEAN -> Rounding.NEAREST;
            case TRUNCATED_EUCLIDEAN -> Rounding.DOWN;
            default -> throw new BadInputException("The distance (" + metric + ") is not offered for vehicles.");
        };
    }

    private void parse() throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw error(1, "The file is larger than %d MB.", MOST_BYTES >> 20);
        }
        Section section = null;
        Iterator<String> lines =
                new String(bytes, StandardCharsets.UTF_8).lines().iterator();
        while (lines.hasNext()) {
            lastLine++;
            String line = lines.next().replace("\uFEFF", "").strip();
            Matcher key = KEY.matcher(line);
            if (line.equalsIgnoreCase("EOF")) {
                return;
            } else if (key.matches()) {
                section = keyword(key.group(1).toUpperCase(Locale.ROOT), key.group(2));
            } else if (line.equals("-1") && section != null && section.name().equals(DEPOTS)) {
                section = null;
            } else if (!line.isEmpty()) {
                addRow(section, line);
            }
        }
    }

    private @Nullable Section keyword(String name, String text) {
        if (values.containsKey(name) || sections.containsKey(name)) {
            throw error(lastLine, "The keyword (%s) is given twice.", name);
        } else if (COLUMNS.containsKey(name)) {
            Section section = new Section(name, lastLine, new LinkedHashMap<>());
            sections.put(name, section);
            if (!text.isEmpty()) {
                addRow(section, text);
            }
            return section;
        } else if (KEYS.contains(name)) {
            values.put(name, new Value(lastLine, text));
        } else if (!name.equals("COMMENT")) {
            throw error(
                    lastLine,
                    "The keyword (%s) is not supported: vehicle problems have coordinates, one depot, one capacity"
                            + " and time windows. Maybe remove it.",
                    name);
        }
        return null;
    }

    private void addRow(@Nullable Section section, String line) {
        if (section == null) {
            throw error(lastLine, "The data stands outside any section. Maybe a section's name is missing.");
        }
        String[] cells = BLANKS.split(line, -1);
        int columns = COLUMNS.getOrDefault(section.name(), 0);
        if (cells.length != columns + 1) {
            throw error(lastLine, "A row of the %s has %d numbers, not %d.", section.name(), columns + 1, cells.length);
        }
        double[] numbers = new double[columns];
        Arrays.setAll(numbers, column -> number(lastLine, cells[column + 1]));
        int node = (int) whole(lastLine, "node number", cells[0], 0, (long) LARGEST_NUMBER);
        if (section.rows().put(node, new Row(lastLine, numbers)) != null) {
            throw error(lastLine, "The node (%d) appears twice in the %s.", node, section.name());
        }
        if (section.rows().size() > MOST_NODES) {
            throw error(lastLine, "The %s has more than %d rows.", section.name(), MOST_NODES);
        }
    }

    private int depot() {
        Section depots = section(DEPOTS);
        if (depots.rows().size() != 1) {
            throw error(
                    depots.line(),
                    "The %s names %d depots, but exactly one is needed.",
                    DEPOTS,
                    depots.rows().size());
        }
        return depots.rows().keySet().iterator().next();
    }

    private Place place(int index, int number, long capacity, Rounding rounding) {
        double[] point = row(POINTS, number).values();
        Row demandRow = row(DEMANDS, number);
        double demand = demandRow.values()[0];
        long most = index == 0 ? 0 : capacity;
        if (demand < 0 || demand > (double) most || demand != Math.rint(demand)) {
            throw error(demandRow.line(), "The demand (%s) must be a whole number from 0 to %d.", demand, most);
        }
        long ready = 0;
        long due = Long.MAX_VALUE;
        if (sections.containsKey(WINDOWS)) {
            Row window = row(WINDOWS, number);
            ready = time(window.line(), window.values()[0]);
            due = time(window.line(), window.values()[1]);
            if (due < ready) {
                throw error(window.line(), "The time window of node %d closes before it opens.", number);
            }
        }
        long service = index == 0 ? 0 : serviceTime(number);
        return new Place(index, number, point[0], point[1], (long) demand, ready, due, service, rounding);
    }

    private long serviceTime(int number) {
        if (sections.containsKey(SERVICES)) {
            Row row = row(SERVICES, number);
            return time(row.line(), row.values()[0]);
        }
        Value common = values.get("SERVICE_TIME");
        return common == null ? 0 : time(common.line(), number(common.line(), common.text()));
    }

    private long time(int line, double time) {
        if (time < 0) {
            throw error(line, "The time (%s) is negative.", time);
        }
        return Math.round(time * Rounding.TICKS);
    }

    private Row row(String name, int number) {
        Section section = section(name);
        Row row = section.rows().get(number);
        if (row == null) {
            throw error(section.line(), "The %s has no row for node %d.", name, number);
        }
        return row;
    }

    private Section section(String name) {
        return required(sections.get(name), name);
    }

    private Value value(String name) {
        return required(values.get(name), name);
    }

    private <T> T required(@Nullable T found, String name) {
        if (found == null) {
            throw error(lastLine, "The file has no %s. Maybe it is cut short.", name);
        }
        return found;
    }

    private long whole(String key, long least, long most) {
        return whole(value(key).line(), key, value(key).text(), least, most);
    }

    private long whole(int line, String name, String text, long least, long most) {
        double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (number != Math.rint(number) || number < (double) least || number > (double) most) {
            throw error(line, "The %s (%s) must be a whole number from %d to %d.", name, text, least, most);
        }
        return (long) number;
    }

    private double number(int line, String text) {
        if (!NUMBER.matcher(text).matches() || Math.abs(Double.parseDouble(text)) > LARGEST_NUMBER) {
            throw error(line, "The value (%s) is not a number between -1e8 and 1e8.", text);
        }
        return Double.parseDouble(text);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private BadInputException error(int line, String format, Object... arguments) {
        return new BadInputException(source + ", line " + line + ": " + String.format(Locale.ROOT, format, arguments));
    }
}
