package io.hypertour.cli.input;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a file is read. A new instance leaves everything to the file. */
public final class InputOptions {

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "Which columns hold what, by title or number: lat=3,lon=2,name=City. The roles are name,"
                    + " x, y, lat, lon, from, to and cost.")
    private @Nullable String columns;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "places, table, edges or tsplib. Default: told from the content.")
    private @Nullable String format;

    @Nullable
    String columns() {
        return columns;
    }

    @Nullable
    String format() {
        return format;
    }
}
