/** The files in which the suites keep their runs, so that they can be stopped and resumed. */
@NullMarked
package io.hypertour.benchmarks.csv;

import org.jspecify.annotations.NullMarked;
