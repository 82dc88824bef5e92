package io.hypertour.tsplib;

import java.util.Arrays;

/** The numbers of one data section, in rows as the file has them, each row with its line. */
final class Section {

    private static final int CHUNK_BITS = 13;
    private static final int CHUNK = 1 << CHUNK_BITS;

    private final String source;
    private final String keyword;
    private final int line;

    // Chunks, so that a large matrix is never copied to grow.
    private double[][] chunks = new double[4][];
    private int size;
    private int[] rowStarts = new int[64];
    private int[] rowLines = new int[64];
    private int rows;

    Section(String source, String keyword, int line) {
        this.source = source;
        this.keyword = keyword;
        this.line = line;
    }

    void add(double value, int valueLine) {
        if (rows == 0 || rowLines[rows - 1] != valueLine) {
            if (rows == rowStarts.length) {
                rowStarts = Arrays.copyOf(rowStarts, 2 * rows);
                rowLines = Arrays.copyOf(rowLines, 2 * rows);
            }
            rowStarts[rows] = size;
            rowLines[rows++] = valueLine;
        }
        int chunk = size >> CHUNK_BITS;
        if (size % CHUNK == 0) {
            if (chunk == chunks.length) {
                chunks = Arrays.copyOf(chunks, 2 * chunk);
            }
            chunks[chunk] = new double[CHUNK];
        }
        chunks[chunk][size++ % CHUNK] = value;
    }

    String keyword() {
        return keyword;
    }

    int size() {
        return size;
    }

    double get(int index) {
        return chunks[index >> CHUNK_BITS][index % CHUNK];
    }

    /** Returns the value at an index as a node number. */
    int node(int index) throws TsplibException {
        double value = get(index);
        if (value < 0 || value != (int) value) {
            throw errorAt(
                    index,
                    "The node number (" + Decimal.format(value) + ") is not a whole number from 0 to "
                            + Integer.MAX_VALUE + ".");
        }
        return (int) value;
    }

    int rows() {
        return rows;
    }

    /** Returns the index of a row's first value. */
    int start(int row) {
        return rowStarts[row];
    }

    int width(int row) {
        return (row + 1 < rows ? rowStarts[row + 1] : size) - rowStarts[row];
    }

    int lineOf(int index) {
        int found = Arrays.binarySearch(rowStarts, 0, rows, index);
        return rowLines[found >= 0 ? found : -found - 2];
    }

    TsplibException errorAt(int index, String cause) {
        return new TsplibException(source, lineOf(index), cause);
    }

    TsplibException errorAtStart(String cause) {
        return new TsplibException(source, line, cause);
    }

    TsplibException errorAtEnd(String cause) {
        return size == 0 ? errorAtStart(cause) : errorAt(size - 1, cause);
    }
}
