/** Ruin and recreate on arrays, under the costs and limits that have been learnt from the score. */
@NullMarked
package io.hypertour.routing.surrogate;

import org.jspecify.annotations.NullMarked;
