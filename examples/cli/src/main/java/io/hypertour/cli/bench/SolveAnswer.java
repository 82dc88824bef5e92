package io.hypertour.cli.bench;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.hypertour.cli.results.RunOutcome.Steps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@code solve --json} says about its run, the routes aside.
 *
 * @param seconds when the search ended, on the clock of the run
 * @param length null if there is no complete plan
 * @param cost null unless it differs in kind from the length
 */
@JsonIgnoreProperties(ignoreUnknown = true)
record SolveAnswer(
        double seconds,
        boolean interrupted,
        @Nullable String note,
        @Nullable Long steps,
        double searchSeconds,
        @Nullable Map<String, Long> selections,
        @Nullable Double length,
        @Nullable Double cost) {

    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** Returns nothing if the process did not get as far as printing a whole object. */
    static Optional<SolveAnswer> read(Path file) throws IOException {
        try {
            return Optional.ofNullable(MAPPER.readValue(file.toFile(), SolveAnswer.class));
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    /** What was minimised, or null if there is no complete plan. */
    @Nullable
    Double objective() {
        return cost == null ? length : cost;
    }

    @Nullable
    Steps stepsMade() {
        return steps == null ? null : new Steps(steps, searchSeconds);
    }
}
