package io.hypertour.tsplib.internal;

/** The layouts of an explicit matrix. By symmetry, a triangle by columns is the opposite triangle by rows. */
public enum MatrixFormat {
    FULL_MATRIX(true, true, true),
    UPPER_ROW(false, false, true),
    LOWER_ROW(true, false, false),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_COL(true, false, false),
    LOWER_COL(false, false, true),
    UPPER_DIAG_COL(true, true, false),
    LOWER_DIAG_COL(false, true, true);

    /** Above this, a double no longer holds every whole number. */
    private static final double LARGEST_WEIGHT = 0x1p53;

    private final boolean left;
    private final boolean diagonal;
    private final boolean right;

    MatrixFormat(boolean left, boolean diagonal, boolean right) {
        this.left = left;
        this.diagonal = diagonal;
        this.right = right;
    }

    /** Lays the weights out as a square with a zero diagonal, whatever filler the file has there. */
    public double[][] read(Section weights, int size, boolean symmetric) throws FormatException {
        checkCount(weights, size);
        if (this == FULL_MATRIX) {
            refuseTriangleOfZeros(weights, size);
        }
        double[][] matrix = new double[size][size];
        int index = 0;
        for (int row = 0; row < size; row++) {
            int from = left ? 0 : row + (diagonal ? 0 : 1);
            int to = right ? size : row + (diagonal ? 1 : 0);
            for (int column = from; column < to; column++, index++) {
                if (column == row) {
                    continue;
                }
                double weight = weights.get(index);
                if (weight < 0 || weight >= LARGEST_WEIGHT) {
                    throw weights.errorAt(
                            index, describe(row, column, weight) + (weight < 0 ? " is negative." : " is too large."));
                }
                matrix[row][column] = weight;
                if (this != FULL_MATRIX) {
                    matrix[column][row] = weight;
                } else if (symmetric && column < row && matrix[column][row] != weight) {
                    throw weights.errorAt(
                            index,
                            describe(row, column, weight) + " differs from the way back ("
                                    + Decimal.format(matrix[column][row]) + "). Maybe the TYPE should be ATSP.");
                }
            }
        }
        return matrix;
    }

    private void checkCount(Section weights, int size) throws FormatException {
        int triangle = size * (size - 1) / 2;
        int count = (left ? triangle : 0) + (diagonal ? size : 0) + (right ? triangle : 0);
        if (weights.size() != count) {
            String counts = this + " with DIMENSION " + size + " takes " + count + " weights but there are "
                    + weights.size() + ". Maybe ";
            throw weights.size() < count
                    ? weights.errorAtEnd(counts + "the file is cut short.")
                    : weights.errorAt(count, counts + "correct the DIMENSION or the EDGE_WEIGHT_FORMAT.");
        }
    }

    /** Two nodes with one free leg are too few to tell. */
    private static void refuseTriangleOfZeros(Section weights, int size) throws FormatException {
        boolean zerosBelow = true;
        boolean zerosAbove = true;
        for (int row = 1; row < size && (zerosBelow || zerosAbove); row++) {
            for (int column = 0; column < row; column++) {
                zerosBelow &= weights.get(row * size + column) == 0;
                zerosAbove &= weights.get(column * size + row) == 0;
            }
        }
        if (size > 2 && zerosBelow != zerosAbove) {
            throw weights.errorAtStart("The triangle " + (zerosBelow ? "below" : "above")
                    + " the diagonal is all zeros, which would make those legs free. Maybe the other one serves both"
                    + " directions: give it alone, as " + (zerosBelow ? UPPER_ROW : LOWER_ROW) + ".");
        }
    }

    private static String describe(int row, int column, double weight) {
        return "The weight (" + Decimal.format(weight) + ") from node " + (row + 1) + " to node " + (column + 1);
    }
}
