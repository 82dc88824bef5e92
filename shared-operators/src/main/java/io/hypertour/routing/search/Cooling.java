package io.hypertour.routing.search;

import io.hypertour.routing.learn.CostModel;
import java.util.Arrays;

/**
 * Anneals the main level of the score, from hot to cold, while no harder level may get worse.
 *
 * <p>The temperature is a multiple of the mean leg times a rate, which is what a unit of distance is worth. If the level
 * has steeper terms than distance, such as squared deviations, the rate starts at their size and falls. Meanwhile
 * distance is charged for on top of the score, so that the routes stay short while those terms settle.
 */
final class Cooling implements RoutingStage {

    /** The first and last temperature, as shares of what the mean leg costs. */
    static final double HOT = 2;

    static final double COLD = 0.05;

    // The shares of small moves that lose less than a large loss and a small one.
    private static final double LARGE_LOSSES = 0.9;
    private static final double SMALL_LOSSES = 0.1;

    /** Where no term is in proportion to the distance, the last rate is a small loss divided by this. */
    private static final double SMALL_LOSS_PER_RATE = 8;

    /** The share of the stage after which the rate is the last one. */
    private static final double FADING = 0.8;

    /** The share of the extra rate that is charged for distance. */
    private static final double GUIDED = 0.3;

    /** The share of the stage at which it goes on from the best plan, which may be one that the user gave. */
    private static final double RETURN = 0.85;

    /** The share of the stage, at its end, in which the temperature falls to next to nothing. */
    private static final double QUENCH = 0.03;

    /** A level has plateaus if fewer than this share of small moves change it. */
    private static final double PLATEAU = 0.5;

    /** On plateaus, the factor by which the weight of distance falls. */
    private static final double PLATEAU_FADING = 0.1;

    /** The share of that fall which is over at the start. */
    private static final double PLATEAU_HEAD_START = 0.3;

    /** The most by which the first rate exceeds a large loss. */
    private static final double STEEPEST = 5;

    /** The most that the mean leg counts for, in typical legs. */
    private static final double LONGEST_MEAN_LEG = 1.5;

    private static final int MEASUREMENTS = 20;

    private final SearchContext context;
    private final Incumbents incumbents;
    private final ParallelAnnealing annealer;
    private final double hottest;
    private final double end;
    private double start = Double.NaN;
    private int measurements;
    private boolean returned;
    private double meanLeg;
    private double hotRate;
    private double coldRate;
    private double sensitivity;

    /**
     * Creates the stage.
     *
     * @param hottest the first temperature, as a share of what the mean leg costs
     * @param end the progress at which it is over
     */
    Cooling(SearchContext context, ParallelAnnealing annealer, double hottest, double end) {
        this.context = context;
        incumbents = context.incumbents();
        this.annealer = annealer;
        this.hottest = hottest;
        this.end = end;
    }

    @Override
    public boolean step(double progress) {
        if (progress >= end && end < 1) {
            return false;
        } else if (Double.isNaN(start)) {
            start = progress;
            incumbents.returnToBest();
        }
        double share = start < end ? Math.min(1, (progress - start) / (end - start)) : 1;
        if (share >= RETURN && !returned) {
            returned = true;
            incumbents.returnToBest();
        }
        if (measurements <= share * MEASUREMENTS) {
            measure(share);
        }
        double rate = coldRate * StrictMath.pow(Math.max(1, hotRate / coldRate), Math.max(0, 1 - share / FADING));
        double guidance = (rate - coldRate) * GUIDED;
        if (sensitivity < PLATEAU) {
            // Most moves leave the level as it is. Distance leads the way, and the level's few changes count for more.
            rate = coldRate * sensitivity * StrictMath.pow(PLATEAU_FADING, PLATEAU_HEAD_START + share);
            guidance = rate;
        }
        context.costs().setGuidance(guidance);
        double quench = Math.min(1, (1.001 - share) / QUENCH);
        annealer.iterate(rate * meanLeg * hottest * StrictMath.pow(COLD / hottest, share) * quench);
        context.costs().setGuidance(0);
        return true;
    }

    private void measure(double share) {
        CostModel costs = context.costs();
        if (measurements == 0 || !costs.explains(costs.mainLevel())) {
            ScoreScale scale = new ScoreScale(context, incumbents.current());
            sensitivity = costs.explains(costs.mainLevel()) ? 1 : scale.sensitivity(costs.mainLevel());
            meanLeg = measurements == 0 ? scale.meanLeg() : Math.min(meanLeg, scale.meanLeg());
            costs.adjustRate(scale.rate(costs.mainLevel(), SMALL_LOSSES) / SMALL_LOSS_PER_RATE);
            coldRate = Arrays.stream(context.plan().fleet().openRoutes())
                    .filter(route -> !context.plan().isEmpty(route))
                    .mapToDouble(costs::scoreRate)
                    .average()
                    .orElse(costs.scoreRate(context.plan().fleet().openRoutes()[0]));
            if (measurements == 0 && hottest >= HOT && !costs.explains(costs.mainLevel())) {
                hotRate = scale.rate(costs.mainLevel(), LARGE_LOSSES);
                if (!costs.followsDistance()) {
                    // Where losses grow faster than detours, changes larger than these moves must stay possible too.
                    double steepness = hotRate / scale.rate(costs.mainLevel(), SMALL_LOSSES);
                    hotRate *= Math.max(1, Math.min(STEEPEST, steepness));
                    // Such a score may have let the legs grow long for no gain.
                    meanLeg = Math.min(
                            meanLeg, LONGEST_MEAN_LEG * context.distances().typicalLeg());
                }
            }
        }
        measurements = 1 + (int) (share * MEASUREMENTS);
    }
}
