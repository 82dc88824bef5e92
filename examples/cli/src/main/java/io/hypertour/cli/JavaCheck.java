package io.hypertour.cli;

/** The runnable jar's entry. It alone is compiled for Java 11, so that it can tell an older Java what is needed. */
public final class JavaCheck {

    private static final int NEEDED = 21;

    private JavaCheck() {}

    public static void main(String[] args) {
        int found = Runtime.version().feature();
        if (found < NEEDED) {
            System.err.println("hypertour: Java " + NEEDED + " or newer is needed, but this is Java " + found + " ("
                    + System.getProperty("java.home") + "). Maybe run the jar with the bin/java of a newer one.");
            System.exit(Main.FAILED);
        }
        Main.main(args);
    }
}
