package io.hypertour.timefold;

import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import io.hypertour.routing.move.MoveKind;
import io.hypertour.routing.plan.PlanDistances;
import io.hypertour.routing.search.MoveChooser;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Usage;
import io.hypertour.timefold.bridge.DistanceClass;
import io.hypertour.timefold.bridge.ModuleAccess;
import io.hypertour.timefold.bridge.StepMoves;
import io.hypertour.timefold.bridge.WorkingSolution;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Hypertour's move selector for Timefold's local search, alone or in a union. In Java, {@link Hypertour#moveSelector}
 * configures it.
 *
 * <pre>{@code
 * <moveIteratorFactory>
 *   <moveIteratorFactoryClass>io.hypertour.timefold.HypertourMoves</moveIteratorFactoryClass>
 *   <moveIteratorFactoryCustomProperties>
 *     <property name="distanceClass" value="org.acme.Driving"/>
 *   </moveIteratorFactoryCustomProperties>
 * </moveIteratorFactory>
 * }</pre>
 *
 * <p>Not thread-safe; Timefold makes an instance for each solver.
 *
 * @param <S> the planning solution
 */
public final class HypertourMoves<S> implements MoveIteratorFactory<S, Move<S>> {
    private static final int MOVES_PER_STOP_AND_KIND = 40;

    private @Nullable Class<?> distanceClass;
    private List<MoveKind> kinds = List.of();
    private Selection selection = Selection.choiceFunction();
    private @Nullable MoveChooser chooser;
    private @Nullable WorkingSolution<S> working;
    private @Nullable Usage usage;

    /** Creates a selector of all uniform moves, chosen by the choice function. */
    public HypertourMoves() {}

    /** Sets the full name of your {@link RouteDistance}, which aims the moves at near neighbours and allows LK and reinsertion. */
    public void setDistanceClass(String name) {
        distanceClass = DistanceClass.named(name, RouteDistance.class);
    }

    /**
     * Sets the kinds of move, separated by commas: RRS, RI, RIS, RS, RSS, SS, RRIS, RRSS, RSIS, RSSS, TAILS, ASSIGN, LK,
     * BLIND, REINSERT, SCORED, CAUTIOUS, GROUP, CLOSE, OPEN and VEHICLE. The default is all that the model can use.
     */
    public void setMoves(String names) {
        kinds = MoveKind.listed(names);
    }

    /** Sets how the kind of each move is picked: one of {@link Selection#names()}, by default {@code choice-function}. */
    public void setSelection(String selection) {
        this.selection = Selection.named(selection);
    }

    /** Returns how often each kind of move was chosen in the last phase that ended. */
    Optional<Usage> usage() {
        return Optional.ofNullable(usage);
    }

    @Override
    public void phaseStarted(ScoreDirector<S> scoreDirector) {
        chooser = null;
        chooser(scoreDirector);
    }

    private MoveChooser chooser(ScoreDirector<S> scoreDirector) {
        if (chooser != null) {
            return chooser;
        }
        ModuleAccess.require();
        for (MoveKind kind : kinds) {
            if (distanceClass == null && kind.needsDistances()) {
                throw new IllegalArgumentException(
                        "The move (%s) needs distances. Maybe set the property distanceClass, or leave it out."
                                .formatted(kind.name()));
            }
        }
        working = new WorkingSolution<>(scoreDirector);
        PlanDistances distances = distanceClass == null
                ? null
                : new PlanDistances(working.fleet(), new UserDistances(working, distanceClass), () -> false);
        List<MoveKind> used = kinds.isEmpty() ? MoveChooser.defaultKinds(working.fleet(), distances != null) : kinds;
        boolean learns = !selection.equals(Selection.random());
        chooser = new MoveChooser(
                working,
                distances,
                used,
                selection,
                learns && (used.size() > 1 || used.getFirst().reinserts()));
        return chooser;
    }

    @Override
    public void phaseEnded(ScoreDirector<S> scoreDirector) {
        usage = Objects.requireNonNull(chooser).usage();
        chooser = null;
        working = null;
    }

    /** Returns an estimate, which Timefold uses only to weigh the selectors of a union. */
    @Override
    public long getSize(ScoreDirector<S> scoreDirector) {
        return MOVES_PER_STOP_AND_KIND * chooser(scoreDirector).stopsTimesKinds();
    }

    @Override
    public Iterator<Move<S>> createOriginalMoveIterator(ScoreDirector<S> scoreDirector) {
        throw new IllegalArgumentException("HypertourMoves draws random moves and cannot list them all. "
                + "Maybe remove the selectionOrder and cacheType of this selector, or use another localSearchType.");
    }

    @Override
    public Iterator<Move<S>> createRandomMoveIterator(ScoreDirector<S> scoreDirector, RandomGenerator random) {
        MoveChooser started = chooser(scoreDirector);
        return new StepMoves<>(Objects.requireNonNull(working), started, random);
    }
}
