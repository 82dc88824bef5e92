package io.hypertour.problem;

/**
 * How far apart two points are. All but {@link #EUCLIDEAN} and {@link #GREAT_CIRCLE} give whole numbers, as TSPLIB
 * defines them.
 */
public enum Metric {
    /** The straight line, unrounded. */
    EUCLIDEAN,
    /** The straight line rounded to the nearest whole number: TSPLIB's {@code EUC_2D} and {@code EUC_3D}. */
    ROUNDED_EUCLIDEAN,
    /** The straight line rounded down. */
    TRUNCATED_EUCLIDEAN,
    /** The straight line rounded up: TSPLIB's {@code CEIL_2D}. */
    CEILING_EUCLIDEAN,
    /** The sum of the differences along each axis, rounded: TSPLIB's {@code MAN_2D} and {@code MAN_3D}. */
    MANHATTAN,
    /** The largest difference along an axis, rounded: TSPLIB's {@code MAX_2D} and {@code MAX_3D}. */
    MAXIMUM,
    /** TSPLIB's pseudo-Euclidean {@code ATT}: the straight line divided by the root of ten, rounded up. */
    ATT,
    /** TSPLIB's {@code GEO}: kilometres on a sphere; x is the latitude and y the longitude, as degrees.minutes. */
    GEO,
    /** Unrounded kilometres on a sphere of radius 6,371 km; x is the latitude and y the longitude, in degrees. */
    GREAT_CIRCLE,
    /** Concorde's {@code GEOM}: metres on TSPLIB's sphere; x is the latitude and y the longitude, in degrees. */
    GEOM;

    /** Tells whether x is a latitude and y a longitude. */
    public boolean isOnEarth() {
        return this == GEO || this == GREAT_CIRCLE || this == GEOM;
    }
}
