/** Compares the rules that choose among actions, on the problems of the other suites. */
@NullMarked
package io.hypertour.benchmarks.selection;

import org.jspecify.annotations.NullMarked;
