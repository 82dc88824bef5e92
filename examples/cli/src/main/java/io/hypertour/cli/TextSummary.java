package io.hypertour.cli;

import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import io.hypertour.selection.Usage;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints an outcome for a person. The tour comes first, so that the figures stay on the screen. */
final class TextSummary {

    private static final int WIDTH = 100;
    private static final int INDENT = 11;

    private TextSummary() {}

    static void print(PrintWriter out, Outcome outcome) {
        Request request = outcome.request();
        Plan plan = outcome.plan();
        StringBuilder text = new StringBuilder();
        if (plan instanceof Plan.Tour tour) {
            nodes(text, "Tour", outcome.nodeNumbers(tour.order()));
        } else if (plan instanceof Plan.Routes routes) {
            for (int route = 0; route < routes.routes().length; route++) {
                nodes(text, "Route " + (route + 1), outcome.nodeNumbers(routes.routes()[route]));
            }
        }
        int size = request.instance().size();
        row(text, "Instance", request.instance().name() + ", " + size + (size == 1 ? " node" : " nodes"));
        row(text, "Search", search(outcome));
        Result result = outcome.result();
        if (result != null) {
            result.usage().ifPresent(usage -> usage(text, usage));
            row(text, "Steps", Long.toString(result.steps()));
        }
        String ending = outcome.interrupted() ? " (interrupted)" : "";
        row(text, "Seconds", String.format(Locale.ROOT, "%.2f", outcome.seconds()) + ending);
        row(text, "Length", plan == null ? "none" : length(plan.length()));
        if (plan instanceof Plan.Routes) {
            row(text, "Feasible", plan.feasible() ? "yes" : "no");
        }
        String reference = plan instanceof Plan.Routes ? " above the best known, " : " above the optimum, ";
        outcome.gap()
                .ifPresent(gap -> row(
                        text,
                        "Gap",
                        percent(gap) + reference + length(outcome.optimum().getAsDouble())));
        out.print(text);
    }

    private static String search(Outcome outcome) {
        return switch (outcome.source()) {
            case SEARCH -> outcome.search() + ", seed " + outcome.request().seed();
            case CONSTRUCTION -> "none: a greedy construction, as " + outcome.search() + " was still starting";
            case INITIAL -> "none: the initial plan, as " + outcome.search() + " was still starting";
        };
    }

    /** Prints a whole length in full and any other to nine digits. */
    static String length(double length) {
        MathContext digits = length == Math.rint(length) ? MathContext.UNLIMITED : new MathContext(9);
        return new BigDecimal(length, digits).stripTrailingZeros().toPlainString();
    }

    static String percent(double gap) {
        return String.format(Locale.ROOT, "%.3f%%", gap);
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
