package io.hypertour.cli.input;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a file is read. A new instance leaves everything to the file. */
public final class InputOptions {

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "Which columns hold what, by title or number: lat=3,lon=2,name=City. The roles are name,"
                    + " x, y, z, lat, lon, from, to and cost.")
    @Nullable
    String columns;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "What the file holds: ${COMPLETION-CANDIDATES}. Default: told from the content.")
    @Nullable
    Format format;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, where a number such as 1,234 leaves a doubt.")
    @Nullable
    Mark decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Such as windows-1251, for a file that is neither Unicode nor Windows-1252.")
    @Nullable
    Charset encoding;

    enum Format {
        PLACES,
        TABLE,
        EDGES,
        TSPLIB;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
