package io.hypertour.jenetics;

import static java.util.Objects.requireNonNull;

import io.hypertour.jenetics.internal.BatchEvaluator;
import io.hypertour.jenetics.internal.FitnessEvaluator;
import io.hypertour.jenetics.internal.GeneExchange;
import io.hypertour.jenetics.internal.SharedSelector;
import io.hypertour.operator.Heuristic;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Usage;
import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * An alterer that learns which change improves your fitness most. For each offspring, the
 * {@linkplain Selection#choiceFunction() Modified Choice Function} picks one of the
 * {@linkplain Heuristic ten heuristics}, or one of {@linkplain #among your alterers}. The child is evaluated at once,
 * and replaces its parent unless it is worse. It needs no distances.
 *
 * <p>Reordering is not enough for a permutation of a subset, or for another kind of chromosome beside a permutation.
 * For those there is an eleventh heuristic, {@code exchange}, which replaces one gene.
 *
 * <pre>{@code
 * var choice = ChoiceFunctionAlterer.of(FlowShop::makespan, Optimize.MINIMUM);
 * builder.alterers(choice).build().stream().limit(500).collect(toBestPhenotype());
 * Usage usage = choice.usage();
 * }</pre>
 *
 * <p>Children come back evaluated, so the engine does not evaluate them again. A parent that an earlier alterer left
 * unevaluated costs one more evaluation. The choice function measures a heuristic's work in evaluations, not in
 * seconds, so seeded runs repeat.
 *
 * <p>Thread-safe. Streams that run at once learn together, and a stream that starts at generation 1
 * starts the learning afresh.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 */
public final class ChoiceFunctionAlterer<G extends Gene<?, G>, C extends Comparable<? super C>>
        implements Alterer<G, C> {

    /** The children that are evaluated together, before the choice function hears of their gains. */
    private static final int BATCH = 8;

    /** Alterers, and what was learnt about them. */
    private record Candidates<G extends Gene<?, G>, C extends Comparable<? super C>>(
            List<Alterer<G, C>> alterers, SharedSelector selector) {

        Candidates(List<Alterer<G, C>> alterers, Selection selection) {
            this(alterers, new SharedSelector(selection, names(alterers)));
        }
    }

    /** One choice, with the changed children that it gave and the places of their parents. */
    private record Turn<G extends Gene<?, G>, C extends Comparable<? super C>>(
            int choice, List<Integer> places, List<Phenotype<G, C>> children) {}

    private final FitnessEvaluator<G, C> evaluator;
    private final Selection selection;
    private final Candidates<G, C> plain;

    /** For genotypes that reordering alone does not serve. The same as the plain ones if the user named those. */
    private final Candidates<G, C> extended;

    private volatile Candidates<G, C> latest;

    private ChoiceFunctionAlterer(
            FitnessEvaluator<G, C> evaluator, List<Alterer<G, C>> alterers, boolean exchanges, Selection selection) {
        this.evaluator = evaluator;
        this.selection = selection;
        this.plain = new Candidates<>(alterers, selection);
        this.extended = exchanges
                ? new Candidates<>(
                        Stream.concat(alterers.stream(), Stream.of(new GeneExchange<G, C>()))
                                .toList(),
                        selection)
                : plain;
        this.latest = plain;
    }

    /**
     * Chooses among the ten heuristics, judged by a fitness function. It knows no constraint and no fixed stop; for
     * those use {@link #of(Engine)}.
     *
     * @param <G> the gene type
     * @param <C> the fitness type
     * @param fitness the engine's fitness function
     * @param optimize the engine's direction
     * @return the alterer
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> ChoiceFunctionAlterer<G, C> of(
            Function<? super Genotype<G>, ? extends C> fitness, Optimize optimize) {
        return of(new FitnessEvaluator<G, C>(
                BatchEvaluator.of(requireNonNull(fitness, "fitness")),
                requireNonNull(optimize, "optimize"),
                RetryConstraint.<G, C>of((Phenotype<G, C> individual) -> individual.isValid())));
    }

    /**
     * Chooses among the ten heuristics, judged by an engine's fitness function or evaluator, direction and constraint.
     * A slow fitness is evaluated in parallel on that engine's executor. Install the alterer with
     * {@code engine.toBuilder().alterers(choice).build()}.
     *
     * @param <G> the gene type
     * @param <C> the fitness type
     * @param engine your engine
     * @return the alterer
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> ChoiceFunctionAlterer<G, C> of(
            Engine<G, C> engine) {
        return of(FitnessEvaluator.of(engine));
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> ChoiceFunctionAlterer<G, C> of(
            FitnessEvaluator<G, C> evaluator) {
        List<Alterer<G, C>> mutators = Heuristic.ten().stream()
                .<Alterer<G, C>>map(heuristic -> new HeuristicMutator<>(heuristic, 1))
                .toList();
        return new ChoiceFunctionAlterer<>(evaluator, mutators, true, Selection.choiceFunction());
    }

    /**
     * Chooses among other alterers. Each is handed two individuals at a time, so crossovers work. Give each a high
     * probability, since a turn in which it changes nothing counts against it.
     *
     * @param candidates the alterers to choose from
     * @return a new alterer that has learnt nothing yet
     * @throws IllegalArgumentException if there are none
     */
    public ChoiceFunctionAlterer<G, C> among(List<? extends Alterer<G, C>> candidates) {
        if (candidates.isEmpty()) {
            throw new IllegalArgumentException(
                    "The list of alterers is empty. Maybe leave out among(...) to get the ten heuristics.");
        }
        return new ChoiceFunctionAlterer<>(evaluator, List.copyOf(candidates), false, selection);
    }

    /**
     * Chooses by another rule, such as {@code Selection.random()}.
     *
     * @param rule the rule
     * @return a new alterer that has learnt nothing yet
     */
    public ChoiceFunctionAlterer<G, C> withSelection(Selection rule) {
        return new ChoiceFunctionAlterer<>(evaluator, plain.alterers, extended != plain, requireNonNull(rule, "rule"));
    }

    /**
     * How often each alterer was chosen and how often it improved, in the order they were given.
     *
     * @return a snapshot, whose time is counted in fitness evaluations
     */
    public Usage usage() {
        return latest.selector.usage();
    }

    @Override
    public AltererResult<G, C> alter(Seq<Phenotype<G, C>> population, long generation) {
        if (population.isEmpty()) {
            return new AltererResult<>(population.asISeq(), 0);
        }
        Candidates<G, C> candidates = GeneExchange.appliesTo(population.get(0).genotype()) ? extended : plain;
        latest = candidates;
        candidates.selector.enter(generation);
        RandomGenerator random = RandomRegistry.random();
        MSeq<Phenotype<G, C>> result = MSeq.of(population);
        List<Integer> places = evaluateAllowed(result);
        List<Turn<G, C>> turns = new ArrayList<>();
        int alterations = 0;
        int settled = 0;
        int next = 0;
        while (next < places.size()) {
            int choice = candidates.selector.choose(random);
            Alterer<G, C> alterer = candidates.alterers.get(choice);
            int wanted = alterer instanceof HeuristicMutator || alterer instanceof GeneExchange ? 1 : 2;
            next = Math.min(places.size(), next + wanted);
            // The last of an odd number is paired with the one before it.
            List<Integer> group = places.subList(Math.max(0, next - wanted), next);
            turns.add(takeTurn(choice, alterer, result, group, generation));
            if (next - settled >= BATCH || next == places.size()) {
                alterations += settle(turns, candidates.selector, result);
                turns.clear();
                settled = next;
            }
        }
        return new AltererResult<>(result.toISeq(), alterations);
    }

    /** Returns their places. Forbidden individuals pass through: repairing them is the engine's next step. */
    private List<Integer> evaluateAllowed(MSeq<Phenotype<G, C>> population) {
        List<Integer> places = new ArrayList<>();
        for (int i = 0; i < population.length(); i++) {
            if (evaluator.allows(population.get(i))) {
                evaluator.batches().requireNoDeadlock(population.get(i).genotype());
                places.add(i);
            }
        }
        List<Phenotype<G, C>> evaluated =
                evaluator.evaluateAll(places.stream().map(population::get).toList());
        for (int i = 0; i < places.size(); i++) {
            population.set(places.get(i), evaluated.get(i));
        }
        return places;
    }

    private Turn<G, C> takeTurn(
            int choice, Alterer<G, C> alterer, Seq<Phenotype<G, C>> population, List<Integer> group, long generation) {
        ISeq<Phenotype<G, C>> parents = ISeq.of(group).map(population::get);
        ISeq<Phenotype<G, C>> children = alterer.alter(parents, generation).population();
        if (children.length() != parents.length()) {
            throw new IllegalStateException("The alterer ("
                    + alterer
                    + ") returned "
                    + children.length()
                    + " individuals for "
                    + parents.length()
                    + ". Maybe list it beside the choice function, not among its candidates.");
        }
        Turn<G, C> turn = new Turn<>(choice, new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < parents.length(); i++) {
            if (!isSame(parents.get(i).genotype(), children.get(i).genotype())) {
                turn.places.add(group.get(i));
                turn.children.add(children.get(i));
            }
        }
        return turn;
    }

    /** Evaluates the children, puts those that are no worse in their parents' places, and returns their number. */
    private int settle(List<Turn<G, C>> turns, SharedSelector selector, MSeq<Phenotype<G, C>> population) {
        Iterator<Optional<Phenotype<G, C>>> children = evaluator
                .admitAll(turns.stream().flatMap(turn -> turn.children.stream()).toList())
                .iterator();
        int accepted = 0;
        for (Turn<G, C> turn : turns) {
            double gain = Double.NEGATIVE_INFINITY;
            for (int place : turn.places) {
                Phenotype<G, C> parent = population.get(place);
                Phenotype<G, C> child = children.next().orElse(null);
                if (child != null) {
                    gain = Math.max(gain, evaluator.gain(parent, child));
                    if (evaluator.compare(child, parent) >= 0) {
                        population.set(place, child);
                        accepted++;
                    }
                }
            }
            selector.record(turn.choice, Double.isFinite(gain) ? gain : 0, Math.max(1, turn.places.size()));
        }
        return accepted;
    }

    private boolean isSame(Genotype<G> first, Genotype<G> second) {
        return first == second || first.equals(second);
    }

    private static List<String> names(List<? extends Alterer<?, ?>> alterers) {
        List<String> names = new ArrayList<>();
        for (Alterer<?, ?> alterer : alterers) {
            String name = alterer instanceof HeuristicMutator<?, ?> mutator ? mutator.name() : alterer.toString();
            names.add(names.contains(name) ? name + " #" + (names.size() + 1) : name);
        }
        return names;
    }

    @Override
    public String toString() {
        return "ChoiceFunctionAlterer" + names(plain.alterers);
    }
}
