package io.hypertour.cli.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the character between cells. The right one shows a header's titles and leaves numbers whole, while a wrong one
 * leaves digits stuck to other cells.
 */
final class SeparatorDetector {

    /** In order of preference. Spaces come last, since names and addresses are full of them. */
    private static final String MARKS = "\t;|,";

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([\t;|,: ])\"?(?=[\r\n])");
    private static final int SAMPLE = 1 << 16;
    private static final int SAMPLED_ROWS = 200;

    private SeparatorDetector() {}

    /** Cuts a text into cells. */
    static CellGrid split(String text, InputSource origin) {
        Matcher declared = DECLARATION.matcher(text);
        if (declared.lookingAt()) {
            return CellGrid.of(text.substring(declared.end()), declared.group(1).charAt(0), origin);
        }
        return CellGrid.of(text, find(text, origin), origin);
    }

    /** Refuses a first row that is too wide, so that the rest of a large file need not be read. */
    static void requireNarrow(String start, InputSource origin) {
        String row = start.lines().findFirst().orElse("");
        if (row.length() > CellGrid.MOST_COLUMNS && row.length() < CellGrid.LONGEST_CELL && row.indexOf('"') < 0) {
            CellGrid.of(row, find(start, origin), origin);
        }
    }

    private static char find(String text, InputSource origin) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        char best = mostFrequent(sample);
        int bestScore = 0;
        for (int i = 0; i < MARKS.length(); i++) {
            int score = score(CellGrid.asFarAsPossible(sample, MARKS.charAt(i), origin));
            if (score > bestScore) {
                best = MARKS.charAt(i);
                bestScore = score;
            }
        }
        CellGrid spaced = CellGrid.asFarAsPossible(sample, ' ', origin);
        return score(spaced) > bestScore && !hasStrayMarks(spaced, best) ? ' ' : best;
    }

    private static int score(CellGrid grid) {
        int digits = 0;
        boolean titled = false;
        for (int row = 0; row < Math.min(grid.rows(), SAMPLED_ROWS); row++) {
            List<String> cells = grid.row(row);
            titled = titled || (grid.separator != ' ' && digits == 0 && ColumnRole.namesAPair(cells));
            for (String cell : cells) {
                boolean point = grid.separator != ' '
                        && (cells.size() > 1 || PointCells.isWkt(cell))
                        && PointCells.isPoint(cell);
                if (point || (cells.size() > 1 && NumericCells.isNumeric(cell))) {
                    digits += (int) cell.chars().filter(Character::isDigit).count();
                }
            }
        }
        return digits + (titled ? SAMPLE : 0);
    }

    /** Tells whether most rows have the mark outside numbers, where it cannot be a decimal comma. */
    private static boolean hasStrayMarks(CellGrid grid, char mark) {
        int rows = Math.min(grid.rows(), SAMPLED_ROWS);
        int stray = 0;
        for (int row = 0; row < rows; row++) {
            if (grid.row(row).stream().anyMatch(cell -> cell.indexOf(mark) >= 0 && !NumericCells.isNumber(cell))) {
                stray++;
            }
        }
        return stray > rows / 2;
    }

    private static char mostFrequent(String sample) {
        char best = ',';
        long most = 0;
        for (int i = 0; i < MARKS.length(); i++) {
            char mark = MARKS.charAt(i);
            long count = sample.chars().filter(character -> character == mark).count();
            if (count > most) {
                best = mark;
                most = count;
            }
        }
        return best;
    }
}
