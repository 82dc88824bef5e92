/**
 * Local searches that shorten a given route: Lin-Kernighan, Or-opt, 2-opt and Far-to-Near. Start at
 * {@link io.hypertour.localsearch.LocalSearch}.
 */
@NullMarked
package io.hypertour.localsearch;

import org.jspecify.annotations.NullMarked;
