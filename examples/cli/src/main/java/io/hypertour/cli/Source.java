package io.hypertour.cli;

/** What made the plan that {@code solve} answers with. */
enum Source {
    /** The algorithm and the engine that were asked for. */
    SEARCH,
    /** A construction outside the engine, which was too late. */
    CONSTRUCTION,
    /** The user: it is the plan of {@code --initial}, since the engine was too late. */
    INITIAL
}
