package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import io.hypertour.routing.search.MoveChooser;
import java.util.Iterator;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** A move selector in Timefold 2. */
public abstract class AbstractSelector<S> implements MoveIteratorFactory<S, Move<S>> {
    private final SelectorState<S> state;

    protected AbstractSelector(Function<WorkingSolution<S>, MoveChooser> choosers) {
        state = new SelectorState<>(choosers);
    }

    @Override
    public void phaseStarted(ScoreDirector<S> scoreDirector) {
        ModuleAccess.require();
        state.start((InnerScoreDirector<S, ?>) scoreDirector);
    }

    @Override
    public void phaseEnded(ScoreDirector<S> scoreDirector) {
        state.end();
    }

    @Override
    public long getSize(ScoreDirector<S> scoreDirector) {
        return state.size();
    }

    @Override
    public Iterator<Move<S>> createOriginalMoveIterator(ScoreDirector<S> scoreDirector) {
        throw SelectorState.notListable();
    }

    @Override
    public Iterator<Move<S>> createRandomMoveIterator(ScoreDirector<S> scoreDirector, RandomGenerator random) {
        return state.moves(random);
    }
}
