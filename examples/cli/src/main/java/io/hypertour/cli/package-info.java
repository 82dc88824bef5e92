/** The {@code hypertour} command: its entry point and {@code solve}. */
@NullMarked
package io.hypertour.cli;

import org.jspecify.annotations.NullMarked;
