package io.hypertour.annealing;

import io.hypertour.construction.Construction;
import io.hypertour.localsearch.LocalSearch;
import org.jspecify.annotations.Nullable;

/**
 * What a host tells a search beyond its task.
 *
 * @param seeding builds the first tour in place of the greedy construction
 * @param localSearch shortens tours in place of the stages of {@code auto}
 */
public record SearchHints(
        OrderLayout layout,
        @Nullable Construction seeding,
        @Nullable LocalSearch localSearch) {}
