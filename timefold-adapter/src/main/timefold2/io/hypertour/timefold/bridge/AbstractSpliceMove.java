package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.impl.heuristic.move.AbstractSelectorBasedMove;

/** A move of Timefold 2 that tells the score director of its changes by itself. */
abstract class AbstractSpliceMove<S> extends AbstractSelectorBasedMove<S> {}
