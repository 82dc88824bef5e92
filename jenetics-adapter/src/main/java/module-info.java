/** Hypertour's alterers and evolution engines for Jenetics. */
module io.hypertour.jenetics {
    requires transitive io.hypertour;
    requires transitive io.jenetics.base;
    requires static io.jenetics.ext;
    requires static org.jspecify;

    exports io.hypertour.jenetics;
}
