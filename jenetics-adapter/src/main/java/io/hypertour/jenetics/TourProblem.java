package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.construction.Construction;
import io.hypertour.jenetics.internal.encoding.EncodedRoute;
import io.hypertour.jenetics.internal.encoding.PermutationEncoding;
import io.hypertour.jenetics.internal.encoding.RandomKeyEncoding;
import io.hypertour.jenetics.internal.encoding.RouteConstraint;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.InvertibleCodec;
import io.jenetics.engine.Problem;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A ready Jenetics problem for those who start from points or a matrix. A solution is an order of
 * the cities 0..n-1 and its fitness is its length, so the engine must minimise.
 *
 * <pre>{@code
 * var problem = TourProblem.of(Tsp.ofPoints(x, y));
 * int[] order = AlgorithmEngine.of(problem, Algorithms.auto()).stream()
 *     .limit(Limits.byExecutionTime(Duration.ofSeconds(2)))
 *     .collect(EvolutionResult.toBestResult(problem.codec()));
 * }</pre>
 *
 * <p>Fixed ends and edges of the {@code Tsp} become the problem's constraint. The codec encodes any order of the
 * cities, and the constraint repairs one that breaks them. Immutable and thread-safe.
 *
 * @param <G> the gene type
 */
public final class TourProblem<G extends Gene<?, G>> implements Problem<int[], G, Double> {

    private static final double KEY_LIMIT = 1000;

    private final EncodedRoute<G> route;
    private final InvertibleCodec<int[], G> codec;

    private TourProblem(EncodedRoute<G> route, Factory<Genotype<G>> factory) {
        this.route = route;
        this.codec = InvertibleCodec.of(factory, route.encoding()::order, order -> {
            Permutations.check(order, route.tsp().size());
            return route.encoding().genotype(order);
        });
    }

    /**
     * Encodes a tour as a {@code PermutationChromosome} of city numbers.
     *
     * @param tsp the cities
     * @return the problem
     */
    public static TourProblem<EnumGene<Integer>> of(Tsp tsp) {
        ISeq<Integer> cities =
                IntStream.range(0, requireNonNull(tsp, "tsp").size()).boxed().collect(ISeq.toISeq());
        var encoding = new PermutationEncoding<>(cities, false);
        Construction shuffle = Construction.random();
        return new TourProblem<>(
                new EncodedRoute<>(encoding, tsp),
                () -> encoding.genotype(shuffle.build(tsp, RandomRegistry.random(), () -> false)));
    }

    /**
     * Encodes a tour as a {@code DoubleChromosome} with one key from -1000 to 1000 for each city; the
     * tour visits the cities by ascending key. Jenetics' numeric alterers work on it.
     *
     * @param tsp the cities
     * @return the problem
     */
    public static TourProblem<DoubleGene> ofRandomKeys(Tsp tsp) {
        var route = new EncodedRoute<>(
                new RandomKeyEncoding(requireNonNull(tsp, "tsp").size(), -KEY_LIMIT, KEY_LIMIT), tsp);
        return new TourProblem<>(route, () -> {
            var keys = Genotype.of(DoubleChromosome.of(-KEY_LIMIT, KEY_LIMIT, tsp.size()));
            return tsp.isConstrained() ? route.conform(keys) : keys;
        });
    }

    @Override
    public Function<int[], Double> fitness() {
        Tsp tsp = route.tsp();
        return order -> tsp.unscale(tsp.length(order));
    }

    @Override
    public InvertibleCodec<int[], G> codec() {
        return codec;
    }

    @Override
    public Optional<Constraint<G, Double>> constraint() {
        return route.tsp().isConstrained()
                ? Optional.of(new RouteConstraint<>(route, RetryConstraint.<G, Double>of(codec.encoding())))
                : Optional.empty();
    }

    EncodedRoute<G> route() {
        return route;
    }
}
