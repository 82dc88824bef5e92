package io.hypertour.cli.vehicle;

import io.hypertour.cli.engine.ClockTime;
import io.hypertour.tsplib.internal.Decimal;

/**
 * Turns the model's loads and times back into the user's.
 *
 * @param loadScale the model's units of load in one of the user's; 0 if the problem has no loads
 * @param distancePerMinute the speed; NaN if a leg takes as long as it is
 * @param clock whether times are shown as times of day
 */
record DisplayUnits(long loadScale, double distancePerMinute, boolean clock) {

    /** Those of a file that the model takes as it is. */
    static final DisplayUnits PLAIN = new DisplayUnits(1, Double.NaN, false);

    boolean hasSpeed() {
        return !Double.isNaN(distancePerMinute);
    }

    long modelLoad(double load) {
        return Math.round(load * (double) loadScale);
    }

    String load(long load) {
        return loadScale == 0 ? "" : Decimal.format((double) load / (double) loadScale);
    }

    /** Prints a time that is given as a distance. */
    String time(double distance) {
        double time = hasSpeed() ? distance / distancePerMinute : distance;
        return clock ? ClockTime.format(time) : Decimal.format(Math.rint(100 * time) / 100);
    }
}
