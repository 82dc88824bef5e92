package io.hypertour.timefold;

import io.hypertour.selection.Usage;
import java.util.Optional;

/**
 * What a running phase has done so far. Immutable.
 *
 * @param iterations the iterations of the search, summed over the routes
 * @param usage how often each heuristic was chosen, if the search chooses among heuristics
 */
public record PhaseProgress(long iterations, Optional<Usage> usage) {}
