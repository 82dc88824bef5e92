package io.hypertour.cli.report;

import io.hypertour.cli.output.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Tables as aligned text, for Markdown and for a terminal. */
final class TextTables {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#@]|:(?=//)|(?<=www)\\.");

    private TextTables() {}

    static String markdown(String lead, List<Table> tables) {
        StringBuilder out = new StringBuilder("# Benchmark report\n\n" + escape(lead) + "\n");
        for (Table table : tables) {
            out.append("\n## ").append(escape(table.title())).append("\n\n");
            out.append(escape(table.note())).append("\n\n").append(grid(table, TextTables::escape));
        }
        return out.toString();
    }

    static String terminal(String lead, List<Table> tables) {
        StringBuilder out = new StringBuilder(Terminal.printable(lead) + "\n");
        for (Table table : tables) {
            out.append('\n').append(table.title()).append("\n\n").append(grid(table, Terminal::printable));
        }
        return out.toString();
    }

    private static String escape(String text) {
        return MARKUP.matcher(Terminal.printable(text)).replaceAll("\\\\$0");
    }

    private static String grid(Table table, UnaryOperator<String> escape) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.headers());
        lines.addAll(table.rows());
        lines.replaceAll(line -> line.stream().map(escape).toList());
        int[] widths = new int[table.headers().size()];
        List<String> rule = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            widths[i] = 3;
            for (List<String> line : lines) {
                widths[i] = Math.max(widths[i], line.get(i).length());
            }
            rule.add("-".repeat(widths[i] - 1) + (table.isNumeric(i) ? ":" : "-"));
        }
        lines.add(1, rule);
        StringBuilder out = new StringBuilder();
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - line.get(i).length());
                out.append("| ")
                        .append(table.isNumeric(i) ? padding + line.get(i) : line.get(i) + padding)
                        .append(' ');
            }
            out.append("|\n");
        }
        return out.toString();
    }
}
