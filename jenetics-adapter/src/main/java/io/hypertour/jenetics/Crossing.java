package io.hypertour.jenetics;

import io.hypertour.operator.EdgeAssembly;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Edge assembly crossover of a route's genotypes, prepared at its first use. Thread-safe. */
final class Crossing<G extends Gene<?, G>> {

    private final Route<G> route;
    private @Nullable EdgeAssembly assembly;

    Crossing(Route<G> route) {
        this.route = route;
    }

    /** Returns a child that is shorter than the parent, or null. A parent that breaks the route's ends is mended first. */
    @Nullable
    Genotype<G> cross(Genotype<G> parent, Genotype<G> mate, int rounds, RandomGenerator random) {
        if (!parent.isValid() || !mate.isValid()) {
            return null;
        }
        int[] order = route.tsp().conform(route.encoding().order(parent));
        int[] child =
                assembly().cross(order, route.tsp().conform(route.encoding().order(mate)), rounds, random);
        return Arrays.equals(child, order) ? null : route.encoding().genotype(child);
    }

    private synchronized EdgeAssembly assembly() {
        if (assembly == null) {
            assembly = EdgeAssembly.on(route.tsp());
        }
        return assembly;
    }
}
