package io.hypertour.tsplib;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file's entries and sections, gathered before any is interpreted because they may come in any order. */
final class Document {

    static final String NAME = "NAME";
    static final String TYPE = "TYPE";
    static final String DIMENSION = "DIMENSION";
    static final String WEIGHT_TYPE = "EDGE_WEIGHT_TYPE";
    static final String WEIGHT_FORMAT = "EDGE_WEIGHT_FORMAT";
    static final String NODES = "NODE_COORD_SECTION";
    static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
    static final String DISPLAY = "DISPLAY_DATA_SECTION";
    static final String FIXED_EDGES = "FIXED_EDGES_SECTION";
    static final String TOUR = "TOUR_SECTION";

    static final int MOST_NODES = 10_000_000;
    static final int MOST_MATRIX_NODES = 20_000;

    private static final String COMMENT = "COMMENT";
    private static final int MOST_TEXT_LINES = 10_000;
    private static final Set<String> DECISIVE = Set.of(TYPE, DIMENSION, WEIGHT_TYPE, WEIGHT_FORMAT);
    private static final Set<String> DESCRIPTIVE = Set.of(NAME, COMMENT, "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE");
    private static final Set<String> SECTIONS = Set.of(NODES, WEIGHTS, DISPLAY, FIXED_EDGES, TOUR);

    /** A keyword's value. */
    record Entry(String value, int line) {

        /** Returns the first word in upper case, as in {@code TSP (M. Hofmeister)}. */
        String word() {
            int space = value.indexOf(' ');
            return (space < 0 ? value : value.substring(0, space)).toUpperCase(Locale.ROOT);
        }
    }

    private final String source;
    private final Lexer lexer;
    private final boolean tourFile;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private int dimension;

    private Document(String source, Lexer lexer, boolean tourFile) {
        this.source = source;
        this.lexer = lexer;
        this.tourFile = tourFile;
    }

    static Document parse(InputStream in, String source, boolean tourFile) throws IOException {
        Document document = new Document(source, new Lexer(in, source), tourFile);
        document.readAll();
        return document;
    }

    String source() {
        return source;
    }

    /** Returns the {@code DIMENSION}, or 0 if there is none. */
    int dimension() {
        return dimension;
    }

    @Nullable
    Entry entry(String keyword) {
        return entries.get(keyword);
    }

    @Nullable
    Section section(String keyword) {
        return sections.get(keyword);
    }

    /** Blames the line of a keyword, or the last line if the file lacks it. */
    TsplibException error(String keyword, String cause) {
        Entry entry = entries.get(keyword);
        return new TsplibException(source, entry == null ? lexer.lastFilledLine() : entry.line(), cause);
    }

    private void readAll() throws IOException {
        if (!lexer.hasToken()) {
            throw lexer.error("The file is empty.");
        }
        if (tourFile && lexer.hasNumber()) {
            readSection(TOUR);
        }
        boolean ended = false;
        boolean inComment = false;
        for (int lines = 0; lexer.hasToken(); lines++) {
            if (lines == MOST_TEXT_LINES) {
                throw lexer.error("More than " + MOST_TEXT_LINES + " lines hold text. Maybe this is not TSPLIB.");
            }
            if (lexer.hasNumber()) {
                readStrayNumbers(ended, inComment);
            } else if (ended) {
                // Reading on to the end has gzip verify its checksum.
                lexer.restOfLine();
            } else {
                String keyword = lexer.keyword();
                ended = keyword.equals("EOF");
                if (!ended) {
                    inComment = read(keyword, inComment);
                }
            }
        }
        lexer.checkDecimalMarks();
        if (isBlank()) {
            throw new TsplibException(source, 1, "There is no TSPLIB keyword. Maybe the file is in another format.");
        }
    }

    private boolean isBlank() {
        return entries.isEmpty() && sections.isEmpty();
    }

    private void readStrayNumbers(boolean ended, boolean inComment) throws IOException {
        if (ended) {
            throw lexer.error("Data follows EOF. Maybe move EOF to the end, or split the file.");
        }
        // A title may start with a number, as in "52 places in Berlin".
        int line = lexer.line();
        if (!(isBlank() || inComment) || !lexer.restOfLine().matches(".*\\p{L}{2}.*")) {
            throw new TsplibException(
                    source,
                    line,
                    "These numbers are in no section. Maybe a line such as " + NODES
                            + " is missing, or the file is not TSPLIB.");
        }
    }

    /** Reads what follows a keyword, and returns whether that was part of a comment, which may span lines. */
    private boolean read(String keyword, boolean inComment) throws IOException {
        int line = lexer.line();
        boolean separated = lexer.separator();
        if (SECTIONS.contains(keyword)) {
            readSection(keyword);
        } else if (keyword.endsWith("_SECTION")) {
            throw lexer.error("The section (" + Text.excerpt(keyword) + ") is not supported. Maybe use " + NODES + ", "
                    + WEIGHTS + ", " + DISPLAY + " or " + FIXED_EDGES + ".");
        } else if (DECISIVE.contains(keyword)) {
            decide(keyword, new Entry(lexer.restOfLine(), line));
        } else if (DESCRIPTIVE.contains(keyword)) {
            entries.put(keyword, new Entry(lexer.restOfLine(), line));
        } else {
            // A title above the header, and entries of other programs, say nothing about the problem.
            String rest = lexer.restOfLine();
            if (!isBlank() && !inComment && (!separated || keyword.isEmpty())) {
                throw lexer.error("The text (" + Text.excerpt((keyword + " " + rest).strip())
                        + ") is neither a keyword nor a finite number.");
            }
            return inComment;
        }
        return keyword.equals(COMMENT);
    }

    private void decide(String keyword, Entry entry) throws TsplibException {
        if (entry.value().isEmpty()) {
            throw lexer.error(keyword + " has no value.");
        }
        Entry earlier = entries.putIfAbsent(keyword, entry);
        if (earlier != null && !earlier.word().equals(entry.word())) {
            throw lexer.error(keyword + " (" + Text.excerpt(entry.value()) + ") contradicts line " + earlier.line()
                    + " (" + Text.excerpt(earlier.value()) + ").");
        }
        if (keyword.equals(DIMENSION)) {
            dimension = parseDimension(entry.value());
        } else if (keyword.equals(TYPE) && !tourFile && !Set.of("TSP", "ATSP").contains(entry.word())) {
            throw lexer.error("The TYPE (" + Text.excerpt(entry.value()) + ") is not supported. Maybe "
                    + (entry.word().equals("TOUR") ? "name the instance, not its tour." : "use TSP or ATSP."));
        }
    }

    private int parseDimension(String text) throws TsplibException {
        double value = Decimal.parse(text.toCharArray(), text.length());
        if (value > MOST_NODES) {
            throw lexer.error(
                    "The DIMENSION (" + Text.excerpt(text) + ") is above the limit of " + MOST_NODES + " nodes.");
        }
        if (value < 1 || value != (int) value) {
            throw lexer.error("The DIMENSION (" + Text.excerpt(text) + ") is not a positive whole number.");
        }
        return (int) value;
    }

    private void readSection(String keyword) throws IOException {
        Section section = new Section(source, keyword, lexer.line());
        if (sections.putIfAbsent(keyword, section) != null) {
            throw lexer.error("There is a second " + keyword + ". Maybe two files were joined.");
        }
        long capacity = capacity(keyword);
        while (lexer.hasNumber()) {
            do {
                if (section.size() == capacity) {
                    throw lexer.error(keyword + " holds far more than "
                            + (dimension > 0 ? "the DIMENSION (" + dimension + ")" : "the limit on size")
                            + " allows.");
                }
                section.add(lexer.number(), lexer.line());
            } while (lexer.hasTokenOnLine());
        }
    }

    /** Bounds a section's memory. It is generous, so that a slightly wrong DIMENSION gets an exact count. */
    private long capacity(String keyword) throws TsplibException {
        long slack = 100_000;
        if (!keyword.equals(WEIGHTS)) {
            return slack + 4L * (dimension > 0 && !keyword.equals(TOUR) ? dimension : MOST_NODES);
        }
        checkMatrixDimension();
        long nodes = dimension > 0 ? dimension : MOST_MATRIX_NODES;
        return slack + nodes * nodes;
    }

    void checkMatrixDimension() throws TsplibException {
        if (dimension > MOST_MATRIX_NODES) {
            throw error(
                    DIMENSION,
                    "The DIMENSION (" + dimension + ") is above the limit of " + MOST_MATRIX_NODES
                            + " nodes for a matrix. Maybe give coordinates instead.");
        }
    }
}
