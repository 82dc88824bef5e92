package io.hypertour.jenetics;

/** Jenetics' own check lets NaN through, which would silently switch an alterer off. */
final class Probability {

    private Probability() {}

    static double checked(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("The probability ("
                    + probability
                    + ") must be from 0 to 1. Maybe it is a percentage: divide it by 100.");
        }
        return probability;
    }
}
