package io.hypertour.timefold.bridge;

/** The Timefold that this artifact is compiled and tested with. */
final class BuiltFor {
    static final String VERSION = "1.32.0";

    private BuiltFor() {}
}
