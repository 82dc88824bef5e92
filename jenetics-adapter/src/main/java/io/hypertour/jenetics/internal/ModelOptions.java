package io.hypertour.jenetics.internal;

import io.hypertour.construction.Construction;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.selection.Selection;
import org.jspecify.annotations.Nullable;

/**
 * What differs between the entry points that host a search.
 *
 * @param takesAnyComparable whether a fitness that is no number is ranked, and not refused
 * @param doubtsDirection whether the builder still had Jenetics' default direction
 * @param seeding the user's construction, if any
 * @param localSearch the user's local search, if any
 * @param selection the user's selection rule, if any
 */
public record ModelOptions(
        boolean takesAnyComparable,
        boolean doubtsDirection,
        @Nullable Construction seeding,
        @Nullable LocalSearch localSearch,
        @Nullable Selection selection) {}
