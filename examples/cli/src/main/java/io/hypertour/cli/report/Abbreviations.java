package io.hypertour.cli.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The abbreviations that one page has yet to explain. They are listed in {@code abbreviations.tsv}. */
final class Abbreviations {
    private static final Pattern WORD = Pattern.compile("[\\w'+-]+");

    private final Map<String, String> unexplained = new HashMap<>();

    /** Takes lines of an abbreviation, a tab and its meaning. */
    Abbreviations(String list) {
        list.lines().map(line -> line.split("\t", 2)).forEach(cells -> unexplained.put(cells[0], cells[1]));
    }

    /** Returns the meanings of those that a table is the first to use, in the order in which it uses them. */
    Map<String, String> firstUsedIn(Table table) {
        Map<String, String> meanings = new LinkedHashMap<>();
        Stream.concat(Stream.of(table.headers()), table.rows().stream())
                .flatMap(List::stream)
                .flatMap(text -> WORD.matcher(text).results())
                .forEach(word -> meanings.computeIfAbsent(word.group(), unexplained::remove));
        return meanings;
    }
}
