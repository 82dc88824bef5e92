package io.hypertour.cli.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.hypertour.cli.engine.GeoCoordinates;
import io.hypertour.cli.vehicle.Timetable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A plan as a GeoJSON feature collection: for each route its line, then a point for each visit. */
final class GeoJson {

    private record Position(double longitude, double latitude) {}

    private final Itinerary itinerary;
    private final GeoCoordinates globe;
    private final List<int[]> routes;

    GeoJson(Itinerary itinerary) {
        this.itinerary = itinerary;
        globe = itinerary.globe().orElseThrow();
        routes = itinerary.plan().sequences();
    }

    void write(Writer out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            List<Timetable> timetables = itinerary.timetables();
            for (int index = 0; index < routes.size(); index++) {
                // An open path through one place has no line.
                if (itinerary.instance().isClosed() || routes.get(index).length > 1) {
                    writeLine(
                            json,
                            index,
                            itinerary.hasVehicles()
                                    ? timetables.get(index).length()
                                    : itinerary.plan().length());
                }
                writePoints(json, index);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        out.write('\n');
    }

    private void writePoints(JsonGenerator json, int index) throws IOException {
        int[] route = routes.get(index);
        double[] legs = itinerary.legs(route);
        for (int visit = 0; visit < route.length; visit++) {
            startFeature(json, itinerary.label(route[visit]), index);
            json.writeNumberField("visit", visit + 1);
            json.writeNumberField("node", itinerary.instance().nodeNumber(route[visit]));
            json.writeNumberField("distance_to_next", legs[visit]);
            startCoordinates(json, "Point");
            writePosition(json, position(route[visit]));
            endFeature(json);
        }
    }

    private void writeLine(JsonGenerator json, int index, double length) throws IOException {
        List<List<Position>> pieces = pieces(routes.get(index));
        startFeature(json, itinerary.title(index), index);
        json.writeNumberField("length", length);
        if (pieces.size() == 1) {
            startCoordinates(json, "LineString");
            writePositions(json, pieces.get(0));
        } else {
            startCoordinates(json, "MultiLineString");
            json.writeStartArray();
            for (List<Position> piece : pieces) {
                writePositions(json, piece);
            }
            json.writeEndArray();
        }
        endFeature(json);
    }

    /** Cuts the line at the 180th meridian, where a map would draw a leg the long way round the world. */
    private List<List<Position>> pieces(int[] route) {
        int[] stops = itinerary.travelled(route);
        List<List<Position>> pieces = new ArrayList<>();
        pieces.add(new ArrayList<>(List.of(position(stops[0]))));
        for (int i = 1; i < stops.length; i++) {
            Position from = position(stops[i - 1]);
            Position to = position(stops[i]);
            double apart = Math.abs(to.longitude() - from.longitude());
            if (apart > 180) {
                double rim = Math.copySign(180, from.longitude());
                double share = apart == 360 ? 0 : Math.abs(rim - from.longitude()) / (360 - apart);
                double latitude = from.latitude() + share * (to.latitude() - from.latitude());
                pieces.getLast().add(new Position(rim, latitude));
                pieces.add(new ArrayList<>(List.of(new Position(-rim, latitude))));
            }
            pieces.getLast().add(to);
        }
        return pieces;
    }

    private Position position(int stop) {
        return new Position(globe.longitude()[stop], globe.latitude()[stop]);
    }

    private void startFeature(JsonGenerator json, String name, int route) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("name", name);
        if (itinerary.hasVehicles()) {
            json.writeNumberField("route", itinerary.routeNumber(route));
        }
    }

    private static void startCoordinates(JsonGenerator json, String type) throws IOException {
        json.writeEndObject();
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }

    private static void endFeature(JsonGenerator json) throws IOException {
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writePositions(JsonGenerator json, List<Position> positions) throws IOException {
        json.writeStartArray();
        for (Position position : positions) {
            writePosition(json, position);
        }
        json.writeEndArray();
    }

    private static void writePosition(JsonGenerator json, Position position) throws IOException {
        json.writeStartArray();
        json.writeNumber(Itinerary.number(position.longitude()));
        json.writeNumber(Itinerary.number(position.latitude()));
        json.writeEndArray();
    }
}
