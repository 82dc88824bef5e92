package io.hypertour.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import io.hypertour.selection.Usage;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;

/** Prints an outcome as one JSON object on one line. */
final class JsonSummary {

    private JsonSummary() {}

    static void print(PrintWriter out, Outcome outcome) throws IOException {
        Request request = outcome.request();
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.writeStartObject();
            json.writeStringField("instance", request.instance().name());
            json.writeStringField("engine", outcome.engine());
            json.writeStringField("algorithm", request.algorithm());
            json.writeNumberField("seed", request.seed());
            seconds(json, "seconds", outcome.seconds());
            json.writeBooleanField("interrupted", outcome.interrupted());
            json.writeStringField("source", outcome.source().name().toLowerCase(Locale.ROOT));
            if (outcome.note().isPresent()) {
                json.writeStringField("note", outcome.note().get());
            }
            Result result = outcome.result();
            if (result != null) {
                statistics(json, result);
            }
            if (outcome.gap().isPresent()) {
                length(json, "optimum", outcome.optimum().getAsDouble());
                json.writeNumberField("gap", outcome.gap().getAsDouble());
            }
            plan(json, outcome);
            json.writeEndObject();
        }
        out.println();
    }

    private static void statistics(JsonGenerator json, Result result) throws IOException {
        json.writeNumberField("steps", result.steps());
        seconds(json, "searchSeconds", result.searchSeconds());
        if (result.usage().isPresent()) {
            Usage usage = result.usage().get();
            json.writeObjectFieldStart("selections");
            for (int i = 0; i < usage.names().size(); i++) {
                json.writeNumberField(usage.names().get(i), usage.selections(i));
            }
            json.writeEndObject();
        }
    }

    private static void plan(JsonGenerator json, Outcome outcome) throws IOException {
        Plan plan = outcome.plan();
        if (plan instanceof Plan.Tour tour) {
            length(json, "length", tour.length());
            json.writeFieldName("tour");
            json.writeArray(outcome.nodeNumbers(tour.order()), 0, tour.order().length);
        } else if (plan instanceof Plan.Routes routes) {
            length(json, "length", routes.length());
            json.writeBooleanField("feasible", routes.feasible());
            json.writeArrayFieldStart("routes");
            for (int[] route : routes.routes()) {
                json.writeArray(outcome.nodeNumbers(route), 0, route.length);
            }
            json.writeEndArray();
        } else if (outcome.isTour()) {
            json.writeNullField("length");
            json.writeNullField("tour");
        } else {
            json.writeNullField("length");
            json.writeBooleanField("feasible", false);
            json.writeNullField("routes");
        }
    }

    private static void length(JsonGenerator json, String name, double length) throws IOException {
        if (length == (double) (long) length) {
            json.writeNumberField(name, (long) length);
        } else {
            json.writeNumberField(name, length);
        }
    }

    private static void seconds(JsonGenerator json, String name, double seconds) throws IOException {
        json.writeNumberField(name, Math.rint(1000 * seconds) / 1000);
    }
}
