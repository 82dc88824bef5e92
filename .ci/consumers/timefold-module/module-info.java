/** Makes a module of the Timefold project, as docs/timefold.md says. */
module org.example.routing {
    requires ai.timefold.solver.core;
    requires io.hypertour;
    requires io.hypertour.timefold;
    requires static org.jspecify;

    opens io.hypertour.quickstarts.timefold.routing;
}
