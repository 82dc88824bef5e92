package io.hypertour.cli.input;

import java.text.Normalizer;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column can hold, and the titles that say so. A title that fits several roles has the first. */
enum ColumnRole {
    LAT("lat latitude lattitude latitud latitudine breite breitengrad breedtegraad широта 纬度 緯度 위도"),
    LON(
            "lon lng long longitude longtitude longitud longitudine lange laenge langengrad lengtegraad долгота 经度 経度 經度 경도"),
    X("x xcoord xcoordinate xpos easting"),
    Y("y ycoord ycoordinate ypos northing"),
    Z("z"),
    FROM("from source src origin von"),
    TO("to target destination dest dst nach"),
    COST(
            "cost distance dist weight length time duration km miles minutes seconds metres meters kilometres kilometers hours"),
    NAME("name city place town label title location address station stop stadt ort ville nom ciudad nombre"),
    // These are the words for --columns. The many titles that such columns have are known to RuleColumns.
    DEMAND("demand"),
    READY("ready"),
    DUE("due"),
    WINDOW("window"),
    SERVICE("service");

    /** The roles that set rules for vehicles. */
    static final List<ColumnRole> RULES = List.of(DEMAND, READY, DUE, WINDOW, SERVICE);

    private static final int LONGEST_TITLE = 100;
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> titles;

    ColumnRole(String titles) {
        this.titles = Set.of(titles.split(" "));
    }

    /** Returns the role that a title or one of its words names, as in {@code Latitude (deg)} or {@code stop_lat}. */
    static Optional<ColumnRole> of(String title) {
        List<String> words = words(title);
        for (ColumnRole role : values()) {
            if (role.titles.contains(String.join("", words)) || !Collections.disjoint(role.titles, words)) {
                return Optional.of(role);
            }
        }
        return Optional.empty();
    }

    /** Tells whether a row has the titles of two coordinates, or of the two ends of an edge. */
    static boolean namesAPair(List<String> row) {
        return namesCoordinates(row) || rolesIn(row).containsAll(Set.of(FROM, TO));
    }

    static boolean namesCoordinates(List<String> row) {
        Set<ColumnRole> roles = rolesIn(row);
        return roles.containsAll(Set.of(LAT, LON)) || roles.containsAll(Set.of(X, Y));
    }

    private static Set<ColumnRole> rolesIn(List<String> row) {
        Set<ColumnRole> roles = EnumSet.noneOf(ColumnRole.class);
        row.forEach(title -> of(title).ifPresent(roles::add));
        return roles;
    }

    /** Returns the columns whose titles name this role: those that say nothing else or, failing that, all. */
    List<Integer> columnsIn(List<String> header) {
        List<Integer> all = IntStream.range(0, header.size())
                .filter(column -> of(header.get(column)).equals(Optional.of(this)))
                .boxed()
                .toList();
        List<Integer> exact = all.stream()
                .filter(column -> titles.contains(String.join("", words(header.get(column)))))
                .toList();
        return exact.isEmpty() ? all : exact;
    }

    /** Returns the words of a title, in lower case and without accents or digits. */
    static List<String> words(String title) {
        if (title.length() > LONGEST_TITLE || title.chars().noneMatch(Character::isLetter)) {
            return List.of();
        }
        String plain = ACCENT.matcher(Normalizer.normalize(title, Normalizer.Form.NFKD))
                .replaceAll("");
        return BETWEEN_WORDS
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
