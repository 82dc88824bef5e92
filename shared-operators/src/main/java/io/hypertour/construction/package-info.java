/** Heuristics that build a first tour. */
@NullMarked
package io.hypertour.construction;

import org.jspecify.annotations.NullMarked;
