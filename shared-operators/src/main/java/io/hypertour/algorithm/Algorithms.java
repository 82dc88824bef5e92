package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.chainedlk.ChainedLkSearch;
import io.hypertour.algorithm.internal.eax.EaxSearch;
import io.hypertour.selection.Selection;
import java.util.List;
import java.util.Objects;

/**
 * All algorithms, at their defaults.
 *
 * <pre>{@code
 * Solution best = Algorithms.auto().solve(Task.of(tsp));
 * Algorithm tuned = Algorithms.named("mcf-abc").with("local-search", "or-opt");
 * }</pre>
 *
 * <p>Algorithms are immutable and thread-safe.
 */
public final class Algorithms {

    private Algorithms() {}

    /** Returns the names that {@link #named} knows. */
    public static List<String> names() {
        return all().stream().map(Algorithm::name).toList();
    }

    /**
     * Returns an algorithm by name, in any letter case.
     *
     * @throws IllegalArgumentException if it is not one of {@link #names}
     */
    public static Algorithm named(String name) {
        return all().stream()
                .filter(algorithm -> algorithm.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no algorithm (%s). Maybe use one of %s."
                        .formatted(name, String.join(", ", names()))));
    }

    /**
     * Returns the default algorithm, which is the best choice both for a short route and under any {@link Objective}.
     * It picks its methods and their sizes from the task and the budget.
     */
    public static Algorithm auto() {
        return new Auto(null);
    }

    /**
     * Returns {@link #auto()} with one selection rule for all its choices. It chooses among kinds of kick and, under an
     * objective, among kinds of move.
     */
    public static Algorithm auto(Selection selection) {
        return new Auto(Objects.requireNonNull(selection, "selection"));
    }

    /**
     * Returns chained Lin-Kernighan, which needs distances. It keeps disturbing one tour with a small random change, a
     * kick, and repairing it by local search. Its one parameter is {@code local-search}.
     */
    public static Algorithm chainedLk() {
        return new PlainAlgorithm(ChainedLkSearch.DEFAULTS, ChainedLkSearch::new);
    }

    /**
     * Returns the genetic algorithm with edge assembly crossover, which needs distances. Its parameters are
     * {@code population}, {@code children}, {@code start}, {@code local-search} and {@code hasty}.
     */
    public static Algorithm eax() {
        return new PlainAlgorithm(EaxSearch.DEFAULTS, EaxSearch::new);
    }

    /** Returns the artificial bee colony with the Modified Choice Function. */
    public static McfAbc mcfAbc() {
        return new McfAbc();
    }

    /** Returns farmland fertility with the Modified Choice Function. */
    public static McfFfa mcfFfa() {
        return new McfFfa();
    }

    /** Returns the adaptive grey wolf optimiser. */
    public static AGwo aGwo() {
        return new AGwo();
    }

    /** Returns artificial ecosystem optimisation. */
    public static Aeo aeo() {
        return new Aeo();
    }

    /** Returns Dhouib-Matrix-3, which needs distances. */
    public static Dm3 dm3() {
        return new Dm3();
    }

    private static List<Algorithm> all() {
        return List.of(
                auto(),
                chainedLk(),
                eax(),
                mcfAbc(),
                mcfAbc().alias("mcf-abc-4", "operators", "four"),
                mcfAbc().alias("random-abc", "selection", "random"),
                mcfFfa(),
                mcfFfa().alias("mcf-ffa-4", "operators", "four"),
                mcfFfa().alias("random-ffa", "selection", "random"),
                aGwo(),
                aeo(),
                dm3());
    }
}
