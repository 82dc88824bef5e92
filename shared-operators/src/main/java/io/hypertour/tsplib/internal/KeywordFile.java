package io.hypertour.tsplib.internal;

import static io.hypertour.tsplib.internal.Keyword.COMMENT;
import static io.hypertour.tsplib.internal.Keyword.DIMENSION;
import static io.hypertour.tsplib.internal.Keyword.EDGE_WEIGHT_SECTION;
import static io.hypertour.tsplib.internal.Keyword.NODE_COORD_SECTION;
import static io.hypertour.tsplib.internal.Keyword.TOUR_SECTION;
import static io.hypertour.tsplib.internal.Keyword.TYPE;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A TSPLIB or VRPLIB file as entries, such as {@code DIMENSION : 52}, and sections of numbers. All are gathered before
 * any is interpreted, because they may come in any order. What they mean is left to the caller.
 */
public final class KeywordFile {

    private static final int MOST_MATRIX_NODES = 20_000;
    private static final int MOST_VEHICLE_VALUES = 10_000_000;
    private static final int MOST_TEXT_LINES = 10_000;
    /** The start of a row, or of an entry that a VRPLIB file must not lose as a title. */
    private static final Pattern NO_TITLE =
            Pattern.compile("(?i)[-+.,;\\de\\h]++$|\\w++\\h*+[:=]|\\w++\\h++[\\d.]++$|\\w*_");

    private static final String MAY_CHANGE_THE_PROBLEM =
            ") is not supported, and an answer that ignored it might be to another problem.";

    /** A keyword's value. */
    public record Entry(String value, int line) {

        /** Returns the first word in upper case, as in {@code TSP (M. Hofmeister)}. */
        public String word() {
            int space = value.indexOf(' ');
            return (space < 0 ? value : value.substring(0, space)).toUpperCase(Locale.ROOT);
        }
    }

    private final String source;
    private final Tokenizer tokens;
    private final Dialect dialect;
    private final Map<Keyword, Entry> entries = new EnumMap<>(Keyword.class);
    private final Map<Keyword, Section> sections = new EnumMap<>(Keyword.class);
    private final List<String> unusedEntries = new ArrayList<>();
    private int dimension;
    /** The number of nodes that some programs write above the header. */
    private @Nullable Entry count;

    private KeywordFile(String source, Tokenizer tokens, Dialect dialect) throws IOException {
        this.source = source;
        this.tokens = tokens;
        this.dialect = dialect;
        readAll();
    }

    /** Reads a stream in any compression and encoding, which messages call {@code source}. */
    public static KeywordFile parse(InputStream in, String source, Dialect dialect) throws IOException {
        return new KeywordFile(source, Tokenizer.open(in, source, dialect), dialect);
    }

    /** Reads a text that is decoded already. */
    public static KeywordFile parse(String text, String source, Dialect dialect) throws IOException {
        return new KeywordFile(source, new Tokenizer(new StringReader(text), source, dialect), dialect);
    }

    public String source() {
        return source;
    }

    /** Returns the {@code DIMENSION}, or 0 if there is none. */
    public int dimension() {
        return dimension;
    }

    /** Returns the entries of a TSPLIB file that were skipped, each in the form {@code KEY : value}. */
    public List<String> unusedEntries() {
        return List.copyOf(unusedEntries);
    }

    public boolean has(Keyword keyword) {
        return entries.containsKey(keyword) || sections.containsKey(keyword);
    }

    public @Nullable Entry entry(Keyword keyword) {
        return entries.get(keyword);
    }

    public @Nullable Section section(Keyword keyword) {
        return sections.get(keyword);
    }

    public Entry requireEntry(Keyword keyword) throws FormatException {
        return require(entries, keyword, "the file is cut short, or the keyword is misspelt");
    }

    public Section requireSection(Keyword keyword) throws FormatException {
        return require(sections, keyword, "the file is cut short");
    }

    /**
     * Returns a section that has a row for each node of the {@code DIMENSION}.
     *
     * @param width the values after each node's number, or 0 for two or three, as the first row has
     */
    public NodeTable nodeTable(Keyword keyword, int width) throws FormatException {
        return new NodeTable(requireSection(keyword), dimension, width, dialect);
    }

    /**
     * Returns the row of each vehicle in a section whose rows start with the vehicles' numbers, counted from 1.
     *
     * @param ragged whether any number of values may follow, or else just one
     */
    public int[] vehicleRows(Keyword keyword, int vehicles, boolean ragged) throws FormatException {
        Section section = requireSection(keyword);
        int count = section.rows();
        if (count > 0 && section.width(count - 1) == 1 && section.sizeWithoutEnd() < section.size()) {
            count--;
        }
        if (count != vehicles) {
            throw section.errorAtEnd("There are " + vehicles + " VEHICLES, but the " + keyword + " has " + count
                    + (count == 1 ? " row." : " rows."));
        }
        int[] rows = new int[vehicles];
        Arrays.fill(rows, -1);
        for (int row = 0; row < count; row++) {
            int start = section.start(row);
            double number = section.get(start);
            if (!ragged && section.width(row) != 2) {
                throw section.errorAt(start, "Expected a vehicle's number and 1 value in the " + keyword + ".");
            } else if (number != Math.rint(number) || number < 1 || number > vehicles) {
                throw section.errorAt(
                        start,
                        "The vehicle (" + Decimal.format(number) + ") is not a whole number from 1 to " + vehicles
                                + ".");
            } else if (rows[(int) number - 1] >= 0) {
                throw section.errorAt(start, "The vehicle (" + (int) number + ") has a second row.");
            }
            rows[(int) number - 1] = row;
        }
        return rows;
    }

    /** Returns the value of an entry that must be a finite number. */
    public double number(Keyword keyword) throws FormatException {
        Entry entry = requireEntry(keyword);
        return tokens.number(entry.value().toCharArray(), entry.value().length(), entry.line());
    }

    /** Returns the value of an entry that must be a whole number within bounds. */
    public int whole(Keyword keyword, int least, int most) throws FormatException {
        String text = requireEntry(keyword).value();
        double value = text.contains(",") ? Double.NaN : DecimalMark.POINT.parse(text);
        if (value != Math.rint(value) || value < least || value > most) {
            throw error(
                    keyword,
                    "The " + keyword + " (" + FormatException.quote(text) + ") must be a whole number from " + least
                            + " to " + most + ".");
        }
        return (int) value;
    }

    /** Refuses decimal commas that the whole file leaves in doubt. Call it after the last {@link #number}. */
    public void checkDecimalMarks() throws FormatException {
        tokens.checkDecimalMarks();
    }

    /** Returns a sentence about the titles and comments of a VRPLIB file, if it has any. */
    public Optional<String> describeSkippedLines() {
        int first = tokens.firstSkippedLine();
        int count = tokens.skippedLines();
        String one = "Line " + first + " is skipped as a title or comment.";
        String many = count + " lines, from line " + first + " on, are skipped as titles or comments.";
        return count == 0 ? Optional.empty() : Optional.of(count == 1 ? one : many);
    }

    /** Blames the line of an entry, or the last line if the file lacks it. */
    public FormatException error(Keyword keyword, String cause) {
        Entry entry = entries.get(keyword);
        return new FormatException(source, entry == null ? tokens.lastFilledLine() : entry.line(), cause);
    }

    public FormatException missing(Keyword keyword, String remedy) {
        return error(keyword, "The file ends without its " + keyword + ". Maybe " + remedy + ".");
    }

    private <T> T require(Map<Keyword, T> parts, Keyword keyword, String remedy) throws FormatException {
        T part = parts.get(keyword);
        if (part == null) {
            throw missing(keyword, remedy);
        }
        return part;
    }

    private void readAll() throws IOException {
        if (!tokens.hasToken()) {
            throw tokens.error("The file is empty.");
        }
        if (dialect == Dialect.TOUR && tokens.hasNumber()) {
            readSection(TOUR_SECTION);
        }
        boolean ended = false;
        boolean inComment = false;
        for (int lines = 0; tokens.hasToken(); lines++) {
            if (lines == MOST_TEXT_LINES) {
                throw tokens.error("More than " + MOST_TEXT_LINES + " lines hold text. Maybe this is not TSPLIB.");
            }
            boolean numbers = tokens.hasNumber();
            String word = numbers ? "" : tokens.keyword();
            Keyword keyword = Keyword.find(word, dialect);
            if (ended || word.equals("EOF")) {
                // Reading on to the end has gzip verify its checksum.
                readEnd(word, numbers);
                ended = true;
            } else if (keyword != null) {
                read(keyword);
                inComment = keyword == COMMENT;
            } else if (dialect == Dialect.VRPLIB) {
                skipTitle(word, numbers);
            } else {
                skipText(word, numbers, inComment);
            }
        }
        if (dialect != Dialect.VRPLIB) {
            checkDecimalMarks();
        }
        if (count != null && dimension > 0 && Integer.parseInt(count.value()) != dimension) {
            throw error(
                    DIMENSION,
                    "The DIMENSION is " + dimension + ", but line " + count.line() + " counts " + count.value()
                            + " nodes.");
        }
        if (isBlank()) {
            throw new FormatException(source, 1, "There is no TSPLIB keyword. Maybe the file is in another format.");
        }
    }

    private boolean isBlank() {
        return entries.isEmpty() && sections.isEmpty();
    }

    private void readEnd(String word, boolean numbers) throws IOException {
        boolean data = numbers || (word.equals("EOF") && tokens.hasTokenOnLine() && tokens.hasNumber());
        if (data || (!(word + tokens.restOfLine()).equals("EOF") && dialect == Dialect.VRPLIB)) {
            throw tokens.error("Data follows EOF. Maybe move EOF to the end, or split the file.");
        }
    }

    /** Skips a title, a further line of a comment or an entry of another program. */
    private void skipText(String word, boolean numbers, boolean inComment) throws IOException {
        if (Keyword.namesSection(word)) {
            throw tokens.error("The section (" + FormatException.quote(word) + MAY_CHANGE_THE_PROBLEM
                    + (Keyword.find(word, Dialect.VRPLIB) == null
                            ? " Maybe it is misspelt."
                            : " It belongs to a vehicle problem, which has a TYPE such as CVRP."));
        }
        boolean entry = tokens.separator() && !word.isEmpty();
        String value = tokens.restOfLine().strip();
        String text = (word + " " + value).strip();
        if (takeCount(text)) {
            return;
        }
        boolean free = isBlank() || inComment;
        // A title may start with a number, as in "52 places in Berlin".
        if (numbers ? !free || !text.matches(".*\\p{L}{2}.*") : !free && !entry) {
            throw stray(text, numbers);
        }
        // Without a colon, only the word tells an entry from a title such as "Berlin 52".
        boolean known = word.contains("_") || word.equals("SALESMEN") || Keyword.find(word, Dialect.VRPLIB) != null;
        if (entry || (known && value.matches("[\\d.]+"))) {
            unusedEntries.add(word + " : " + value);
        }
    }

    private boolean takeCount(String text) {
        if (!isBlank() || count != null || !text.matches("\\d{1,9}")) {
            return false;
        }
        count = new Entry(text, tokens.line());
        return true;
    }

    /** Skips a title above the header. Any other text may change a vehicle problem, and is refused. */
    private void skipTitle(String word, boolean numbers) throws IOException {
        String text = word + tokens.restOfLine();
        if (takeCount(text) || (isBlank() && !NO_TITLE.matcher(text).lookingAt())) {
            tokens.countSkippedLine();
        } else if (word.isEmpty() || word.matches("NAN|INF(INITY)?")) {
            throw stray(text, numbers);
        } else {
            throw tokens.error(
                    "The keyword (" + FormatException.quote(word) + MAY_CHANGE_THE_PROBLEM + " Maybe it is misspelt.");
        }
    }

    private FormatException stray(String text, boolean numbers) {
        return tokens.error(
                numbers
                        ? "These numbers are in no section. Maybe a line such as " + NODE_COORD_SECTION
                                + " is missing, or the file is not TSPLIB."
                        : "The text (" + FormatException.quote(text) + ") is neither a keyword nor a finite number.");
    }

    private void read(Keyword keyword) throws IOException {
        tokens.separator();
        if (Keyword.namesSection(keyword.name())) {
            readSection(keyword);
            return;
        }
        Entry entry = new Entry(tokens.restOfLine().strip(), tokens.line());
        if (dialect == Dialect.VRPLIB && keyword != COMMENT && has(keyword)) {
            throw tokens.error("The keyword (" + keyword + ") is given twice.");
        }
        if (keyword.isDescriptive()) {
            entries.put(keyword, entry);
        } else {
            decide(keyword, entry);
        }
    }

    private void decide(Keyword keyword, Entry entry) throws FormatException {
        if (entry.value().isEmpty()) {
            throw tokens.error(keyword + " has no value.");
        }
        Entry earlier = entries.putIfAbsent(keyword, entry);
        if (earlier != null && !earlier.word().equals(entry.word())) {
            throw tokens.error(keyword + " (" + FormatException.quote(entry.value()) + ") contradicts line "
                    + earlier.line() + " (" + FormatException.quote(earlier.value()) + ").");
        }
        if (keyword == DIMENSION) {
            dimension = dialect == Dialect.VRPLIB
                    ? whole(DIMENSION, 2, dialect.mostNodes())
                    : parseDimension(entry.value());
        } else if (keyword == TYPE
                && dialect == Dialect.TSPLIB
                && !Set.of("TSP", "ATSP").contains(entry.word())) {
            throw tokens.error("The TYPE (" + FormatException.quote(entry.value()) + ") is not supported. Maybe "
                    + (entry.word().equals("TOUR") ? "name the instance, not its tour." : "use TSP or ATSP."));
        }
    }

    private int parseDimension(String text) throws FormatException {
        double value = Decimal.parse(text.toCharArray(), text.length());
        if (value > dialect.mostNodes()) {
            throw tokens.error("The DIMENSION (" + FormatException.quote(text) + ") is above the limit of "
                    + dialect.mostNodes() + " nodes.");
        }
        if (value < 1 || value != (int) value) {
            throw tokens.error("The DIMENSION (" + FormatException.quote(text) + ") is not a positive whole number.");
        }
        return (int) value;
    }

    private void readSection(Keyword keyword) throws IOException {
        Section section = new Section(source, keyword, tokens.line());
        if (sections.putIfAbsent(keyword, section) != null) {
            throw tokens.error("There is a second " + keyword + ". Maybe two files were joined.");
        }
        long capacity = capacity(keyword);
        while (tokens.hasNumber()) {
            do {
                if (section.size() == capacity && keyword.listsVehicles()) {
                    throw tokens.error(keyword + " holds more than " + capacity + " numbers.");
                } else if (section.size() == capacity) {
                    throw tokens.error(keyword + " holds far more than "
                            + (dimension > 0
                                    ? "the DIMENSION (" + dimension + ")"
                                    : "the limit of " + dialect.mostNodes() + " nodes")
                            + " allows.");
                }
                section.add(tokens.number(), tokens.line());
            } while (tokens.hasTokenOnLine());
        }
    }

    /** Bounds a section's memory. It is generous, so that a slightly wrong DIMENSION gets an exact count. */
    private long capacity(Keyword keyword) throws FormatException {
        long slack = 100_000;
        if (keyword.listsVehicles()) {
            return keyword == Keyword.VEHICLES_ALLOWED_CLIENTS_SECTION ? MOST_VEHICLE_VALUES : 2L * dialect.mostNodes();
        } else if (keyword != EDGE_WEIGHT_SECTION) {
            return slack + 4L * (dimension > 0 && keyword != TOUR_SECTION ? dimension : dialect.mostNodes());
        }
        checkMatrixDimension();
        long nodes = dimension > 0 ? dimension : MOST_MATRIX_NODES;
        return slack + nodes * nodes;
    }

    public void checkMatrixDimension() throws FormatException {
        if (dimension > MOST_MATRIX_NODES) {
            throw error(
                    DIMENSION,
                    "The DIMENSION (" + dimension + ") is above the limit of " + MOST_MATRIX_NODES
                            + " nodes for a matrix. Maybe give coordinates instead.");
        }
    }
}
