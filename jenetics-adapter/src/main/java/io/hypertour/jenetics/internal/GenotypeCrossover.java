package io.hypertour.jenetics.internal;

import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.operator.EdgeAssembly;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Edge assembly crossover of a route's genotypes, prepared at its first use. Thread-safe. */
public final class GenotypeCrossover<G extends Gene<?, G>> {

    private final EncodedRoute<G> route;
    private final Lazy<EdgeAssembly> assembly;

    public GenotypeCrossover(EncodedRoute<G> route) {
        this.route = route;
        this.assembly = new Lazy<>(() -> EdgeAssembly.on(route.tsp()));
    }

    /** Returns a child that is shorter than the parent, or null. A parent that breaks the route's ends is mended first. */
    @Nullable
    public Genotype<G> cross(Genotype<G> parent, Genotype<G> mate, RandomGenerator random) {
        if (!parent.isValid() || !mate.isValid()) {
            return null;
        }
        int[] order = route.allowedOrder(parent);
        int[] child = assembly.get().cross(order, route.allowedOrder(mate), 1, random);
        return Arrays.equals(child, order) ? null : route.encoding().genotype(child);
    }
}
