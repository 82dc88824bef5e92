package io.hypertour.cli;

import io.hypertour.cli.catalog.Engines;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Solves briefly in every engine, so that the launcher can archive the classes that real runs load. */
public final class ClassArchiveWarmUp {

    private ClassArchiveWarmUp() {}

    /** Takes a folder for its files. */
    public static void main(String[] args) {
        run("solve", "--iterations", "1", "--time", "10s");
        for (String engine : Engines.names()) {
            run("solve", "--engine", engine, "--iterations", "1", "--time", "10s", "--json");
        }
        String file = Path.of(args[0], "warm-up.tsp").toString();
        run("generate", "clustered", "3500", "--out", file);
        run("solve", file, "--iterations", "30", "--time", "10s", "--out", file + ".tour");
        System.exit(0);
    }

    private static void run(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(nowhere, nowhere, arguments);
    }
}
