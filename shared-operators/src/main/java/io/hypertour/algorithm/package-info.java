/**
 * Complete search algorithms. Pick one from {@link io.hypertour.algorithm.Algorithms}, and let it solve a
 * {@link io.hypertour.algorithm.Task}. To watch or interleave a run, step its {@link io.hypertour.algorithm.Search}
 * yourself.
 */
@NullMarked
package io.hypertour.algorithm;

import org.jspecify.annotations.NullMarked;
