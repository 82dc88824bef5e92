package io.hypertour.tsplib;

import java.util.regex.Pattern;

/** Reads decimal commas, and keeps track of whether they could be anything else. */
final class DecimalMarks {

    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private String firstComma = "";
    private int firstCommaLine;
    private boolean surelyDecimal;
    private boolean points;

    /** Returns the value of the first {@code length} characters, or NaN if they are no decimal number. */
    double parse(char[] token, int length, int line) {
        double value = Decimal.parse(token, length);
        if (!Double.isNaN(value)) {
            points |= value != Math.rint(value);
            return value;
        }
        String text = new String(token, 0, length);
        if (!WITH_COMMA.matcher(text).matches()) {
            return Double.NaN;
        }
        if (firstComma.isEmpty()) {
            firstComma = text;
            firstCommaLine = line;
        }
        surelyDecimal |= !THOUSANDS.matcher(text).matches();
        return Decimal.parse(text.replace(',', '.').toCharArray(), length);
    }

    /** Refuses commas that stand beside decimal points, or that may all mark thousands. */
    void check(String source) throws TsplibException {
        if (!firstComma.isEmpty() && (points || !surelyDecimal)) {
            throw new TsplibException(
                    source,
                    firstCommaLine,
                    "The comma in " + Text.excerpt(firstComma) + " may mark decimals or thousands. Maybe write"
                            + " decimal points, and nothing between thousands.");
        }
    }
}
