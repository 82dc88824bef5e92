/** The machinery of {@code eax} and {@code auto}, which works on the nodes of a graph. Not API. */
@NullMarked
package io.hypertour.algorithm.internal;

import org.jspecify.annotations.NullMarked;
