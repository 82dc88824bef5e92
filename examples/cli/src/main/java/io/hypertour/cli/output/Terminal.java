package io.hypertour.cli.output;

import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** Text for a terminal, which may hold anything that a user's file does. */
public final class Terminal {

    /** Control characters, line breaks, and the marks that turn the direction of what follows. */
    private static final Pattern OBEYED =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]+");

    private Terminal() {}

    /** Returns the text on one line, with nothing that a terminal would obey instead of showing it. */
    public static String printable(String text) {
        return OBEYED.matcher(text).replaceAll(" ");
    }

    /** Prints a note or an error as one line. */
    public static void note(PrintWriter err, String message) {
        err.println("hypertour: " + printable(message));
    }

    /** Returns what prints a command's notes on its standard error. */
    public static Consumer<String> notes(CommandSpec command) {
        return message -> note(command.commandLine().getErr(), message);
    }
}
