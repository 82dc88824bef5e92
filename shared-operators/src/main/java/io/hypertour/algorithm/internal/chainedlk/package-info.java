/** The search of {@code chained-lk}. Not API. */
@NullMarked
package io.hypertour.algorithm.internal.chainedlk;

import org.jspecify.annotations.NullMarked;
