package io.hypertour.cli.input;

import static io.hypertour.tsplib.internal.DecimalMark.COMMA;
import static io.hypertour.tsplib.internal.DecimalMark.POINT;

import java.util.regex.Pattern;

/** Tells which cells hold numbers, before the decimal mark of the sheet is known. */
final class NumericCells {

    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?i)[-+]?(nan|inf|infinity|∞)|n/?a|null|none|[-–—?*]+|#(n/a|[a-z/0]+[!?])");

    private static final Pattern FORBIDDEN = Pattern.compile("(?i)\\+?(inf|infinity|∞)|[-–—]+|x");

    private NumericCells() {}

    /** Returns the value under either mark, or NaN if there is none. It serves to tell what a column holds. */
    static double either(String text) {
        double value = POINT.parse(text);
        return Double.isNaN(value) ? COMMA.parse(text) : value;
    }

    static boolean isNumber(String text) {
        return !Double.isNaN(either(text));
    }

    /** Tells whether a cell stands where a number would, as {@code NaN}, {@code -} and {@code #N/A} do. */
    static boolean isPlaceholder(String text) {
        return PLACEHOLDER.matcher(text).matches();
    }

    /** Tells whether a cell says that a leg may not be taken. */
    static boolean isForbidden(String text) {
        return !text.isEmpty()
                && !Character.isDigit(text.charAt(0))
                && FORBIDDEN.matcher(text).matches();
    }

    /** Tells whether a cell is meant as a number, even if it is no usable one. */
    static boolean isNumeric(String text) {
        return isNumber(text) || isPlaceholder(text) || Degrees.isAngle(text);
    }
}
