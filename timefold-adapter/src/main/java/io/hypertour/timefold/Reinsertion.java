package io.hypertour.timefold;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Takes nearby strings of stops out of the plan and inserts them again. */
final class Reinsertion {
    /** One attempt in so many is judged by the score throughout, which keeps the calibration fresh. */
    private static final int SCORED_ATTEMPTS = 1_000;

    private final Plan plan;
    private final Fleet fleet;
    private final Geometry geometry;
    private final Calibration calibration;
    private final Experience experience;
    private final RandomGenerator random;
    private final BooleanSupplier stopped;
    private final Removal removal;
    private final Inserter byScore;
    private final DetourInserter byDetour;

    Reinsertion(
            Plan plan,
            Geometry geometry,
            Calibration calibration,
            Experience experience,
            RandomGenerator random,
            BooleanSupplier stopped) {
        this.plan = plan;
        this.geometry = geometry;
        this.calibration = calibration;
        this.experience = experience;
        this.random = random;
        this.stopped = stopped;
        fleet = plan.fleet();
        removal = new Removal(plan, geometry, random);
        Gaps gaps = new Gaps(plan, geometry, true, random);
        byScore = new Inserter(plan, gaps, experience, calibration);
        byDetour = new DetourInserter(plan, gaps, experience, calibration);
    }

    /**
     * Changes the plan and returns whether the result is worth a score. If not, the caller must roll the plan back.
     *
     * @param current the score of the plan
     * @param tolerance how much longer a plan may be and still be accepted
     */
    boolean attempt(Rating current, double tolerance) {
        boolean followsDistance =
                calibration.distanceDecides(current) && !fleet.hasOptionalStops() && experience.removalsKeepFeasible();
        if (followsDistance) {
            experience.surveyOnce(stopped);
        }
        removal.removeStrings();
        if (removal.count() == 0) {
            return false;
        }
        sortRemoved();
        if (!followsDistance
                || (removal.emptiedARoute() && !calibration.vehiclesAreFree())
                || random.nextInt(SCORED_ATTEMPTS) == 0) {
            return insertByScore(current) && plan.differsFromCommitted();
        }
        if (byDetour.insertAll(removal, tolerance + removal.saving()) && plan.differsFromCommitted()) {
            experience.recordPlan(plan.rate());
            return true;
        }
        return false;
    }

    private boolean insertByScore(Rating current) {
        Rating rating = plan.rate();
        if (current.isFeasible()) {
            experience.recordRemoval(rating);
        }
        boolean thorough = !current.isFeasible() && random.nextInt(4) == 0;
        for (int i = 0; i < removal.count(); i++) {
            Rating before = rating;
            rating = byScore.insert(removal.stop(i), before, removal.routes(), thorough);
            // A later insertion seldom mends what this one broke.
            boolean hopeless = rating.breaksMoreThan(before) && rating.breaksMoreThan(current);
            if ((hopeless && random.nextInt(10) != 0) || stopped.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    /** Orders the stops at random, the heaviest first, or by their distance from the depot. */
    private void sortRemoved() {
        int kind = random.nextInt(11);
        Fullness fullness = experience.fullness();
        if (kind < 3) {
            int route = removal.routes().size() == 0
                    ? fleet.openRoutes()[0]
                    : removal.routes().get(0);
            removal.sortBy(stop -> (kind == 0 ? 1 : -1) * geometry.leg(route, Geometry.DEPOT, stop));
        } else if (kind < 7 && fullness != null) {
            removal.sortBy(stop -> -fullness.weight(stop) * random.nextDouble(1, 1.01));
        } else {
            removal.sortBy(stop -> random.nextDouble());
        }
    }
}
