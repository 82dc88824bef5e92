package io.hypertour.cli.bench;

import io.hypertour.cli.Main;
import io.hypertour.cli.results.ResultsReader;
import io.hypertour.cli.results.RunRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs command lines in this process, with {@code @} standing for a test's folder. */
record Commands(Path folder) {
    record Output(int status, String out, String err) {}

    Output run(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Arrays.stream(line.split(" +"))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
        int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Output(status, out.toString(), err.toString());
    }

    Output bench(String options) {
        return run("bench --no-warm-up --results @results.jsonl " + options);
    }

    /** Returns the runs that {@link #bench} has stored. */
    List<RunRecord> runs() {
        return ResultsReader.read(List.of(folder.resolve("results.jsonl"))).runs();
    }

    /** Writes cities 10 apart on a line, numbered from 101. The shortest tour is twice the line. */
    Path line(String name, int cities) throws IOException {
        StringBuilder text = new StringBuilder(
                "TYPE: TSP\nDIMENSION: " + cities + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
        for (int city = 0; city < cities; city++) {
            text.append(101 + city).append(' ').append(10 * city).append(" 0\n");
        }
        return Files.writeString(folder.resolve(name), text + "EOF\n");
    }
}
