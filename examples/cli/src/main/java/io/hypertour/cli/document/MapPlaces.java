package io.hypertour.cli.document;

import io.hypertour.cli.input.CellGrid;
import io.hypertour.cli.input.InputSource;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Collects the points of a map file. Those of the first kind that it has are the places, and a warning names the rest.
 */
final class MapPlaces {

    enum Kind {
        POINT("points"),
        ROUTE_POINT("points of routes"),
        LINE_POINT("points of lines or tracks");

        private final String plural;

        Kind(String plural) {
            this.plural = plural;
        }
    }

    /** Properties that would compete with the geometry. */
    private static final Pattern COORDINATE = Pattern.compile("(?i)lat(itude)?|lo?ng?|longitude|[xy]");

    private final InputSource origin;
    private final Map<Kind, NamedRows> kinds = new EnumMap<>(Kind.class);
    private final Set<Map<String, String>> passed = new HashSet<>();
    private final Map<Kind, Set<List<String>>> positions = new EnumMap<>(Kind.class);
    private int shapeless;
    private int firstShapeless;

    MapPlaces(InputSource origin) {
        this.origin = origin;
    }

    void add(Kind kind, int line, String latitude, String longitude, Map<String, String> properties) {
        Map<String, String> cells = new LinkedHashMap<>(properties);
        cells.keySet().removeIf(COORDINATE.asMatchPredicate());
        cells.put("latitude", latitude);
        cells.put("longitude", longitude);
        positions.computeIfAbsent(kind, any -> new HashSet<>()).add(List.of(latitude, longitude));
        // A round trip has its first point again at the end.
        if (kind == Kind.POINT || passed.add(cells)) {
            kinds.computeIfAbsent(kind, any -> new NamedRows(origin)).add(line, cells);
        }
    }

    /** Counts a feature that has no point, such as an area or a bare address. */
    void skip(int line) {
        firstShapeless = shapeless++ == 0 ? line : firstShapeless;
    }

    CellGrid grid() {
        Kind used = kinds.keySet().stream()
                .findFirst()
                .orElseThrow(() -> origin.error(
                        Math.max(1, firstShapeless),
                        "The file has no points with coordinates. Areas and bare addresses are not read."));
        NamedRows places = Objects.requireNonNull(kinds.remove(used));
        if (used == Kind.LINE_POINT) {
            origin.note("The file has only lines or tracks, so each of their points is a place.");
        }
        // A line through the places, such as solve draws, adds nothing to them.
        kinds.keySet()
                .removeIf(kind ->
                        positions.getOrDefault(used, Set.of()).containsAll(positions.getOrDefault(kind, Set.of())));
        kinds.forEach((kind, rows) -> origin.note("The places are the " + places.size() + " " + used.plural + ". The "
                + rows.size() + " " + kind.plural + " are not used."));
        if (shapeless > 0) {
            origin.note("Features without a point are not used: " + shapeless + " of them, the first on line "
                    + firstShapeless + ".");
        }
        return places.grid();
    }
}
