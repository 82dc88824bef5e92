package io.hypertour.cli.export;

import io.hypertour.cli.engine.Globe;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.timefold.vehicle.VehicleInstance;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Where the stops lie on paper, with x to the right and y upwards, both in the same unit. */
record Plane(double[] x, double[] y) {

    static boolean exists(Instance instance) {
        return !(instance instanceof TourInstance tour)
                || tour.globe().isPresent()
                || tour.file().hasDisplay();
    }

    static Plane of(Instance instance) {
        if (instance instanceof VehicleInstance vehicles) {
            return of(vehicles.size(), vehicles::x, vehicles::y);
        }
        TourInstance tour = (TourInstance) instance;
        return tour.globe()
                .map(Plane::projected)
                .orElseGet(() -> of(tour.size(), tour.file()::displayX, tour.file()::displayY));
    }

    private static Plane of(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Plane(
                IntStream.range(0, size).mapToDouble(x).toArray(),
                IntStream.range(0, size).mapToDouble(y).toArray());
    }

    /** Equirectangular, true to scale at the middle latitude, and cut open where the widest band has no place. */
    private static Plane projected(Globe globe) {
        double[] longitude = globe.longitude();
        double[] sorted = Arrays.stream(longitude).sorted().toArray();
        double widest = sorted[0] + 360 - sorted[sorted.length - 1];
        double west = sorted[0];
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > widest) {
                widest = sorted[i] - sorted[i - 1];
                west = sorted[i];
            }
        }
        DoubleSummaryStatistics latitudes = Arrays.stream(globe.latitude()).summaryStatistics();
        double shrink = Math.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2));
        double[] x = new double[longitude.length];
        for (int city = 0; city < x.length; city++) {
            x[city] = shrink * (longitude[city] - west + (longitude[city] < west ? 360 : 0));
        }
        return new Plane(x, globe.latitude());
    }
}
