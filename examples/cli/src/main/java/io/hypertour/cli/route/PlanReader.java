package io.hypertour.cli.route;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.timefold.vehicle.VehicleInstance;
import io.hypertour.tsplib.Tsplib;
import io.hypertour.tsplib.TsplibException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a plan from a TSPLIB tour, a VRPLIB solution, or our own CSV or JSON. The content tells which it is. */
public final class PlanReader {

    private static final int HEAD_LENGTH = 1024;
    private static final Pattern ROUTE = Pattern.compile("(?i)\\s*Route\\s*#?\\s*\\d+\\s*:(.*)");

    private PlanReader() {}

    /** Reads a plan as it stands, and refuses a tour that misses the instance's ends or fixed edges. */
    public static Plan exact(Path file, Instance instance) {
        int[][] routes = read(file, instance);
        if (instance instanceof VehicleInstance vehicles) {
            return vehicles.plan(routes);
        }
        TourInstance tour = (TourInstance) instance;
        String fault = Tours.fault(tour, routes[0]).orElse(null);
        if (fault != null) {
            throw new BadInputException(source(file) + ": " + fault);
        }
        return tour.plan(routes[0]);
    }

    /** Reads a plan to continue from. A tour is made to fit the instance's ends and fixed edges. */
    public static Plan fitted(Path file, Instance instance) {
        return instance instanceof TourInstance tour
                ? tour.plan(Tours.fitted(tour.tsp(), read(file, tour)[0]))
                : exact(file, instance);
    }

    /** Refuses two inputs that both name the standard input. */
    public static void requireApart(Path instance, Path plan) {
        if (isStandardInput(instance) && isStandardInput(plan)) {
            throw new BadInputException(
                    "The standard input cannot hold both the instance and the tour. Maybe name a file for one.");
        }
    }

    private static int[][] read(Path file, Instance instance) {
        try {
            if (isStandardInput(file)) {
                return read(System.in, source(file), instance);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return read(in, source(file), instance);
            }
        } catch (TsplibException e) {
            throw new BadInputException(e);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": There is no such file.", e);
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new BadInputException(source(file) + ": The file cannot be read (" + reason + ").", e);
        }
    }

    private static int[][] read(InputStream stream, String source, Instance instance) throws IOException {
        byte[] start = stream.readNBytes(HEAD_LENGTH);
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(start), stream);
        String head = ascii(start).stripLeading();
        Matcher table = CsvVisits.HEADER.matcher(head);
        Visits visits = new Visits(source, instance);
        if (head.startsWith("{")) {
            JsonVisits.read(in, visits);
        } else if (table.find()) {
            CsvVisits.read(in, table.group(1).charAt(0), visits);
        } else if (ROUTE.matcher(head).lookingAt()) {
            readSolution(ascii(in.readAllBytes()).lines().toList(), visits);
        } else if (instance instanceof TourInstance tour && !looksForeign(head, source)) {
            return new int[][] {Tsplib.readTour(in, source, tour.file())};
        } else {
            throw new BadInputException(source + ": This is no plan for " + instance.name() + ". Maybe use a "
                    + (visits.hasVehicles() ? "VRPLIB solution" : "TSPLIB tour")
                    + ", or a .csv or .json file that solve has written.");
        }
        return visits.complete();
    }

    private static void readSolution(List<String> lines, Visits visits) {
        for (int line = 1; line <= lines.size(); line++) {
            Matcher route = ROUTE.matcher(lines.get(line - 1));
            if (route.matches()) {
                visits.beginRoute(true, line);
                for (String stop : route.group(1).split("\\s+", -1)) {
                    if (!stop.isEmpty()) {
                        visits.addIndex(stop, line);
                    }
                }
            }
        }
    }

    /** A bare list of nodes is a tour whatever its file is called; a picture or another table is not. */
    private static boolean looksForeign(String head, String source) {
        return head.startsWith("<") || (source.matches("(?is).*\\.[ct]sv") && !head.matches("[\\d\\s-]*"));
    }

    /** Drops byte-order marks and the zero bytes of UTF-16. */
    private static String ascii(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).replaceAll("[^\\x01-\\x7F]", "");
    }

    private static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    private static String source(Path file) {
        return isStandardInput(file) ? "standard input" : file.toString();
    }
}
