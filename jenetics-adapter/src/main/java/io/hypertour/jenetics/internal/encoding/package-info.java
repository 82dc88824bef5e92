/** Genotypes as orders, and the constraints that keep the fixed stops of a route. Not API. */
@NullMarked
package io.hypertour.jenetics.internal.encoding;

import org.jspecify.annotations.NullMarked;
