package io.hypertour.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as every program reads them: with a decimal point and no exponent. */
public final class Numbers {

    private Numbers() {}

    /** Returns a whole number in full, and any other to so many significant digits. */
    public static String plain(double value, int digits) {
        if (value == (double) (long) value) {
            return Long.toString((long) value);
        }
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns a length for a person: a whole one in full, and any other to nine digits. */
    public static String length(double length) {
        return plain(length, 9);
    }

    /** Returns a gap to three decimals, with the percent sign. */
    public static String percent(double gap) {
        return String.format(Locale.ROOT, "%.3f%%", gap).replace("-0.000", "0.000");
    }

    /** Returns a count with its noun, such as "1 route" or "2 routes". */
    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
