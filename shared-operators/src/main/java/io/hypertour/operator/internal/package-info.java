/** Edge assembly, partition and partially mapped crossover. Not API. */
@NullMarked
package io.hypertour.operator.internal;

import org.jspecify.annotations.NullMarked;
