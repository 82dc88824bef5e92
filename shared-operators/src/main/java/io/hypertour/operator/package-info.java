/**
 * Permutation operators. An {@link io.hypertour.operator.Operator} only draws an {@link
 * io.hypertour.operator.Edit}, which then applies to an array, a chromosome or a planning list.
 */
@NullMarked
package io.hypertour.operator;

import org.jspecify.annotations.NullMarked;
