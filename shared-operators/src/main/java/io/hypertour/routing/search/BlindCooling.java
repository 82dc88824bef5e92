package io.hypertour.routing.search;

/** Anneals the main level with moves that are drawn blind, at a temperature that comes from their losses alone. */
final class BlindCooling implements RoutingStage {

    // The first and last temperature, as shares of a small loss.
    private static final double HOT = 0.1;
    private static final double COLD = 0.01;

    private final SearchContext context;
    private final Incumbents incumbents;
    private final Annealer annealer;
    private final double end;
    private double start = Double.NaN;
    private double smallLoss;

    /** Creates a stage that starts from the current plan and is over at this progress. */
    BlindCooling(SearchContext context, Annealer annealer, double end) {
        this.context = context;
        incumbents = context.incumbents();
        this.annealer = annealer;
        this.end = end;
    }

    @Override
    public boolean step(double progress) {
        if (progress >= end && end < 1) {
            return false;
        } else if (Double.isNaN(start)) {
            start = progress;
            smallLoss = new ScoreScale(context, incumbents.current())
                    .loss(context.costs().mainLevel(), 0.25);
        }
        double share = start < end ? Math.min(1, (progress - start) / (end - start)) : 1;
        annealer.iterateBlind(smallLoss * HOT * StrictMath.pow(COLD / HOT, share));
        return true;
    }
}
