package io.hypertour.cli.results;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static com.fasterxml.jackson.annotation.Nulls.AS_EMPTY;
import static com.fasterxml.jackson.annotation.Nulls.SET;
import static io.hypertour.cli.results.StrictJson.finite;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.databind.JsonNode;
import io.hypertour.cli.results.InstanceInfo.Drawing;
import io.hypertour.cli.results.InstanceInfo.FewestVehicles;
import io.hypertour.cli.results.RunOutcome.Answer;
import io.hypertour.cli.results.RunOutcome.Point;
import io.hypertour.cli.results.RunOutcome.Steps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The records of a results file as JSON. Every later release must read what this one writes, so the components of
 * the records here, which name the fields, must stay. Adding an optional field or a record type keeps the version.
 */
final class RecordFormat {
    static final int VERSION = 1;

    /** How every record starts. */
    static final String START = "{\"hypertour\":";

    /** The field that says which of the other records a line holds. */
    record TypeJson(String type) {}

    record InstanceJson(
            Integer hypertour,
            String type,
            String id,
            String name,
            Integer cities,
            @JsonSetter(nulls = SET) @Nullable String distance,
            @JsonSetter(nulls = SET) @Nullable Double optimum,

            @JsonSetter(nulls = SET) @JsonInclude(NON_NULL) @Nullable
            VehiclesJson fewestVehicles,

            @JsonSetter(nulls = SET) @JsonInclude(NON_NULL) @Nullable
            DrawingJson drawing) {}

    record VehiclesJson(@JsonSetter(nulls = SET) @Nullable Integer best) {}

    record DrawingJson(PackedInts x, PackedInts y) {}

    record RunJson(
            Integer hypertour,
            String type,
            String instance,
            String engine,
            String algorithm,
            Integer threads,
            String build,
            @JsonSetter(nulls = AS_EMPTY) String label,

            @JsonSetter(nulls = SET) @JsonInclude(NON_NULL) @Nullable
            Boolean wholeProcess,

            Long seed,
            @JsonSetter(nulls = AS_EMPTY) Map<String, String> options,
            @JsonSetter(nulls = AS_EMPTY) Map<String, String> parameters,
            BudgetJson budget,
            @JsonSetter(nulls = AS_EMPTY) String machine,
            @JsonSetter(nulls = AS_EMPTY) String finished,
            String status,
            @JsonSetter(nulls = AS_EMPTY) String message,
            @JsonSetter(nulls = SET) @Nullable Double length,
            Double seconds,

            @JsonSetter(nulls = SET) @JsonInclude(NON_NULL) @Nullable
            StepsJson steps,

            @JsonSetter(nulls = AS_EMPTY) Map<String, Long> selections,

            @JsonSetter(nulls = AS_EMPTY) @JsonInclude(NON_EMPTY)
            List<ActionTotals> usage,

            @JsonSetter(nulls = AS_EMPTY) List<List<Double>> trace,
            @JsonSetter(nulls = AS_EMPTY) List<PackedInts> routes) {}

    record BudgetJson(
            String rule,
            @JsonSetter(nulls = SET) @Nullable Double seconds,
            @JsonSetter(nulls = SET) @Nullable Long iterations) {}

    record StepsJson(Long count, Double seconds) {}

    private RecordFormat() {}

    static JsonNode write(InstanceInfo instance) {
        Drawing drawing = instance.drawing();
        FewestVehicles vehicles = instance.fewestVehicles();
        return StrictJson.MAPPER.valueToTree(new InstanceJson(
                VERSION,
                "instance",
                instance.id(),
                instance.name(),
                instance.cities(),
                instance.distance(),
                instance.optimum(),
                vehicles == null ? null : new VehiclesJson(vehicles.best()),
                drawing == null ? null : new DrawingJson(drawing.x(), drawing.y())));
    }

    static JsonNode write(RunRecord run) {
        RunSettings settings = run.settings();
        Entrant entrant = settings.entrant();
        RunBudget limit = settings.limit();
        RunOutcome outcome = run.outcome();
        Answer answer = outcome.answer();
        Steps steps = outcome.steps();
        return StrictJson.MAPPER.valueToTree(new RunJson(
                VERSION,
                "run",
                settings.instance(),
                entrant.engine(),
                entrant.algorithm(),
                entrant.threads(),
                entrant.build(),
                entrant.label(),
                entrant.wholeProcess() ? Boolean.TRUE : null,
                settings.seed(),
                entrant.options(),
                new TreeMap<>(settings.parameters()),
                new BudgetJson(limit.rule(), limit.seconds(), limit.iterations()),
                run.machine(),
                run.finished(),
                outcome.status().word(),
                outcome.message(),
                answer == null ? null : answer.length(),
                outcome.seconds(),
                steps == null ? null : new StepsJson(steps.count(), steps.seconds()),
                outcome.selections(),
                outcome.usage(),
                outcome.trace().stream()
                        .map(point -> List.of(point.seconds(), point.length()))
                        .toList(),
                answer == null ? List.of() : answer.routes()));
    }

    static InstanceInfo readInstance(JsonNode record) {
        InstanceJson json = StrictJson.bind(record, InstanceJson.class);
        return new InstanceInfo(
                json.id,
                json.name,
                json.cities,
                json.distance,
                json.optimum == null ? null : finite("optimum", json.optimum),
                json.fewestVehicles == null ? null : new FewestVehicles(json.fewestVehicles.best),
                json.drawing == null ? null : new Drawing(json.drawing.x, json.drawing.y));
    }

    static RunRecord readRun(JsonNode record) {
        RunJson json = StrictJson.bind(record, RunJson.class);
        Entrant entrant = new Entrant(
                json.engine,
                json.algorithm,
                json.options,
                json.threads,
                json.build,
                json.label,
                Boolean.TRUE.equals(json.wholeProcess));
        Double seconds = json.budget.seconds;
        RunBudget limit = new RunBudget(
                json.budget.rule, seconds == null ? null : finite("seconds", seconds), json.budget.iterations);
        RunStatus status = Arrays.stream(RunStatus.values())
                .filter(known -> known.word().equals(json.status))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the status \"" + json.status + "\" is unknown"));
        RunOutcome outcome = new RunOutcome(
                status,
                json.message,
                finite("seconds", json.seconds),
                json.steps == null ? null : new Steps(json.steps.count, finite("seconds", json.steps.seconds)),
                json.length == null ? null : new Answer(finite("length", json.length), json.routes),
                json.trace.stream().map(RecordFormat::readPoint).toList(),
                json.selections,
                json.usage);
        return new RunRecord(
                new RunSettings(json.instance, entrant, json.parameters, limit, json.seed),
                outcome,
                json.machine,
                json.finished);
    }

    private static Point readPoint(List<Double> pair) {
        if (pair.size() < 2) {
            throw new IllegalArgumentException("a point of its \"trace\" lacks the time or the length");
        }
        return new Point(finite("trace", pair.get(0)), finite("trace", pair.get(1)));
    }
}
