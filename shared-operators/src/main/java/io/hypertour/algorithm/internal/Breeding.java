package io.hypertour.algorithm.internal;

import io.hypertour.operator.internal.Circuit;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * A fresh population in the service of the incumbent. The incumbent joins it only once the others have caught up, so
 * that it cannot draw them into its own valley, and at the end takes from the best member by partition crossover.
 */
final class Breeding implements Stage {
    private final Incumbent incumbent;
    private final Evolution evolution;
    private final Circuit guest;
    private boolean admitted;
    private boolean confirmed;

    Breeding(Incumbent incumbent, Evolution evolution) {
        this.incumbent = incumbent;
        this.evolution = evolution;
        guest = incumbent.tour().copy();
    }

    /** Tells whether the population reached the incumbent's length without it, and then found nothing shorter. */
    boolean hasConfirmed() {
        return confirmed;
    }

    @Override
    public boolean step(RandomGenerator random, BooleanSupplier stop) {
        evolution.step(random, stop);
        if (evolution.isFounding()) {
            return true;
        }
        Population population = evolution.population();
        long before = incumbent.tour().length();
        if (!admitted && (evolution.usesBlocks() || population.meanLength() <= (double) guest.length())) {
            admitted = true;
            confirmed = population.shortest().length() == before && before == guest.length();
            evolution.admit(guest);
        }
        if (evolution.isOver()) {
            incumbent.merge(population.shortest());
        } else {
            incumbent.offer(population.shortest());
        }
        confirmed &= incumbent.tour().length() == before;
        return !evolution.isOver();
    }
}
