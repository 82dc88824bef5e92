package io.hypertour.cli.output;

import java.io.Console;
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

    /** Tells whether standard output goes to a terminal. */
    public static boolean showsOutput() {
        return isTerminal("hypertour.terminal.out");
    }

    /** Tells whether standard error goes to a terminal. */
    public static boolean showsErrors() {
        return isTerminal("hypertour.terminal");
    }

    /** Java cannot ask this of one stream, so the launcher tells by a property; else input and output decide. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal in Java 21, and again from 25.
    private static boolean isTerminal(String property) {
        String told = System.getProperty(property);
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
