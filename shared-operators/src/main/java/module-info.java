/** Hypertour's search logic, free of any framework. */
module io.hypertour {
    requires static org.jspecify;

    exports io.hypertour.algorithm;
    exports io.hypertour.construction;
    exports io.hypertour.localsearch;
    exports io.hypertour.operator;
    exports io.hypertour.problem;
    exports io.hypertour.selection;
    exports io.hypertour.tsplib;
}
