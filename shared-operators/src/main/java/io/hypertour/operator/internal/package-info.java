/** Edge assembly and partition crossover on the nodes of a graph. Not API. */
@NullMarked
package io.hypertour.operator.internal;

import org.jspecify.annotations.NullMarked;
