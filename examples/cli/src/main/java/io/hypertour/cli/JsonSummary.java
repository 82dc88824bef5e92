package io.hypertour.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.vehicle.ProblemFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints an outcome, or a plan alone, as one JSON object on one line. */
final class JsonSummary {

    private JsonSummary() {}

    static void print(Writer out, SolveResult outcome, List<String> warnings) throws IOException {
        print(out, outcome.measured(), outcome, warnings);
    }

    static void print(Writer out, MeasuredPlan measured, List<String> warnings) throws IOException {
        print(out, measured, null, warnings);
    }

    private static void print(Writer out, MeasuredPlan measured, @Nullable SolveResult outcome, List<String> warnings)
            throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.writeStartObject();
            json.writeStringField("instance", measured.instance().name());
            if (outcome != null) {
                run(json, outcome);
            }
            if (measured.gap().isPresent()) {
                length(json, "optimum", measured.optimum().getAsDouble());
                json.writeNumberField("gap", measured.gap().getAsDouble());
                if (measured.bestKnownVehicles().isPresent()) {
                    json.writeNumberField(
                            "optimumVehicles", measured.bestKnownVehicles().getAsInt());
                }
            }
            if (!warnings.isEmpty()) {
                json.writeFieldName("warnings");
                texts(json, warnings);
            }
            plan(json, measured);
            json.writeEndObject();
        }
        out.write(System.lineSeparator());
    }

    private static void run(JsonGenerator json, SolveResult outcome) throws IOException {
        RunRequest request = outcome.request();
        json.writeStringField("engine", outcome.engine());
        json.writeStringField("algorithm", request.algorithm());
        json.writeNumberField("seed", request.seed());
        seconds(json, "seconds", outcome.seconds());
        json.writeBooleanField("interrupted", outcome.interrupted());
        json.writeStringField("source", outcome.source().name().toLowerCase(Locale.ROOT));
        if (outcome.note().isPresent()) {
            json.writeStringField("note", outcome.note().get());
        }
        EngineResult result = outcome.result();
        if (result != null) {
            statistics(json, result);
        }
    }

    private static void statistics(JsonGenerator json, EngineResult result) throws IOException {
        json.writeNumberField("steps", result.steps());
        seconds(json, "searchSeconds", result.searchSeconds());
        if (result.usage().isPresent()) {
            json.writeObjectFieldStart("selections");
            for (Map.Entry<String, Long> selection : result.selections().entrySet()) {
                json.writeNumberField(selection.getKey(), selection.getValue());
            }
            json.writeEndObject();
        }
    }

    private static void plan(JsonGenerator json, MeasuredPlan measured) throws IOException {
        InstancePlan plan = measured.plan();
        if (plan instanceof InstancePlan.SingleTour tour) {
            length(json, "length", tour.length());
            if (!tour.feasible()) {
                json.writeBooleanField("feasible", false);
            }
            json.writeBooleanField("open", measured.isOpen());
            json.writeFieldName("tour");
            json.writeArray(measured.nodeNumbers(tour.order()), 0, tour.order().length);
            List<String> names = measured.names(tour.order());
            if (!names.isEmpty()) {
                json.writeFieldName("names");
                texts(json, names);
            }
        } else if (plan instanceof InstancePlan.VehicleRoutes routes) {
            length(json, "length", routes.length());
            if (measured.hasCosts()) {
                length(json, "cost", routes.cost());
            }
            json.writeBooleanField("feasible", routes.feasible());
            if (measured.has(ProblemFeature.MIXED_FLEET)) {
                int[] numbers =
                        Arrays.stream(routes.vehicles()).map(index -> index + 1).toArray();
                json.writeFieldName("vehicles");
                json.writeArray(numbers, 0, numbers.length);
            }
            json.writeArrayFieldStart("routes");
            for (int[] route : routes.routes()) {
                json.writeArray(measured.nodeNumbers(route), 0, route.length);
            }
            json.writeEndArray();
            if (!measured.instance().names().isEmpty()) {
                json.writeArrayFieldStart("names");
                for (int[] route : routes.routes()) {
                    texts(json, measured.names(route));
                }
                json.writeEndArray();
            }
        } else if (measured.isTour()) {
            json.writeNullField("length");
            json.writeNullField("tour");
        } else {
            json.writeNullField("length");
            json.writeBooleanField("feasible", false);
            json.writeNullField("routes");
        }
    }

    private static void texts(JsonGenerator json, List<String> texts) throws IOException {
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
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
