package io.hypertour.timefold.bridge;

import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.search.MoveChooser;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The moves that a selector offers in one step of Timefold's local search. */
final class StepMoves<S> implements Iterator<RouteMove<S>> {
    private final WorkingSolution<S> working;
    private final MoveChooser chooser;
    private final RandomGenerator random;
    private final PlanScore before;
    private MoveChooser.@Nullable Proposal upcoming;
    private boolean exhausted;

    /** Must be made at the start of a step, while the working solution still carries its own score. */
    StepMoves(WorkingSolution<S> working, MoveChooser chooser, RandomGenerator random) {
        this.working = working;
        this.chooser = chooser;
        this.random = random;
        before = working.lastScore();
        chooser.stepStarted();
    }

    @Override
    public boolean hasNext() {
        if (upcoming == null && !exhausted) {
            upcoming = chooser.draw(before, random);
            exhausted = upcoming == null;
        }
        return upcoming != null;
    }

    @Override
    public RouteMove<S> next() {
        MoveChooser.Proposal proposal = hasNext() ? upcoming : null;
        if (proposal == null) {
            throw new NoSuchElementException();
        }
        upcoming = null;
        return new RouteMove<>(working, proposal);
    }
}
