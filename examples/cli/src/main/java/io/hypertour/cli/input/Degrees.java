package io.hypertour.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Angles as atlases print them: {@code 48.85°}, {@code 2.35 W} or {@code 48°51'24"N}. */
final class Degrees {

    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
    private static final Pattern ANGLE = Pattern.compile("([-+\u2212NSEW]?) ?" + PART + "(?: ?[°º](?: ?" + PART
            + " ?['′’](?: ?" + PART + " ?(?:[\"″”]|''))?)?)? ?([NSEW]?)");

    private Degrees() {}

    /** Tells whether a text is an angle with a degree sign. */
    static boolean isAngle(String text) {
        return (text.contains("°") || text.contains("º")) && ANGLE.matcher(text).matches();
    }

    /**
     * Returns an angle in decimal degrees, or NaN if the text is none.
     *
     * @param hemispheres the letters allowed, the positive one first: {@code NS} or {@code EW}
     */
    static double parse(String text, String hemispheres) {
        Matcher angle = ANGLE.matcher(text);
        if (!angle.matches()) {
            return Double.NaN;
        }
        double minutes = part(angle.group(3));
        double seconds = part(angle.group(4));
        if (minutes >= 60 || seconds > 60) {
            return Double.NaN;
        }
        double value = part(angle.group(2)) + minutes / 60 + seconds / 3600;
        String side = angle.group(1) + angle.group(5);
        if (side.isEmpty() || side.equals("+") || side.equals(hemispheres.substring(0, 1))) {
            return value;
        }
        return side.equals("-") || side.equals("\u2212") || side.equals(hemispheres.substring(1)) ? -value : Double.NaN;
    }

    private static double part(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
