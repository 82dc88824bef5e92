package io.hypertour.cli.timefold.vehicle;

import io.hypertour.cli.input.Mark;
import io.hypertour.cli.input.Origin;

/** Reads the numbers of one VRPLIB file, which may have decimal commas where they can be nothing else. */
final class VrplibNumbers {
    static final long LARGEST = 100_000_000;

    private final Origin origin;
    private String firstComma = "";
    private int firstCommaLine;
    private boolean surelyDecimal;
    private boolean points;

    VrplibNumbers(Origin origin) {
        this.origin = origin;
    }

    double real(int line, String text) {
        boolean comma = text.contains(",");
        double number = (comma ? Mark.COMMA : Mark.POINT).parse(text);
        if (Double.isNaN(number) || Math.abs(number) > LARGEST) {
            throw origin.error(line, "The value (" + Origin.quote(text) + ") is not a number between -1e8 and 1e8.");
        }
        if (comma && firstComma.isEmpty()) {
            firstComma = text;
            firstCommaLine = line;
        }
        surelyDecimal |= comma && Double.isNaN(Mark.POINT.parse(text));
        points |= !comma && text.contains(".") && number != Math.rint(number);
        return number;
    }

    /** Returns a whole number within bounds. Messages call it {@code name}. */
    int whole(int line, String name, String text, long least, long most) {
        double number = text.contains(",") ? Double.NaN : Mark.POINT.parse(text);
        if (number != Math.rint(number) || number < (double) least || number > (double) most) {
            throw origin.error(
                    line,
                    "The " + name + " (" + Origin.quote(text) + ") must be a whole number from " + least + " to " + most
                            + ".");
        }
        return (int) number;
    }

    /** Refuses commas that stand beside decimal points, or that may all mark thousands. */
    void requireClearCommas() {
        if (!firstComma.isEmpty() && (points || !surelyDecimal)) {
            throw origin.error(
                    firstCommaLine,
                    "The comma in " + Origin.quote(firstComma)
                            + " may mark decimals or thousands. Maybe write decimal points, and nothing between thousands.");
        }
    }
}
