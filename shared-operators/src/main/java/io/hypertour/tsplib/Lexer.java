package io.hypertour.tsplib;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.ZipException;

/** Cuts text into keywords, values and numbers, counting lines. Every loop in it is bounded. */
final class Lexer {

    private static final int END = -1;
    private static final long MOST_CHARACTERS = 4L << 30;
    private static final int LONGEST_LINE = 1 << 16;
    private static final int LONGEST_GAP = 1 << 20;
    private static final int LONGEST_TOKEN = 400;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final String source;
    private final Text text;
    private final char[] buffer = new char[1 << 15];
    private final char[] token = new char[LONGEST_TOKEN];
    private final DecimalMarks marks = new DecimalMarks();
    private int position;
    private int limit;
    private long consumed;
    private int line = 1;
    private int lastFilledLine = 1;

    Lexer(InputStream in, String source) throws IOException {
        this.source = source;
        try {
            text = Text.open(in);
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    int line() {
        return line;
    }

    /** Returns the last line on which a keyword or a number was read. */
    int lastFilledLine() {
        return lastFilledLine;
    }

    TsplibException error(String cause) {
        return new TsplibException(source, line, cause);
    }

    /** Moves to the next token, on whichever line, and returns whether there is one. */
    boolean hasToken() throws IOException {
        for (int skipped = 0; skipped < LONGEST_GAP; skipped++) {
            int next = peek();
            if (next == '#') {
                skipped += restOfLine().length();
            } else if (next == '\n' || next == '\r') {
                position++;
                if (next == '\r' && peek() == '\n') {
                    position++;
                }
                if (++line == Integer.MAX_VALUE) {
                    throw error("The file has too many lines.");
                }
            } else if (isBlank(next)) {
                position++;
            } else {
                return next != END;
            }
        }
        throw longGap();
    }

    /** Moves to the next token of this line and returns whether there is one. */
    boolean hasTokenOnLine() throws IOException {
        for (int skipped = 0; isBlank(peek()); skipped++) {
            if (skipped == LONGEST_GAP) {
                throw longGap();
            }
            position++;
        }
        return !endsLine(peek()) && peek() != '#';
    }

    /** Moves to the next token and returns whether it starts as a number does. */
    boolean hasNumber() throws IOException {
        if (!hasToken()) {
            return false;
        }
        int next = peek();
        return (next >= '0' && next <= '9') || next == '-' || next == '+' || next == '.';
    }

    /** Reads letters, digits and underscores, in upper case. Empty if the next token starts with none. */
    String keyword() throws IOException {
        lastFilledLine = line;
        int length = 0;
        while (length < LONGEST_TOKEN && peek() < 0x80 && (Character.isLetterOrDigit(peek()) || peek() == '_')) {
            token[length++] = buffer[position++];
        }
        return new String(token, 0, length).toUpperCase(Locale.ROOT);
    }

    /** Skips the colon or equals sign after a keyword and returns whether there was one. */
    boolean separator() throws IOException {
        if (hasTokenOnLine() && (peek() == ':' || peek() == '=')) {
            position++;
            return true;
        }
        return false;
    }

    String restOfLine() throws IOException {
        StringBuilder rest = new StringBuilder();
        while (!endsLine(peek())) {
            if (rest.length() == LONGEST_LINE) {
                throw error("The line is longer than " + LONGEST_LINE + " characters. Maybe this is not TSPLIB.");
            }
            rest.append(take());
        }
        while (!rest.isEmpty() && isBlank(rest.charAt(rest.length() - 1))) {
            rest.setLength(rest.length() - 1);
        }
        return text.readable(rest.toString());
    }

    /** Reads a finite number. */
    double number() throws IOException {
        lastFilledLine = line;
        int length = 0;
        for (int next = peek(); !isBlank(next) && !endsLine(next); next = peek()) {
            if (length == LONGEST_TOKEN) {
                throw error("A number is longer than " + LONGEST_TOKEN + " characters.");
            }
            token[length++] = take();
        }
        double value = marks.parse(token, length, line);
        if (!Double.isFinite(value)) {
            String found = text.readable(new String(token, 0, length));
            String remedy = found.codePoints()
                    .filter(character -> character > '~')
                    .mapToObj(
                            character -> String.format(Locale.ROOT, " Maybe replace its character U+%04X.", character))
                    .findFirst()
                    .orElse(found.contains(",") ? " Maybe write decimal points, and spaces between numbers." : "");
            throw error("The value (" + Text.excerpt(found) + ") is not a finite number." + remedy);
        }
        return value;
    }

    /** Refuses decimal commas that the whole file has left in doubt. */
    void checkDecimalMarks() throws TsplibException {
        marks.check(source);
    }

    private char take() throws TsplibException {
        if (buffer[position] == 0) {
            throw error("The file holds binary data. Maybe it is an archive or a spreadsheet; only gzip is unpacked.");
        }
        return buffer[position++];
    }

    private int peek() throws IOException {
        return position < limit || fill() ? buffer[position] : END;
    }

    private boolean fill() throws IOException {
        if (limit == END) {
            return false;
        }
        try {
            limit = text.reader().read(buffer);
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
        position = 0;
        consumed += limit;
        if (consumed > MOST_CHARACTERS) {
            throw error("The file is larger than the limit of 4 GiB.");
        }
        return limit > 0;
    }

    private TsplibException damaged(IOException cause) {
        TsplibException error = error("The gzip data is damaged or cut short. Maybe copy the file again.");
        error.initCause(cause);
        return error;
    }

    private TsplibException longGap() {
        return error("More than " + LONGEST_GAP + " characters in a row hold no data. Maybe this is not TSPLIB.");
    }

    /** A spreadsheet leaves semicolons between numbers and at the ends of lines. */
    private static boolean isBlank(int character) {
        return character == ' '
                || character == ';'
                || character == '\t'
                || character == '\f'
                || character == DOS_END_OF_FILE;
    }

    private static boolean endsLine(int character) {
        return character == '\n' || character == '\r' || character == END;
    }
}
