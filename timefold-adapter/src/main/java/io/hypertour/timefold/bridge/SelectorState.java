package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import io.hypertour.routing.search.MoveChooser;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What a move selector keeps while its phase runs. */
final class SelectorState<S> {
    private static final int MOVES_PER_STOP_AND_KIND = 40;

    private final Function<WorkingSolution<S>, MoveChooser> choosers;
    private @Nullable WorkingSolution<S> working;
    private @Nullable MoveChooser chooser;

    SelectorState(Function<WorkingSolution<S>, MoveChooser> choosers) {
        this.choosers = choosers;
    }

    void start(InnerScoreDirector<S, ?> director) {
        working = new WorkingSolution<>(director);
        chooser = choosers.apply(working);
    }

    void end() {
        working = null;
        chooser = null;
    }

    /** Returns an estimate, which Timefold uses only to weigh the selectors of a union. */
    long size() {
        return MOVES_PER_STOP_AND_KIND * Objects.requireNonNull(chooser).stopsTimesKinds();
    }

    /**
     * Returns the moves of one step, as the type of move that the line of Timefold asks for. A checked conversion would make
     * the JVM load that type before {@link TimefoldVersion} can say that it is missing.
     */
    @SuppressWarnings("unchecked")
    <M> Iterator<M> moves(RandomGenerator random) {
        return (Iterator<M>) new StepMoves<>(Objects.requireNonNull(working), Objects.requireNonNull(chooser), random);
    }

    static IllegalArgumentException notListable() {
        return new IllegalArgumentException("HypertourMoves draws random moves and cannot list them all. "
                + "Maybe remove the selectionOrder and cacheType of this selector, or use another localSearchType.");
    }
}
