package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import java.util.function.Consumer;

/**
 * A file as messages speak of it.
 *
 * @param notes hears what was assumed about the file
 */
public record Origin(String name, Consumer<String> notes) {

    private static final int LONGEST_QUOTE = 40;

    public BadInputException error(long line, String cause) {
        return new BadInputException(name + ", line " + line + ": " + cause);
    }

    public void note(String assumption) {
        notes.accept(name + ": " + assumption);
    }

    /** Returns the file's name without its folder and extension. */
    String stem() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)(?<=.)(\\.(csv|tsv|txt))?(\\.gz)?$", "");
    }

    /** Fits a piece of the file into a message of one line. */
    public static String quote(String text) {
        String cut = text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
        return cut.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
