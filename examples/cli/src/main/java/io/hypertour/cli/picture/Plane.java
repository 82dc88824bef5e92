package io.hypertour.cli.picture;

import io.hypertour.cli.engine.GeoCoordinates;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.vehicle.VehicleInstance;
import io.hypertour.problem.Tsp;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The two-dimensional positions at which the stops are drawn, with x to the right and y upwards, both in the same unit.
 *
 * @param turn on a map, how far x goes once round the world; else infinite
 */
public record Plane(double[] x, double[] y, double turn) {

    /** The stops as whole numbers from 0 on both axes, and how many of those make one unit of the plane. */
    public record IntegerPoints(int[] x, int[] y, double scale) {}

    public Plane(double[] x, double[] y) {
        this(x, y, Double.POSITIVE_INFINITY);
    }

    /** Returns whether the instance says where its stops are, and not only how far apart. */
    public static boolean isGiven(Instance instance) {
        return instance instanceof TourInstance tour
                ? tour.globe().isPresent() || tour.file().hasDisplay()
                : ((VehicleInstance) instance).hasCoordinates();
    }

    /** Returns the instance's own coordinates or, if it has none, a layout that resembles its distances. */
    public static Plane of(Instance instance) {
        if (instance.globe().isPresent()) {
            return projected(instance.globe().get());
        } else if (instance instanceof VehicleInstance vehicles) {
            return isGiven(vehicles)
                    ? of(vehicles.size(), vehicles::x, vehicles::y)
                    : DistanceLayout.of(Tsp.ofMatrix(matrix(vehicles)));
        }
        TourInstance tour = (TourInstance) instance;
        if (!isGiven(tour)) {
            return DistanceLayout.of(tour.tsp());
        }
        return of(tour.size(), tour.file()::displayX, tour.file()::displayY);
    }

    /** Scales both axes alike, so that the longer one runs from 0 to {@code side}. */
    public IntegerPoints onGrid(int side) {
        DoubleSummaryStatistics across = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics up = Arrays.stream(y).summaryStatistics();
        double extent = Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
        double scale = extent > 0 ? side / extent : 0;
        return new IntegerPoints(rounded(x, across.getMin(), scale), rounded(y, up.getMin(), scale), scale);
    }

    private static double[][] matrix(VehicleInstance instance) {
        double[][] matrix = new double[instance.size()][];
        Arrays.setAll(
                matrix,
                from -> IntStream.range(0, matrix.length)
                        .mapToDouble(to -> instance.distance(from, to))
                        .toArray());
        return matrix;
    }

    private static int[] rounded(double[] values, double least, double scale) {
        return Arrays.stream(values)
                .mapToInt(value -> (int) Math.round(scale * (value - least)))
                .toArray();
    }

    private static Plane of(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Plane(
                IntStream.range(0, size).mapToDouble(x).toArray(),
                IntStream.range(0, size).mapToDouble(y).toArray());
    }

    /** Equirectangular, true to scale at the middle latitude, and cut open where the widest band has no place. */
    private static Plane projected(GeoCoordinates globe) {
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
        return new Plane(x, globe.latitude(), shrink * 360);
    }
}
