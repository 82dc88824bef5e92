package io.hypertour.algorithm.internal.eax;

import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;

/**
 * What successive EAX populations on one graph share.
 *
 * @param neighbours the candidate lists along which subtours are merged
 */
public record EaxContext(
        SymmetricGraph graph,
        CandidateLists neighbours,
        EaxInitialiser initialiser,
        WorkerPool workers,
        EaxWorkEstimator estimator) {}
