package io.hypertour.cli;

import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.output.Numbers;
import io.hypertour.cli.output.Terminal;
import io.hypertour.cli.vehicle.ProblemFeature;
import io.hypertour.cli.vehicle.VehicleInstance;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints an outcome for a person. The tour comes first, so that the figures stay on the screen. */
final class TextSummary {

    private static final int WIDTH = 100;
    private static final int INDENT = 11;
    /** A terminal lists the stops of a plan with at most so many. */
    private static final int MOST_LISTED = 60;
    /** Of a longer tour, it shows so many at each end. */
    private static final int SHOWN_AT_AN_END = 3;

    private TextSummary() {}

    /** Prints every stop, for a pipe or a file. */
    static void print(PrintWriter out, SolveResult outcome) {
        StringBuilder text = new StringBuilder();
        stops(text, outcome.measured());
        instance(text, outcome.measured());
        row(text, "Search", search(outcome));
        EngineResult result = outcome.result();
        if (result != null) {
            choices(text, result.selections());
            row(text, "Steps", Long.toString(result.steps()));
        }
        seconds(text, outcome);
        figures(text, outcome.measured());
        out.print(text);
    }

    /** Prints what fits on a screen, and where the whole route is or how to get it. */
    static void printForTerminal(PrintWriter out, SolveResult outcome, List<Path> written) {
        MeasuredPlan measured = outcome.measured();
        StringBuilder text = new StringBuilder(vehicles(measured));
        instance(text, measured);
        if (measured.plan() instanceof InstancePlan.SingleTour tour) {
            int[] order = tour.order();
            List<String> stops = IntStream.of(order)
                    .mapToObj(measured.instance()::label)
                    .collect(Collectors.toCollection(ArrayList::new));
            if (order.length > MOST_LISTED) {
                stops.subList(SHOWN_AT_AN_END, order.length - SHOWN_AT_AN_END).clear();
                stops.add(SHOWN_AT_AN_END, "(" + (order.length - 2 * SHOWN_AT_AN_END) + " more)");
            }
            if (!measured.isOpen()) {
                stops.add(stops.getFirst());
            }
            sequence(text, measured.isOpen() ? "Path" : "Tour", stops);
        }
        row(text, "Search", search(outcome));
        seconds(text, outcome);
        figures(text, measured);
        if (measured.plan() != null && !written.isEmpty()) {
            row(
                    text,
                    "Output",
                    written.stream()
                            .map(path -> Terminal.printable(path.toString()))
                            .toArray(String[]::new));
        } else if (measured.plan() != null) {
            row(text, "Output", "Add --out route.csv for the whole route, --out route.svg for a picture, or --json.");
        }
        out.print(text);
    }

    private static String vehicles(MeasuredPlan measured) {
        return measured.instance() instanceof VehicleInstance fleet
                        && measured.plan() instanceof InstancePlan.VehicleRoutes routes
                ? RouteTables.of(fleet, routes, fleet.customers() <= MOST_LISTED)
                : "";
    }

    private static void seconds(StringBuilder text, SolveResult outcome) {
        String ending = outcome.interrupted() ? " (interrupted)" : "";
        row(text, "Seconds", String.format(Locale.ROOT, "%.2f", outcome.seconds()) + ending);
    }

    /** Prints the figures of a plan that has passed its check, and on a terminal those of each vehicle. */
    static void print(PrintWriter out, MeasuredPlan measured, boolean terminal) {
        StringBuilder text = new StringBuilder(terminal ? vehicles(measured) : "");
        instance(text, measured);
        String tour = measured.isOpen() ? "an open path" : "a round trip";
        if (!measured.has(ProblemFeature.PRIZES)) {
            row(text, "Visits", "every stop once, " + (measured.isTour() ? "on " + tour : "by vehicle"));
        }
        figures(text, measured);
        out.print(text);
    }

    private static void stops(StringBuilder text, MeasuredPlan measured) {
        if (measured.plan() instanceof InstancePlan.SingleTour tour) {
            nodes(text, measured.isOpen() ? "Path" : "Tour", measured.nodeNumbers(tour.order()));
            sequence(text, "Names", measured.names(tour.order()));
        } else if (measured.plan() instanceof InstancePlan.VehicleRoutes routes) {
            for (int route = 0; route < routes.routes().length; route++) {
                nodes(text, "Route " + (routes.vehicles()[route] + 1), measured.nodeNumbers(routes.routes()[route]));
                sequence(text, "Names", measured.names(routes.routes()[route]));
            }
        }
    }

    private static void sequence(StringBuilder text, String label, List<String> stops) {
        if (!stops.isEmpty()) {
            String[] words = IntStream.range(0, stops.size())
                    .mapToObj(i -> Terminal.printable(stops.get(i)) + (i + 1 < stops.size() ? " >" : ""))
                    .toArray(String[]::new);
            row(text, label, words);
        }
    }

    private static void instance(StringBuilder text, MeasuredPlan measured) {
        Instance instance = measured.instance();
        row(text, "Instance", Terminal.printable(instance.name()) + ", " + Numbers.count(instance.size(), "node"));
    }

    private static String search(SolveResult outcome) {
        return switch (outcome.source()) {
            case SEARCH -> outcome.search() + ", seed " + outcome.request().seed();
            case CONSTRUCTION -> "none: a quick construction, as " + outcome.search() + " had not started up";
            case INITIAL -> "none: the initial plan, as " + outcome.search() + " had not started up";
        };
    }

    private static void figures(StringBuilder text, MeasuredPlan measured) {
        InstancePlan plan = measured.plan();
        if (plan instanceof InstancePlan.VehicleRoutes routes && measured.instance() instanceof VehicleInstance fleet) {
            if (fleet.has(ProblemFeature.PRIZES)) {
                int served = Arrays.stream(routes.routes())
                        .mapToInt(route -> route.length)
                        .sum();
                row(text, "Visits", served + " of " + Numbers.count(fleet.customers(), "stop"));
            }
            if (fleet.putsVehiclesFirst() || fleet.has(ProblemFeature.PICKUP_AND_DELIVERY)) {
                OptionalInt best = measured.bestKnownVehicles();
                String known = best.isPresent() ? "; the best known has " + best.getAsInt() : "";
                row(text, "Vehicles", routes.routes().length + known);
            }
        }
        row(
                text,
                "Length",
                plan == null
                        ? "none"
                        : Numbers.length(plan.length()) + measured.instance().unit());
        if (plan instanceof InstancePlan.VehicleRoutes || (plan != null && !plan.feasible())) {
            if (measured.hasCosts()) {
                row(text, "Cost", Numbers.length(plan.cost()));
            }
            row(text, "Feasible", plan.feasible() ? "yes" : "no");
        }
        String reference =
                plan instanceof InstancePlan.VehicleRoutes ? " above the best known, " : " above the optimum, ";
        measured.gap()
                .ifPresent(gap -> row(
                        text,
                        "Gap",
                        Numbers.percent(gap)
                                + reference
                                + Numbers.length(measured.optimum().getAsDouble())));
    }

    private static void nodes(StringBuilder text, String label, int[] numbers) {
        row(text, label, IntStream.of(numbers).mapToObj(Integer::toString).toArray(String[]::new));
    }

    private static void choices(StringBuilder text, Map<String, Long> selections) {
        long total = selections.values().stream().mapToLong(Long::longValue).sum();
        if (total > 0) {
            String[] shares = selections.entrySet().stream()
                    .map(selection -> selection.getKey() + ":" + Math.round(100.0 * selection.getValue() / total) + "%")
                    .toArray(String[]::new);
            row(text, "Choices", shares);
        }
    }

    private static void row(StringBuilder text, String label, String... words) {
        int lineStart = text.length();
        text.append(label).repeat(' ', Math.max(0, INDENT - 1 - label.length()));
        for (int i = 0; i < words.length; i++) {
            if (i > 0 && text.length() - lineStart + words[i].length() >= WIDTH) {
                text.append(System.lineSeparator());
                lineStart = text.length();
                text.repeat(' ', INDENT - 1);
            }
            text.append(' ').append(words[i]);
        }
        text.append(System.lineSeparator());
    }
}
