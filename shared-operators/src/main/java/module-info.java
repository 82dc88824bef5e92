/** Hypertour's search logic, free of any framework. */
@SuppressWarnings("module") // The adapters are built later.
module io.hypertour {
    requires static org.jspecify;

    exports io.hypertour.algorithm;
    exports io.hypertour.construction;
    exports io.hypertour.localsearch;
    exports io.hypertour.operator;
    exports io.hypertour.problem;
    exports io.hypertour.selection;
    exports io.hypertour.tsplib;
    exports io.hypertour.annealing to
            io.hypertour.jenetics;
    exports io.hypertour.routing.move to
            io.hypertour.timefold;
    exports io.hypertour.routing.plan to
            io.hypertour.timefold;
    exports io.hypertour.routing.search to
            io.hypertour.timefold;
}
