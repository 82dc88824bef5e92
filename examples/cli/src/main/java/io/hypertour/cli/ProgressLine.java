package io.hypertour.cli;

import io.hypertour.cli.catalog.Optima;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.output.Numbers;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that is redrawn while the search runs and wiped when it ends. */
final class ProgressLine implements AutoCloseable {

    private final PrintWriter err;
    private final boolean live;
    private final OptionalDouble optimum;
    private String shown = "";

    ProgressLine(PrintWriter err, boolean live, OptionalDouble optimum) {
        this.err = err;
        this.live = live;
        this.optimum = optimum;
    }

    void show(double seconds, @Nullable InstancePlan best) {
        if (!live) {
            return;
        }
        String line = String.format(Locale.ROOT, "%6.1f s   ", seconds);
        if (best == null) {
            line += "preparing";
        } else {
            line += "best " + Numbers.length(best.cost());
            if (!best.feasible()) {
                line += "   infeasible";
            } else if (optimum.isPresent()) {
                line += "   gap " + Numbers.percent(Optima.gap(best.cost(), optimum.getAsDouble()));
            }
        }
        draw(line, "");
    }

    @Override
    public void close() {
        if (!shown.isEmpty()) {
            // Two more columns, for the ^C that a terminal echoes.
            draw("", "  \r");
        }
    }

    private void draw(String line, String end) {
        if (!line.equals(shown)) {
            err.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())) + end);
            err.flush();
            shown = line;
        }
    }
}
