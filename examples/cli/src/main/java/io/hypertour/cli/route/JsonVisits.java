package io.hypertour.cli.route;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;

/** Reads the {@code tour} or the {@code routes} of the object that {@code solve --json} prints. */
final class JsonVisits {

    private JsonVisits() {}

    static void read(InputStream in, Visits visits) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(in)) {
            try {
                readObject(json, visits);
            } catch (JsonProcessingException e) {
                throw visits.error(line(json), "The JSON is malformed. Maybe the file is cut short.");
            }
        }
    }

    private static void readObject(JsonParser json, Visits visits) throws IOException {
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            boolean list = json.nextToken() == JsonToken.START_ARRAY;
            if (list && field.equals("tour")) {
                readRoute(json, visits, false);
                return;
            } else if (list && field.equals("routes")) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    readRoute(json, visits, true);
                }
                return;
            }
            json.skipChildren();
        }
        throw visits.error(line(json), "The JSON has no tour and no routes. Maybe use what solve --json prints.");
    }

    private static void readRoute(JsonParser json, Visits visits, boolean ofVehicle) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw visits.error(line(json), "A route must be a list of node numbers.");
        }
        visits.beginRoute(ofVehicle, line(json));
        while (json.nextToken() != JsonToken.END_ARRAY) {
            visits.addNode(json.getText(), line(json));
        }
    }

    private static int line(JsonParser json) {
        return json.currentLocation().getLineNr();
    }
}
