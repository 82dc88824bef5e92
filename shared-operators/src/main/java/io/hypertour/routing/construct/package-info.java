/** Builds the first plan. */
@NullMarked
package io.hypertour.routing.construct;

import org.jspecify.annotations.NullMarked;
