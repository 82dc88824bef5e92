/** The engine that solves through Timefold Solver. */
@NullMarked
package io.hypertour.cli.timefold;

import org.jspecify.annotations.NullMarked;
