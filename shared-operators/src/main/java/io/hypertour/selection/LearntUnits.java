package io.hypertour.selection;

/** Units taken from the run itself, which make the choice function scale-free. */
final class LearntUnits implements Units {

    private static final double MEMORY = 0.02;
    private static final double LARGEST_RATE = 10;
    private static final double PATIENCE = 100;
    private static final double LONGEST_WAIT = 2000;

    private final double[] durations;
    private double typicalChange;
    private double typicalDuration;

    LearntUnits(int count) {
        durations = new double[count];
    }

    @Override
    public double duration(double elapsed) {
        if (elapsed > 0) {
            return elapsed;
        }
        return typicalDuration > 0 ? typicalDuration : 1e-9;
    }

    @Override
    public double rate(int heuristic, double improvement, double duration) {
        durations[heuristic] = duration;
        typicalDuration = follow(typicalDuration, duration);
        if (improvement == 0 || Double.isInfinite(improvement)) {
            return Math.signum(improvement) * LARGEST_RATE;
        }
        typicalChange = follow(typicalChange, Math.abs(improvement));
        double rate = (improvement / typicalChange) / (improvement > 0 ? duration / typicalDuration : 1);
        return Math.max(-LARGEST_RATE, Math.min(LARGEST_RATE, rate));
    }

    @Override
    public double waiting(int heuristic, double time) {
        double own = durations[heuristic];
        return time >= own * LONGEST_WAIT ? Double.POSITIVE_INFINITY : time / (own * PATIENCE);
    }

    private static double follow(double typical, double value) {
        return typical == 0 ? value : typical * Math.pow(value / typical, MEMORY);
    }
}
