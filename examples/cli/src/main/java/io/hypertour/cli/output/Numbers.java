package io.hypertour.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;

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
}
