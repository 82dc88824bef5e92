package io.hypertour.cli.engine;

import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where the cities are on Earth, in decimal degrees. Longitudes run from −180 to 180. */
public record GeoCoordinates(double[] latitude, double[] longitude) {

    /** Returns these places, with longitudes beyond 180 degrees brought into range. */
    public static GeoCoordinates of(double[] latitude, double[] longitude) {
        double[] wrapped = new double[longitude.length];
        for (int city = 0; city < wrapped.length; city++) {
            wrapped[city] = Math.IEEEremainder(longitude[city], 360);
        }
        return new GeoCoordinates(latitude, wrapped);
    }

    /** Returns the places of a problem under {@code GEO} or {@code GEOM}, and nothing for any other. */
    static Optional<GeoCoordinates> ofGeo(Tsp tsp) {
        return tsp.metric().filter(Metric::isOnEarth).map(geo -> of(degrees(tsp, 0), degrees(tsp, 1)));
    }

    private static double[] degrees(Tsp tsp, int axis) {
        boolean minutes = tsp.metric().orElseThrow() == Metric.GEO;
        return IntStream.range(0, tsp.size())
                .mapToDouble(city -> tsp.coordinate(city, axis))
                .map(degreesDotMinutes -> {
                    double degrees = (double) (long) degreesDotMinutes;
                    return minutes ? degrees + (degreesDotMinutes - degrees) * 100 / 60 : degreesDotMinutes;
                })
                .toArray();
    }
}
