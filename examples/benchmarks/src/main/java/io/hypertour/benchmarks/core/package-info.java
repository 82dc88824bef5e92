/** Microbenchmarks of the search itself, on generated instances. */
@NullMarked
package io.hypertour.benchmarks.core;

import org.jspecify.annotations.NullMarked;
