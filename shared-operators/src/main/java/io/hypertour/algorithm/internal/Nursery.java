package io.hypertour.algorithm.internal;

import io.hypertour.problem.internal.Candidates;
import io.hypertour.problem.internal.Graph;

/**
 * What the populations on one graph share.
 *
 * @param neighbours the lists along which subtours are merged
 */
public record Nursery(Graph graph, Candidates neighbours, Founders founders, Crew crew, Forecast forecast) {}
