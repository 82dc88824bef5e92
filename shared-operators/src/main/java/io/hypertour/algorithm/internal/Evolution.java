package io.hypertour.algorithm.internal;

import io.hypertour.operator.internal.Circuit;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * One population from start to end. Members are founded for as long as the budget can also breed them; then E-sets are
 * single AB-cycles, and once those stop paying, blocks. A population that is late loses its longest members.
 */
public final class Evolution {
    /** The share of the budget that the population is sized for. */
    private static final double AIM = 0.9;
    /** The shares of the breeding budget that are left when the population starts to shrink, and goes on to blocks. */
    private static final double LATE = 0.3;

    private static final double LAST_CALL = 0.1;
    private static final int FOUNDERS_PER_THREAD = 4;

    private enum Phase {
        FOUNDING,
        SINGLE,
        BLOCK,
        OVER
    }

    private final Founders founders;
    private final Forecast forecast;
    private final int threads;
    private final Rules rules;
    private final Pace pace;
    private final DoubleSupplier left;
    private final Population population;
    private Phase phase = Phase.FOUNDING;
    private Stagnation stagnation;
    private int founded;

    /** Prepares a run that takes at most the given work, if the rules allow that. */
    public Evolution(Nursery nursery, Rules rules, Pace pace, double work) {
        founders = nursery.founders();
        forecast = nursery.forecast();
        threads = nursery.crew().size();
        this.rules = rules;
        this.pace = pace;
        left = pace.allot(work);
        population = new Population(nursery.graph(), nursery.neighbours(), rules.mostMembers(), nursery.crew());
        stagnation = new Stagnation(rules, false);
    }

    public List<Circuit> members() {
        return population.members();
    }

    Population population() {
        return population;
    }

    public boolean isFounding() {
        return phase == Phase.FOUNDING;
    }

    boolean usesBlocks() {
        return phase == Phase.BLOCK;
    }

    public boolean isOver() {
        return phase == Phase.OVER;
    }

    /** Takes a tour over as a member, in place of the longest if there is no room. */
    public void admit(Circuit tour) {
        if (population.size() == rules.mostMembers() || !isFounding()) {
            population.removeLongest();
        }
        population.add(tour);
    }

    /** Founds a few members or breeds a generation. */
    public void step(RandomGenerator random, BooleanSupplier stop) {
        long before = founders.work() + population.work();
        boolean founding = isFounding();
        if (founding) {
            found(random, stop);
        } else {
            population.breed(rules.children(), usesBlocks(), rules.prunes(), random, stop);
        }
        pace.record(founders.work() + population.work() - before, threads);
        if (!founding && !stop.getAsBoolean()) {
            review();
        }
    }

    private void found(RandomGenerator random, BooleanSupplier stop) {
        int count = Math.min(rules.mostMembers() - population.size(), threads == 1 ? 1 : FOUNDERS_PER_THREAD * threads);
        while (count > 0 && !affords(count)) {
            count--;
        }
        if (count == 0) {
            founded = population.size();
            phase = Phase.SINGLE;
        } else {
            founders.make(count, random, stop).forEach(population::add);
            forecast.learnFounding(founders.made(), founders.work());
        }
    }

    private boolean affords(int more) {
        int size = population.size() + more;
        return size <= rules.fewestMembers()
                || forecast.foundingWork(more) + forecast.breedingWork(size) / AIM <= left.getAsDouble();
    }

    private void review() {
        double shareLeft = 1 / (1 + (double) population.work() / Math.max(0, left.getAsDouble()));
        while (phase == Phase.SINGLE
                && population.size() > rules.fewestMembers()
                && population.size() > founded * shareLeft / LATE) {
            population.removeLongest();
        }
        boolean stagnant = stagnation.isOverAfter(population);
        if (phase == Phase.SINGLE && (stagnant || (rules.impatient() && shareLeft < LAST_CALL))) {
            phase = Phase.BLOCK;
            stagnation = new Stagnation(rules, true);
        } else if (stagnant) {
            phase = Phase.OVER;
            forecast.learnBreeding(founded, population.work());
        }
    }
}
