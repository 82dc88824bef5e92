package io.hypertour.cli.catalog;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.cli.timefold.vehicle.VehicleInstance;
import io.hypertour.problem.Metric;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.Tsplib;
import io.hypertour.tsplib.TsplibException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads instances of every kind. Whatever is wrong with a file is a {@link BadInputException}. */
public final class Instances {

    private Instances() {}

    /**
     * Loads the file that a user names, or the standard input for {@code -}.
     *
     * @param distance replaces the file's distance function unless it is null
     * @param notes hears what was assumed about the file
     */
    public static Instance open(Path file, @Nullable Distance distance, InputOptions options, Consumer<String> notes) {
        Instance instance =
                file.toString().equals("-") ? load(System.in, "standard input", distance) : load(file, distance);
        if (distance == null && instance instanceof TourInstance tour && isLostToRounding(tour)) {
            notes.accept("All coordinates lie between -1 and 1, where EUC_2D and EUC_3D round every distance to almost"
                    + " nothing. Using unrounded distances; --distance rounded keeps the file's.");
            return new TourInstance(tour.file().withMetric(Metric.EUCLIDEAN));
        }
        return instance;
    }

    /** Loads a file with its own distance function. */
    public static Instance load(Path file) {
        return load(file, null);
    }

    /** Loads a file, replacing its distance function unless {@code distance} is null. */
    public static Instance load(Path file, @Nullable Distance distance) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": This is a folder. Maybe name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return load(in, file.toString(), distance);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": There is no such file.", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": There is no permission to read this file.", e);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** Loads a stream, which messages call {@code source}. */
    public static Instance load(InputStream stream, String source, @Nullable Distance distance) {
        try {
            Head head = new Head(stream);
            if (head.announcesVehicles()) {
                return VehicleInstance.read(head.plain(), source, distance == null ? null : distance.metric());
            }
            InputStream in = head.raw();
            return new TourInstance(
                    distance == null ? Tsplib.read(in, source) : Tsplib.read(in, source, distance.metric()));
        } catch (TsplibException e) {
            throw new BadInputException(e);
        } catch (IOException e) {
            throw unreadable(source, e);
        }
    }

    /** Returns the instance solved when no file is named: the same 1,000 uniform points on every machine. */
    public static TourInstance builtIn(@Nullable Distance distance) {
        if (distance == Distance.GEO) {
            throw new BadInputException("The distance (geo) needs latitudes and longitudes. Maybe name a file.");
        }
        Random random = new Random(1);
        double[] x = random.ints(1000, 0, 10_000).asDoubleStream().toArray();
        double[] y = random.ints(1000, 0, 10_000).asDoubleStream().toArray();
        Metric metric = distance == null ? Metric.ROUNDED_EUCLIDEAN : distance.metric();
        return TourInstance.of("uniform1000", Tsp.ofPoints(metric, x, y));
    }

    private static boolean isLostToRounding(TourInstance instance) {
        if (!instance.tsp().metric().equals(Optional.of(Metric.ROUNDED_EUCLIDEAN))) {
            return false;
        }
        Tsp tsp = instance.tsp();
        boolean fractional = false;
        for (int city = 0; city < tsp.size(); city++) {
            for (int axis = 0; axis < tsp.dimensions(); axis++) {
                double coordinate = tsp.coordinate(city, axis);
                if (Math.abs(coordinate) > 1) {
                    return false;
                }
                fractional |= coordinate != Math.rint(coordinate);
            }
        }
        return fractional;
    }

    private static BadInputException unreadable(String source, IOException cause) {
        return new BadInputException(source + ": The file cannot be read (" + cause.getMessage() + ").", cause);
    }
}
