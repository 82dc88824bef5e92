package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.NameMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of {@code --columns}: {@code lat=3,lon=Easting}, or the roles in the file's order, {@code name,-,x,y}. */
final class ColumnsOption {

    static final int NONE = -1;

    private static final String EXAMPLE = " Maybe write it as lat=2,lon=3 or x=East,y=North,name=Town. The roles are"
            + " name, x, y, z, lat, lon, from, to, cost, demand, ready, due, window and service.";
    private static final List<Set<ColumnRole>> KINDS = List.of(
            Set.of(ColumnRole.NAME, ColumnRole.LAT, ColumnRole.LON),
            Set.of(ColumnRole.NAME, ColumnRole.X, ColumnRole.Y, ColumnRole.Z),
            Set.of(ColumnRole.FROM, ColumnRole.TO, ColumnRole.COST));

    private final String text;
    /** The title or number given for a role. In a bare list it is the item itself. */
    private final Map<ColumnRole, String> references = new EnumMap<>(ColumnRole.class);
    /** Each role's place in a bare list. */
    private final Map<ColumnRole, Integer> positions = new EnumMap<>(ColumnRole.class);

    private final int itemCount;

    ColumnsOption(@Nullable String option) {
        text = option == null ? "" : option;
        List<String> items = Stream.of(text.split(",", -1)).map(String::strip).toList();
        itemCount = items.size();
        if (option == null) {
            return;
        }
        for (int position = 0; position < items.size(); position++) {
            add(items.get(position), position);
        }
        List<ColumnRole> roles = new ArrayList<>(references.keySet());
        roles.removeAll(ColumnRole.RULES);
        if (references.isEmpty() || KINDS.stream().noneMatch(kind -> kind.containsAll(roles))) {
            throw refusal(references.isEmpty() ? "names no role." : "mixes roles that do not go together.");
        }
        requireBoth(ColumnRole.LAT, ColumnRole.LON);
        requireBoth(ColumnRole.X, ColumnRole.Y);
        requireBoth(ColumnRole.FROM, ColumnRole.TO);
    }

    boolean hasAny(ColumnRole... roles) {
        return !Collections.disjoint(references.keySet(), List.of(roles));
    }

    /** Tells whether a row has all the titles that are given, if any are. */
    boolean areTitlesOf(List<String> row) {
        List<String> titles = references.values().stream()
                .filter(reference -> !isNumber(reference) && !isNone(reference))
                .toList();
        return !titles.isEmpty()
                && titles.stream().allMatch(title -> row.stream().anyMatch(title::equalsIgnoreCase));
    }

    /** Tells whether this gives only the order of two coordinates, as in {@code lon,lat}, and not their columns. */
    boolean isOnlyAnOrder(DataRows body) {
        return !bareCoordinates().isEmpty() && !areTitlesOf(body.header());
    }

    /** Returns two coordinates in the order given, if that is all that the option has. */
    List<ColumnRole> bareCoordinates() {
        return itemCount == 2 && positions.size() == 2 && hasAny(ColumnRole.LAT, ColumnRole.X)
                ? positions.keySet().stream()
                        .sorted(Comparator.comparing(positions::get))
                        .toList()
                : List.of();
    }

    /** Returns the column given for a role, which may be {@link #NONE} for the names. */
    Optional<Integer> given(ColumnRole role, DataRows body) {
        return Optional.ofNullable(locate(body).get(role));
    }

    /** Returns the column given for a role, or else the one whose title names it. */
    Optional<Integer> find(ColumnRole role, DataRows body) {
        return given(role, body).or(() -> {
            List<Integer> titled = role.columnsIn(body.header());
            if (titled.size() > 1 && role != ColumnRole.NAME) {
                throw body.errorAtTop("Both " + body.describe(titled.get(0)) + " and " + body.describe(titled.get(1))
                        + " could be " + role + ". Maybe choose with --columns, as in " + role + "="
                        + (titled.get(0) + 1) + ".");
            }
            return titled.stream().findFirst();
        });
    }

    private Map<ColumnRole, Integer> locate(DataRows body) {
        boolean byPosition = !positions.isEmpty() && !areTitlesOf(body.header());
        Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
        references.forEach((role, reference) -> {
            int column = byPosition ? positions.getOrDefault(role, NONE) : column(role, reference, body);
            if (column >= body.width() || (column == NONE && role != ColumnRole.NAME)) {
                throw body.errorAtTop("--columns puts " + role + " in column " + (column + 1)
                        + ", but the columns are numbered from 1 to " + body.width() + ".");
            }
            columns.put(role, column);
        });
        if (new HashSet<>(columns.values()).size() < columns.size()) {
            throw refusal("gives one column two roles.");
        }
        return columns;
    }

    private static int column(ColumnRole role, String reference, DataRows body) {
        if (isNumber(reference)) {
            return Integer.parseInt(reference) - 1;
        }
        List<String> header = body.header();
        int[] found = IntStream.range(0, header.size())
                .filter(column -> header.get(column).equalsIgnoreCase(reference))
                .toArray();
        if (found.length == 1) {
            return found[0];
        }
        if (role == ColumnRole.NAME && isNone(reference)) {
            return NONE;
        }
        throw body.errorAtTop((found.length == 0 ? "No" : "More than one") + " column has the title ("
                + InputSource.quote(reference) + "). "
                + NameMatcher.nearest(
                                reference,
                                header.stream().map(InputSource::quote).toList())
                        .filter(title -> found.length == 0)
                        .map(title -> "Maybe you meant " + title + "? Else")
                        .orElse("Maybe")
                + " give its number"
                + (header.isEmpty()
                        ? ", since the file has no header."
                        : header.stream()
                                .limit(12)
                                .map(InputSource::quote)
                                .collect(Collectors.joining(", ", ", or one of ", "."))));
    }

    private void add(String item, int position) {
        boolean bare = !text.contains("=");
        int equals = item.indexOf('=');
        Optional<ColumnRole> role = ColumnRole.of(bare ? item : item.substring(0, Math.max(0, equals)));
        if (role.isEmpty() && !bare) {
            throw refusal("has an item (" + InputSource.quote(item) + ") that does not start with a role and =.");
        }
        if (role.isPresent()) {
            if (references.put(role.get(), item.substring(equals + 1).strip()) != null) {
                throw refusal("names " + role.get() + " twice.");
            }
            if (bare) {
                positions.put(role.get(), position);
            }
        }
    }

    private void requireBoth(ColumnRole first, ColumnRole second) {
        if (hasAny(first, second) && !references.keySet().containsAll(EnumSet.of(first, second))) {
            throw refusal("needs both " + first + " and " + second + ".");
        }
    }

    private BadInputException refusal(String cause) {
        return new BadInputException("The value of --columns (" + InputSource.quote(text) + ") " + cause + EXAMPLE);
    }

    private static boolean isNumber(String reference) {
        return reference.matches("\\d{1,9}");
    }

    private static boolean isNone(String reference) {
        return reference.equalsIgnoreCase("none");
    }
}
