package io.hypertour.cli.document;

import com.fasterxml.jackson.databind.JsonNode;
import io.hypertour.cli.input.CellGrid;
import io.hypertour.cli.input.InputSource;
import java.util.LinkedHashMap;
import java.util.Map;

/** Takes the places out of GeoJSON features, with their properties as columns. */
final class GeoJsonPlaces {

    private final MapPlaces places;

    GeoJsonPlaces(InputSource origin) {
        places = new MapPlaces(origin);
    }

    /** Adds a feature, or a bare geometry. */
    void add(JsonNode feature, int line) {
        addGeometry(
                feature.has("geometry") ? feature.get("geometry") : feature, line, cells(feature.path("properties")));
    }

    CellGrid grid() {
        return places.grid();
    }

    private void addGeometry(JsonNode geometry, int line, Map<String, String> properties) {
        JsonNode coordinates = geometry.path("coordinates");
        switch (geometry.path("type").asText()) {
            case "Point", "MultiPoint" -> addPositions(MapPlaces.Kind.POINT, coordinates, line, properties);
            case "LineString", "MultiLineString" ->
                addPositions(MapPlaces.Kind.LINE_POINT, coordinates, line, Map.of());
            case "GeometryCollection" ->
                geometry.path("geometries").forEach(part -> addGeometry(part, line, properties));
            default -> places.skip(line);
        }
    }

    private void addPositions(MapPlaces.Kind kind, JsonNode positions, int line, Map<String, String> properties) {
        if (positions.path(0).isArray()) {
            positions.forEach(position -> addPositions(kind, position, line, properties));
        } else {
            places.add(kind, line, positions.path(1).asText(), positions.path(0).asText(), properties);
        }
    }

    /**
     * Returns an object's values by their names. Those of an inner object have both names, as in {@code location_lat}.
     */
    static Map<String, String> cells(JsonNode object) {
        Map<String, String> cells = new LinkedHashMap<>();
        object.forEachEntry((name, value) -> {
            if (value.isObject()) {
                value.forEachEntry((inner, part) -> cells.put(name + "_" + inner, text(part)));
            } else {
                cells.put(name, value.isNull() ? "" : text(value));
            }
        });
        return cells;
    }

    static String text(JsonNode value) {
        return value.isContainerNode() ? value.toString().replace("\"", "") : value.asText();
    }
}
