/** A suite of permutation problems whose fitness is not a tour length, and the solvers that it compares. */
@NullMarked
package io.hypertour.benchmarks.orders;

import org.jspecify.annotations.NullMarked;
