package io.hypertour.cli.bench;

import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.vehicle.VehicleInstance;
import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.TsplibInstance;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes an instance as strict TSPLIB or VRPLIB, so that a peer solves what we read, with the distances we use. */
final class PeerProblem {
    static final String TSP_FILE = "problem.tsp";
    static final String VRP_FILE = "problem.vrp";
    static final String MATRIX = "EXPLICIT";
    static final int MOST_CITIES_IN_A_MATRIX = 5000;

    /** Real distances become whole numbers up to this, so that no tour overflows 32 bits. */
    private static final double LARGEST_SCALED = 400_000;

    private PeerProblem() {}

    /** TSPLIB's name for the instance's distance function; a matrix where it has none. */
    static String weightType(TsplibInstance instance) {
        Metric metric = instance.tsp().metric().orElse(Metric.EUCLIDEAN);
        String dimensions = "_" + instance.tsp().dimensions() + "D";
        boolean flat = instance.tsp().dimensions() == 2;
        return switch (metric) {
            case ROUNDED_EUCLIDEAN -> "EUC" + dimensions;
            case MANHATTAN -> "MAN" + dimensions;
            case MAXIMUM -> "MAX" + dimensions;
            case CEILING_EUCLIDEAN -> flat ? "CEIL_2D" : MATRIX;
            case ATT, GEO -> flat ? metric.name() : MATRIX;
            default -> MATRIX;
        };
    }

    static void write(Instance instance, Path folder) throws IOException {
        if (instance instanceof VehicleInstance vehicles) {
            writeCvrp(vehicles, folder.resolve(VRP_FILE));
        } else {
            writeTsp(((TourInstance) instance).file(), folder.resolve(TSP_FILE));
        }
    }

    /** HGS needs the header's lines in this order, the comment included. */
    private static void writeCvrp(VehicleInstance instance, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("NAME : problem\nCOMMENT : none\nTYPE : CVRP\nDIMENSION : " + instance.size()
                    + "\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : "
                    + instance.vehicle(0).capacity()
                    + "\nNODE_COORD_SECTION\n");
            for (int stop = 0; stop < instance.size(); stop++) {
                out.write((stop + 1) + " " + plain(instance.x(stop)) + " " + plain(instance.y(stop)) + "\n");
            }
            out.write("DEMAND_SECTION\n");
            for (int stop = 0; stop < instance.size(); stop++) {
                out.write((stop + 1) + " " + instance.place(stop).demand() + "\n");
            }
            out.write("DEPOT_SECTION\n1\n-1\nEOF\n");
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).toPlainString();
    }

    private static void writeTsp(TsplibInstance instance, Path file) throws IOException {
        Tsp tsp = instance.tsp();
        String type = weightType(instance);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("NAME : problem\nTYPE : " + (tsp.isSymmetric() ? "TSP" : "ATSP") + "\nDIMENSION : " + tsp.size()
                    + "\nEDGE_WEIGHT_TYPE : " + type + "\n");
            if (type.equals(MATRIX)) {
                writeMatrix(tsp, out);
            } else {
                writePoints(tsp, out);
            }
            if (tsp.fixedEdges().length > 0) {
                out.write("FIXED_EDGES_SECTION\n");
                for (int[] edge : tsp.fixedEdges()) {
                    out.write((edge[0] + 1) + " " + (edge[1] + 1) + "\n");
                }
                out.write("-1\n");
            }
            out.write("EOF\n");
        }
    }

    private static void writePoints(Tsp tsp, Writer out) throws IOException {
        out.write("NODE_COORD_SECTION\n");
        for (int city = 0; city < tsp.size(); city++) {
            out.write(String.valueOf(city + 1));
            for (int axis = 0; axis < tsp.dimensions(); axis++) {
                out.write(" " + plain(tsp.coordinate(city, axis)));
            }
            out.write('\n');
        }
    }

    private static void writeMatrix(Tsp tsp, Writer out) throws IOException {
        int size = tsp.size();
        double scale = 1;
        if (!tsp.isIntegral()) {
            long longest = 1;
            for (int pair = 0; pair < size * size; pair++) {
                longest = Math.max(longest, distance(tsp, pair / size, pair % size));
            }
            scale = LARGEST_SCALED / tsp.unscale(longest);
        }
        out.write("EDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                out.write(String.valueOf(Math.round(scale * tsp.unscale(distance(tsp, from, to)))));
                out.write(to == size - 1 ? '\n' : ' ');
            }
        }
    }

    private static long distance(Tsp tsp, int from, int to) {
        return from == to ? 0 : tsp.distance(from, to);
    }
}
