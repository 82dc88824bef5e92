package io.hypertour.routing.search;

/**
 * Anneals a level that is harder than the main one, such as a measure of fairness. Unless short routes help it, the main
 * level counts for less and less, so that the search can cross the plateaus on which only the main level would change.
 */
final class LevelAnnealing implements RoutingStage {

    // The level's first and last temperature, as shares of a small loss.
    private static final double HOT = 0.5;
    private static final double COLD = 0.02;

    /** The factor on those where short routes help, since the main level's temperature then carries the search. */
    private static final double GUIDED = 0.1;

    /** The factor by which the main level's temperature rises. */
    private static final double HEATING = 100;

    // The shares of the remaining budget, if the level is one step from zero and if it is further.
    private static final double SHORT_SHARE = 0.15;
    private static final double LONG_SHARE = 0.55;

    private final SearchContext context;
    private final Incumbents incumbents;
    private final Annealer annealer;
    private final int level;
    private double start = Double.NaN;
    private double smallestLoss;
    private double smallLoss;
    private double legCost;
    private long iterations;

    LevelAnnealing(SearchContext context, Annealer annealer, int level) {
        this.context = context;
        incumbents = context.incumbents();
        this.annealer = annealer;
        this.level = level;
    }

    @Override
    public boolean step(double progress) {
        if (incumbents.best().level(level) == 0) {
            return false;
        } else if (Double.isNaN(start)) {
            incumbents.returnToBest();
            ScoreScale scale = new ScoreScale(context, incumbents.current());
            smallLoss = scale.loss(level, 0.25);
            smallestLoss = scale.loss(level, 0);
            legCost = scale.meanLeg() * scale.rate(context.costs().mainLevel(), 0.25);
            start = progress;
        }
        // The last step is often out of reach, as when the stops do not divide evenly among the vehicles.
        boolean far = Math.abs(incumbents.best().level(level)) > smallestLoss;
        double end = start + (1 - start) * (far ? LONG_SHARE : SHORT_SHARE);
        if (progress >= end) {
            return false;
        }
        double share = (progress - start) / (end - start);
        boolean guided = context.costs().growsWithDistance(level);
        double temperature = legCost * StrictMath.pow(guided ? Cooling.COLD : HEATING, share);
        double levelTemperature = smallLoss * HOT * StrictMath.pow(COLD / HOT, share) * (guided ? GUIDED : 1);
        context.costs().relax(level, temperature / levelTemperature);
        // Every other iteration belongs to the moves that help this level, whatever they do to the main one.
        if (!guided && iterations++ % 2 == 0) {
            annealer.iterateFor(level, temperature);
        } else {
            annealer.iterate(temperature, Annealer.Guide.NONE);
        }
        context.costs().restoreWeights();
        return true;
    }
}
