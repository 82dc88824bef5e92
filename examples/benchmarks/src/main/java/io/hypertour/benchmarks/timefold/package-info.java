/** Benchmarks of the Timefold adapter. */
@NullMarked
package io.hypertour.benchmarks.timefold;

import org.jspecify.annotations.NullMarked;
