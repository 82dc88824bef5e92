package io.hypertour.cli.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hypertour.cli.results.InstanceInfo.Drawing;
import io.hypertour.cli.results.Outcome.Answer;
import io.hypertour.cli.results.Outcome.Point;
import io.hypertour.cli.results.Outcome.Steps;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The records of a results file as JSON. Every later release must read what this one writes, so names are spelt out
 * here and do not follow the Java ones. Adding an optional field or a record type keeps the version.
 */
final class RecordFormat {
    static final int VERSION = 1;

    /** How every record starts. */
    static final String START = "{\"hypertour\":";

    private static final int LONGEST_PLAIN_LIST = 200;
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private RecordFormat() {}

    static ObjectNode write(InstanceInfo instance) {
        ObjectNode json = start("instance")
                .put("id", instance.id())
                .put("name", instance.name())
                .put("cities", instance.cities())
                .put("distance", instance.distance())
                .put("optimum", instance.optimum());
        Drawing drawing = instance.drawing();
        if (drawing != null) {
            ObjectNode points = json.putObject("drawing");
            points.set("x", write(drawing.x()));
            points.set("y", write(drawing.y()));
        }
        return json;
    }

    static ObjectNode write(Run run) {
        Settings settings = run.settings();
        Entrant entrant = settings.entrant();
        ObjectNode json = start("run")
                .put("instance", settings.instance())
                .put("engine", entrant.engine())
                .put("algorithm", entrant.algorithm())
                .put("threads", entrant.threads())
                .put("build", entrant.build())
                .put("label", entrant.label())
                .put("seed", settings.seed());
        put(json.putObject("options"), entrant.options());
        put(json.putObject("parameters"), settings.parameters());
        json.putObject("budget")
                .put("rule", settings.limit().rule())
                .put("seconds", settings.limit().seconds())
                .put("iterations", settings.limit().iterations());
        json.put("machine", run.machine()).put("finished", run.finished());
        put(json, run.outcome());
        return json;
    }

    private static void put(ObjectNode json, Outcome outcome) {
        Answer answer = outcome.answer();
        json.put("status", outcome.status().word())
                .put("message", outcome.message())
                .put("length", answer == null ? null : answer.length())
                .put("seconds", outcome.seconds());
        Steps steps = outcome.steps();
        if (steps != null) {
            json.putObject("steps").put("count", steps.count()).put("seconds", steps.seconds());
        }
        ObjectNode selections = json.putObject("selections");
        outcome.selections().forEach(selections::put);
        ArrayNode trace = json.putArray("trace");
        outcome.trace().forEach(point -> trace.addArray().add(point.seconds()).add(point.length()));
        ArrayNode routes = json.putArray("routes");
        if (answer != null) {
            answer.routes().forEach(route -> routes.add(write(route)));
        }
    }

    private static void put(ObjectNode json, Map<String, String> values) {
        new TreeMap<>(values).forEach(json::put);
    }

    private static JsonNode write(Ints ints) {
        if (ints.size() > LONGEST_PLAIN_LIST) {
            return JSON.textNode(ints.pack());
        }
        ArrayNode plain = JSON.arrayNode();
        Arrays.stream(ints.toArray()).forEach(plain::add);
        return plain;
    }

    private static ObjectNode start(String type) {
        return JSON.objectNode().put("hypertour", VERSION).put("type", type);
    }

    static InstanceInfo readInstance(Fields json) {
        return new InstanceInfo(
                json.get("id").text(),
                json.get("name").text(),
                json.get("cities").integer(),
                json.get("distance").optional(Fields::text),
                json.get("optimum").optional(Fields::number),
                json.get("drawing")
                        .optional(d -> new Drawing(d.get("x").ints(), d.get("y").ints())));
    }

    static Run readRun(Fields json) {
        Entrant entrant = new Entrant(
                json.get("engine").text(),
                json.get("algorithm").text(),
                json.get("options").map(Fields::text),
                json.get("threads").integer(),
                json.get("build").text(),
                json.get("label").textOrEmpty());
        Fields budget = json.get("budget");
        Limit limit = new Limit(
                budget.get("rule").text(),
                budget.get("seconds").optional(Fields::number),
                budget.get("iterations").optional(Fields::whole));
        Settings settings = new Settings(
                json.get("instance").text(),
                entrant,
                json.get("parameters").map(Fields::text),
                limit,
                json.get("seed").whole());
        return new Run(
                settings,
                readOutcome(json),
                json.get("machine").textOrEmpty(),
                json.get("finished").textOrEmpty());
    }

    private static Outcome readOutcome(Fields json) {
        String word = json.get("status").text();
        Status status = Arrays.stream(Status.values())
                .filter(known -> known.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the status \"" + word + "\" is unknown"));
        return new Outcome(
                status,
                json.get("message").textOrEmpty(),
                json.get("seconds").number(),
                json.get("steps")
                        .optional(s -> new Steps(
                                s.get("count").whole(), s.get("seconds").number())),
                json.get("length")
                        .optional(length ->
                                new Answer(length.number(), json.get("routes").list(Fields::ints))),
                json.get("trace")
                        .list(p -> new Point(p.get(0).number(), p.get(1).number())),
                json.get("selections").map(Fields::whole));
    }
}
