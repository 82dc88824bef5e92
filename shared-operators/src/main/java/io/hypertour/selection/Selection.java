package io.hypertour.selection;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * A rule for choosing the next heuristic, from what each has gained so far and the time that it took. Pass one to an
 * algorithm or an adapter, or use it in a search of your own:
 *
 * <pre>{@code
 * Selector selector = Selection.choiceFunction().over(List.of("swap", "reverse"));
 * int choice = selector.choose(random);
 * // Run that heuristic and measure it.
 * selector.record(choice, costBefore - costAfter, elapsed);
 * }</pre>
 *
 * <p>A selection is immutable and thread-safe. What is learnt lives in its {@link Selector}s.
 */
public final class Selection {

    private static final Selection CHOICE_FUNCTION =
            new Selection("choice-function", names -> new ChoiceFunction(names, new LearntUnits(names.size())));
    private static final Selection RAW_CHOICE_FUNCTION =
            new Selection("raw-choice-function", names -> new ChoiceFunction(names, ChoiceFunctionUnits.RAW));
    private static final Selection PROPORTIONAL_CHOICE_FUNCTION =
            new Selection("proportional-choice-function", ProportionalChoiceFunction::new);
    private static final Selection ADAPTIVE_WEIGHTS = new Selection("adaptive-weights", AdaptiveWeights::new);
    private static final Selection BANDIT = new Selection("bandit", Bandit::new);
    private static final Selection RANDOM = new Selection("random", RandomSelector::new);
    private static final List<Selection> BUILT_IN = List.of(
            CHOICE_FUNCTION, RAW_CHOICE_FUNCTION, PROPORTIONAL_CHOICE_FUNCTION, ADAPTIVE_WEIGHTS, BANDIT, RANDOM);

    private final String name;
    private final Function<List<String>, Selector> factory;

    private Selection(String name, Function<List<String>, Selector> factory) {
        this.name = name;
        this.factory = factory;
    }

    /**
     * Returns the Modified Choice Function, which rates each heuristic by its recent gain, its gain right after the
     * previous heuristic, and how long it has waited. This form scales those terms by values that it learns from the
     * run, so its choices do not depend on the units of cost and time. A slow heuristic waits longer for its next turn,
     * and none waits for ever.
     */
    public static Selection choiceFunction() {
        return CHOICE_FUNCTION;
    }

    /**
     * Returns the Modified Choice Function as published. It adds cost per second to seconds, so its
     * choices depend on the units of both.
     */
    public static Selection rawChoiceFunction() {
        return RAW_CHOICE_FUNCTION;
    }

    /**
     * Returns a choice function that shares the time by each heuristic's recent gain. It suits runs that nearly always
     * gain something, where the Modified Choice Function would stay with the first heuristic that it picks.
     */
    public static Selection proportionalChoiceFunction() {
        return PROPORTIONAL_CHOICE_FUNCTION;
    }

    /** Returns roulette-wheel selection by each heuristic's recent gain per unit of time. */
    public static Selection adaptiveWeights() {
        return ADAPTIVE_WEIGHTS;
    }

    /** Returns a multi-armed bandit: the heuristic with the highest upper confidence bound on its recent gain runs next. */
    public static Selection bandit() {
        return BANDIT;
    }

    /** Returns uniform random choice. */
    public static Selection random() {
        return RANDOM;
    }

    /**
     * Returns a selection that follows your own rule.
     *
     * @param name how messages and results call it
     * @param rules makes a fresh rule over heuristics with the given names. A search may ask for several, also on
     *     several threads.
     */
    public static Selection of(String name, Function<List<String>, ? extends SelectionRule> rules) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(rules, "rules");
        return new Selection(
                name, names -> new CustomSelector(names, name, Objects.requireNonNull(rules.apply(names), "rule")));
    }

    /** Returns the names of the built-in selections. */
    public static List<String> names() {
        return BUILT_IN.stream().map(Selection::toString).toList();
    }

    /**
     * Returns the built-in selection with this name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Selection named(String name) {
        return BUILT_IN.stream()
                .filter(selection -> selection.name.equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The selection (%s) is unknown. Maybe use one of %s."
                        .formatted(name, String.join(", ", names()))));
    }

    /** Returns a fresh selector over heuristics with the given names, which it knows by index. */
    public Selector over(List<String> names) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException("The list of heuristics is empty. Maybe start from Heuristic.ten().");
        }
        return factory.apply(List.copyOf(names));
    }

    @Override
    public String toString() {
        return name;
    }
}
