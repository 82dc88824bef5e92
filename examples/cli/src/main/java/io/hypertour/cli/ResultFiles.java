package io.hypertour.cli;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.InputPaths;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.export.OutputFormat;
import io.hypertour.cli.output.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The files that {@code --out} names. Whatever would keep one from being written is found before the search. */
final class ResultFiles {

    /** The format is null for the JSON summary, which tells of the whole run and not just the plan. */
    private record ResultTarget(
            Path path, OutputFile file, @Nullable OutputFormat format) {}

    private final List<ResultTarget> targets;

    ResultFiles(List<Path> paths, List<Path> inputs) {
        // The standard input may be redirected from the very file that is named as output.
        List<Path> read = inputs.stream()
                .map(input -> InputPaths.isStandardInput(input) ? Path.of("/dev/stdin") : input)
                .toList();
        targets = paths.stream().map(path -> target(path, read)).toList();
    }

    /** Refuses an instance that lacks what one of the formats shows. */
    void require(Instance instance) {
        for (ResultTarget target : targets) {
            if (target.format() != null) {
                target.format().require(instance, target.path());
            }
        }
    }

    /** Writes the plan, if there is one. A file that fails does not keep the others from being written. */
    void write(SolveResult outcome, List<String> warnings) {
        InstancePlan plan = outcome.plan();
        if (plan == null) {
            return;
        }
        List<String> failures = new ArrayList<>();
        for (ResultTarget target : targets) {
            OutputFormat format = target.format();
            try {
                target.file().write(out -> {
                    if (format == null) {
                        JsonSummary.print(out, outcome, warnings);
                    } else {
                        format.write(out, outcome.request().instance(), plan);
                    }
                });
            } catch (BadInputException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        if (!failures.isEmpty()) {
            throw new BadInputException(String.join(" ", failures));
        }
    }

    private static ResultTarget target(Path path, List<Path> inputs) {
        if (path.toString().equals("-")) {
            throw new BadInputException("The output (-) must be a file, whose extension chooses the format."
                    + " Maybe use --json for the standard output.");
        }
        OutputFile file = OutputFile.checked(path, inputs);
        return new ResultTarget(
                path, file, path.toString().toLowerCase(Locale.ROOT).endsWith(".json") ? null : OutputFormat.of(path));
    }
}
