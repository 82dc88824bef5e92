/** Reads TSPLIB instances and tours, and writes tours. Start at {@link io.hypertour.tsplib.Tsplib}. */
@NullMarked
package io.hypertour.tsplib;

import org.jspecify.annotations.NullMarked;
