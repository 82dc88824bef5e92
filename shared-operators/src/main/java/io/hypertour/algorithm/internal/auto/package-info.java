/** The search of {@code auto}: stages of kicks, populations and regions, and annealing under an objective. Not API. */
@NullMarked
package io.hypertour.algorithm.internal.auto;

import org.jspecify.annotations.NullMarked;
