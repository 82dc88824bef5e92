package io.hypertour.tsplib;

import io.hypertour.problem.Metric;

/** The values of {@code EDGE_WEIGHT_TYPE} that are functions of coordinates. */
enum WeightType {
    EUC_2D(Metric.ROUNDED_EUCLIDEAN, 2),
    EUC_3D(Metric.ROUNDED_EUCLIDEAN, 3),
    MAX_2D(Metric.MAXIMUM, 2),
    MAX_3D(Metric.MAXIMUM, 3),
    MAN_2D(Metric.MANHATTAN, 2),
    MAN_3D(Metric.MANHATTAN, 3),
    CEIL_2D(Metric.CEILING_EUCLIDEAN, 2),
    FLOOR_2D(Metric.TRUNCATED_EUCLIDEAN, 2),
    EXACT_2D(Metric.EUCLIDEAN, 2),
    EXACT_3D(Metric.EUCLIDEAN, 3),
    GEO(Metric.GEO, 2),
    GEOM(Metric.GEOM, 2),
    ATT(Metric.ATT, 2);

    private final Metric metric;
    private final int dimensions;

    WeightType(Metric metric, int dimensions) {
        this.metric = metric;
        this.dimensions = dimensions;
    }

    Metric metric() {
        return metric;
    }

    int dimensions() {
        return dimensions;
    }
}
