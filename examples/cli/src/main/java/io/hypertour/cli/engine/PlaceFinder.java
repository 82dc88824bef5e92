package io.hypertour.cli.engine;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the city that a user means. It tries the name as typed, the node number, the name in any case and without
 * accents, and then any other cell of a row.
 */
public final class PlaceFinder {

    private static final Pattern NUMBER = Pattern.compile("(node:)?0*(\\d+)");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    /** The apostrophe that our own tables put before a name that looks like a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?=[=+\\-@])");

    private static final int MOST_LISTED = 5;
    private static final int MOST_DIGITS = 9;

    private final TourInstance instance;
    private final List<String> names;
    private final List<List<String>> rows;
    private final Consumer<String> notes;

    public PlaceFinder(TourInstance instance, Consumer<String> notes) {
        this.instance = instance;
        this.notes = notes;
        names = instance.names();
        rows = instance.sheet().map(Sheet::rows).orElse(List.of());
    }

    /** Returns the one city that {@code place}, the value of {@code option}, stands for. */
    public int find(String option, String place) {
        String subject = "The place of " + option + " (" + place + ")";
        if (place.isBlank()) {
            throw new BadInputException(subject + " is empty. " + numberAdvice());
        }
        Matcher number = NUMBER.matcher(place.strip());
        boolean numeric = number.matches();
        int numbered = numeric && number.group(2).length() <= MOST_DIGITS
                ? instance.file().city(Integer.parseInt(number.group(2)))
                : -1;
        int[] found = numeric && number.group(1) != null
                ? new int[0]
                : cities(names.size(), city -> names.get(city).equals(place));
        if (found.length == 0 && numeric) {
            if (numbered < 0) {
                throw unknownNumber(subject, place);
            }
            return numbered;
        }
        if (found.length == 0) {
            found = resembling(fold(place));
        }
        if (found.length != 1) {
            throw found.length == 0 ? unknown(subject, place) : ambiguous(subject, place, found);
        }
        if (numbered >= 0 && numbered != found[0]) {
            notes.accept(subject + " is taken as the name of node " + instance.nodeNumber(found[0])
                    + ". For the node of that number, write node:" + number.group(2) + ".");
        }
        return found[0];
    }

    private int[] resembling(String folded) {
        int[] named = cities(names.size(), city -> fold(names.get(city)).equals(folded));
        return named.length > 0
                ? named
                : cities(
                        rows.size(),
                        city -> rows.get(city).stream()
                                .anyMatch(cell -> fold(cell).equals(folded)));
    }

    /** A number in a row may be a postcode, but as well a coordinate, so that row is only suggested. */
    private BadInputException unknownNumber(String subject, String place) {
        int[] holders = resembling(fold(place));
        return new BadInputException(subject + " is no node of " + instance.name() + ". " + numberAdvice()
                + (holders.length == 1
                        ? " The row that holds this value is node:" + instance.nodeNumber(holders[0]) + "."
                        : ""));
    }

    private BadInputException unknown(String subject, String place) {
        if (names.isEmpty()) {
            return new BadInputException(
                    subject + " is no number, and " + instance.name() + " has no names. " + numberAdvice());
        }
        return new BadInputException(subject + " is not in " + instance.name() + ". "
                + NameMatcher.nearest(place, names)
                        .or(() -> NameMatcher.nearest(
                                place, rows.stream().flatMap(List::stream).toList()))
                        .map(name -> "Maybe you meant " + name + "?")
                        .orElseGet(this::numberAdvice));
    }

    private BadInputException ambiguous(String subject, String place, int[] cities) {
        String choices = Arrays.stream(cities)
                .limit(MOST_LISTED)
                .mapToObj(city -> "node:" + instance.nodeNumber(city))
                .collect(Collectors.joining(", ", "", cities.length > MOST_LISTED ? " and so on" : ""));
        boolean named = !names.isEmpty() && fold(names.get(cities[0])).equals(fold(place));
        return new BadInputException(subject + (named ? " is the name of " : " is no name, but a cell in ")
                + cities.length + " rows. Maybe choose one by its number: " + choices + ".");
    }

    private String numberAdvice() {
        return "Maybe use a node number from " + instance.nodeNumber(0) + " to "
                + instance.nodeNumber(instance.size() - 1) + ".";
    }

    private static int[] cities(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).toArray();
    }

    private static String fold(String text) {
        String plain = GUARD.matcher(text.strip()).replaceFirst("");
        return ACCENTS.matcher(Normalizer.normalize(plain, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
