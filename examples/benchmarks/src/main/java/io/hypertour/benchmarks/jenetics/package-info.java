/** What the Jenetics adapter costs and what its choice function gains. */
@NullMarked
package io.hypertour.benchmarks.jenetics;

import org.jspecify.annotations.NullMarked;
