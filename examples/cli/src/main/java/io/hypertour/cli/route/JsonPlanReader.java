package io.hypertour.cli.route;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the object that {@code solve --json} prints, or the GeoJSON that {@code --out} writes. */
final class JsonPlanReader {

    private final JsonParser json;
    private final VisitCollector visits;
    private final List<Integer> stops = new ArrayList<>();

    private JsonPlanReader(JsonParser json, VisitCollector visits) {
        this.json = json;
        this.visits = visits;
    }

    static void read(InputStream in, VisitCollector visits) throws IOException {
        try (JsonParser json = new ObjectMapper().createParser(in)) {
            JsonPlanReader reader = new JsonPlanReader(json, visits);
            try {
                reader.readObject();
            } catch (JsonProcessingException e) {
                throw visits.error(reader.line(), "The JSON is malformed. Maybe the file is cut short.");
            }
        }
    }

    private void readObject() throws IOException {
        boolean found = false;
        JsonNode vehicles = null;
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            boolean list = json.nextToken() == JsonToken.START_ARRAY;
            if (list && !found && List.of("tour", "routes", "features").contains(field)) {
                found = true;
                readPlan(field);
            } else if (list && field.equals("names")) {
                readNames();
            } else if (list && field.equals("vehicles") && visits.hasMixedFleet()) {
                vehicles = json.readValueAsTree();
            } else if (field.equals("open") && json.currentToken() == JsonToken.VALUE_TRUE) {
                visits.markOpen();
            } else {
                json.skipChildren();
            }
        }
        if (!found) {
            throw visits.error(line(), "The JSON has no tour and no routes. Maybe use what solve --json prints.");
        }
        if (vehicles != null) {
            if (vehicles.size() != visits.routes()) {
                throw visits.error(
                        line(), "The JSON has " + visits.routes() + " routes but " + vehicles.size() + " vehicles.");
            }
            for (int route = 0; route < vehicles.size(); route++) {
                visits.nameVehicle(route, vehicles.get(route).asText(), line());
            }
        }
    }

    private void readPlan(String field) throws IOException {
        switch (field) {
            case "tour" -> readRoute(false);
            case "features" -> readFeatures();
            default -> {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    readRoute(true);
                }
            }
        }
    }

    private void readRoute(boolean ofVehicle) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw visits.error(line(), "A route must be a list of node numbers.");
        }
        visits.beginRoute(ofVehicle, line());
        while (json.nextToken() != JsonToken.END_ARRAY) {
            stops.add(visits.addNode(json.getText(), line()));
        }
    }

    private void readNames() throws IOException {
        List<JsonNode> names = json.<JsonNode>readValueAsTree()
                .valueStream()
                .flatMap(name -> name.isArray() ? name.valueStream() : Stream.of(name))
                .toList();
        for (int i = 0; i < Math.min(stops.size(), names.size()); i++) {
            visits.requireName(stops.get(i), List.of(names.get(i).asText()), line());
        }
    }

    private void readFeatures() throws IOException {
        JsonNode route = null;
        boolean lastLegIsEmpty = false;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            JsonNode properties = json.<JsonNode>readValueAsTree().path("properties");
            if (properties.has("node")) {
                if (!properties.path("route").equals(route)) {
                    route = properties.path("route");
                    visits.beginRoute(properties.has("route"), line());
                }
                int stop = visits.addNode(properties.get("node").asText(), line());
                visits.requireName(stop, List.of(properties.path("name").asText()), line());
                lastLegIsEmpty = properties.path("distance_to_next").asDouble(1) == 0;
            }
        }
        if (lastLegIsEmpty) {
            visits.markOpen();
        }
    }

    private int line() {
        return json.currentLocation().getLineNr();
    }
}
