package io.hypertour.cli.report;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.output.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder in which all files of a report can be written, and none of them is an input. */
public final class ReportFolder {

    static final String PAGE = "report.html";
    static final String MARKDOWN = "report.md";
    static final String SUMMARY = "summary.csv";
    static final String RUNS = "runs.csv";
    static final String TESTS = "tests.csv";
    static final String CHART = "gap-against-time.svg";

    private final Path folder;
    private final List<Path> inputs;

    /** Makes the folder if it is missing, and refuses one that will not do. */
    public ReportFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = inputs;
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new BadInputException(folder + ": The report's folder cannot be made. Maybe name another.", e);
        }
        for (String name : List.of(PAGE, MARKDOWN, SUMMARY, RUNS, TESTS, CHART)) {
            OutputFile.checked(folder.resolve(name), inputs);
        }
    }

    Path write(String name, String content) {
        Path file = folder.resolve(name);
        OutputFile.checked(file, inputs).write(out -> out.write(content));
        return file;
    }
}
