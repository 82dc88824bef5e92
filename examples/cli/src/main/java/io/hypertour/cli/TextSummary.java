package io.hypertour.cli;

import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Result;
import io.hypertour.cli.output.Numbers;
import io.hypertour.selection.Usage;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Prints an outcome for a person. The tour comes first, so that the figures stay on the screen. */
final class TextSummary {

    private static final int WIDTH = 100;
    private static final int INDENT = 11;

    /** A terminal would obey these instead of showing them. */
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");

    private TextSummary() {}

    static void print(PrintWriter out, Outcome outcome) {
        StringBuilder text = new StringBuilder();
        stops(text, outcome.measured());
        instance(text, outcome.measured());
        row(text, "Search", search(outcome));
        Result result = outcome.result();
        if (result != null) {
            result.usage().ifPresent(usage -> usage(text, usage));
            row(text, "Steps", Long.toString(result.steps()));
        }
        String ending = outcome.interrupted() ? " (interrupted)" : "";
        row(text, "Seconds", String.format(Locale.ROOT, "%.2f", outcome.seconds()) + ending);
        figures(text, outcome.measured());
        out.print(text);
    }

    /** Prints the figures of a plan that has passed its check. */
    static void print(PrintWriter out, Measured measured) {
        StringBuilder text = new StringBuilder();
        instance(text, measured);
        String tour = measured.isOpen() ? "an open path" : "a round trip";
        row(text, "Visits", "every stop once, " + (measured.isTour() ? "on " + tour : "by vehicle"));
        figures(text, measured);
        out.print(text);
    }

    /** Prints a whole length in full and any other to nine digits. */
    static String length(double length) {
        return Numbers.plain(length, 9);
    }

    static String percent(double gap) {
        return String.format(Locale.ROOT, "%.3f%%", gap);
    }

    private static void stops(StringBuilder text, Measured measured) {
        if (measured.plan() instanceof Plan.Tour tour) {
            nodes(text, measured.isOpen() ? "Path" : "Tour", measured.nodeNumbers(tour.order()));
            List<String> names = measured.names(tour.order());
            if (!names.isEmpty()) {
                String[] words = IntStream.range(0, names.size())
                        .mapToObj(i -> shown(names.get(i)) + (i + 1 < names.size() ? " >" : ""))
                        .toArray(String[]::new);
                row(text, "Names", words);
            }
        } else if (measured.plan() instanceof Plan.Routes routes) {
            for (int route = 0; route < routes.routes().length; route++) {
                nodes(text, "Route " + (route + 1), measured.nodeNumbers(routes.routes()[route]));
            }
        }
    }

    private static void instance(StringBuilder text, Measured measured) {
        int size = measured.instance().size();
        row(text, "Instance", shown(measured.instance().name()) + ", " + size + (size == 1 ? " node" : " nodes"));
    }

    private static String search(Outcome outcome) {
        return switch (outcome.source()) {
            case SEARCH -> outcome.search() + ", seed " + outcome.request().seed();
            case CONSTRUCTION -> "none: a quick construction, as " + outcome.search() + " was still starting";
            case INITIAL -> "none: the initial plan, as " + outcome.search() + " was still starting";
        };
    }

    private static void figures(StringBuilder text, Measured measured) {
        Plan plan = measured.plan();
        row(
                text,
                "Length",
                plan == null
                        ? "none"
                        : length(plan.length()) + measured.instance().unit());
        if (plan instanceof Plan.Routes) {
            row(text, "Feasible", plan.feasible() ? "yes" : "no");
        }
        String reference = plan instanceof Plan.Routes ? " above the best known, " : " above the optimum, ";
        measured.gap()
                .ifPresent(gap -> row(
                        text,
                        "Gap",
                        percent(gap) + reference + length(measured.optimum().getAsDouble())));
    }

    private static String shown(String name) {
        return CONTROLS.matcher(name).replaceAll(" ");
    }

    private static void nodes(StringBuilder text, String label, int[] numbers) {
        row(text, label, IntStream.of(numbers).mapToObj(Integer::toString).toArray(String[]::new));
    }

    private static void usage(StringBuilder text, Usage usage) {
        String[] shares = IntStream.range(0, usage.names().size())
                .mapToObj(i -> usage.names().get(i) + ":" + Math.round(100 * usage.share(i)) + "%")
                .toArray(String[]::new);
        row(text, "Choices", shares);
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
