package io.hypertour.cli;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.export.Format;
import io.hypertour.cli.output.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file that {@code --out} names. Whatever would keep it from being written is found before the search. */
final class ResultFile {

    private final Path path;
    private final OutputFile file;

    /** Null for the JSON summary, which tells of the whole run. */
    private final @Nullable Format format;

    ResultFile(Path path, List<Path> inputs) {
        if (path.toString().equals("-")) {
            throw new BadInputException("The output (-) must be a file, whose extension chooses the format."
                    + " Maybe use --json for the standard output.");
        }
        this.path = path;
        file = OutputFile.checked(path, inputs);
        format = path.toString().toLowerCase(Locale.ROOT).endsWith(".json") ? null : Format.of(path);
    }

    void require(Instance instance) {
        if (format != null) {
            format.require(instance, path);
        }
    }

    void write(Outcome outcome, Plan plan) {
        file.write(out -> {
            if (format == null) {
                JsonSummary.print(out, outcome);
            } else {
                format.write(out, outcome.request().instance(), plan);
            }
        });
    }
}
