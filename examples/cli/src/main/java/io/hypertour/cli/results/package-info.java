/** The results file: what a benchmark stores, and how it is read and appended to. */
@NullMarked
package io.hypertour.cli.results;

import org.jspecify.annotations.NullMarked;
