package io.hypertour.benchmarks.models.run;

import io.hypertour.benchmarks.csv.CsvLog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A CSV file with a row for each run that has ended. */
final class ResultFile {
    private static final List<String> HEADER = List.of(
            "model",
            "size",
            "instance_seed",
            "limit",
            "solver",
            "seed",
            "score",
            "unplaced",
            "score_calculations",
            "seconds");

    private final CsvLog log;

    /** Opens the file, and creates it if it is missing or empty. */
    ResultFile(Path path) throws IOException {
        log = new CsvLog(path, HEADER);
    }

    List<Result> read() throws IOException {
        return log.read(ResultFile::parse);
    }

    private static Result parse(List<String> row) {
        Run run = new Run(
                row.get(0),
                Integer.parseInt(row.get(1)),
                Long.parseLong(row.get(2)),
                row.get(3),
                row.get(4),
                Long.parseLong(row.get(5)));
        return new Result(
                run,
                row.get(6),
                Integer.parseInt(row.get(7)),
                Long.parseLong(row.get(8)),
                Double.parseDouble(row.get(9)));
    }

    void append(Result result) throws IOException {
        Run run = result.run();
        log.append(
                run.model(),
                run.size(),
                run.instanceSeed(),
                run.limit(),
                run.solver(),
                run.seed(),
                result.score(),
                result.unplaced(),
                result.scoreCalculations(),
                result.seconds());
    }
}
