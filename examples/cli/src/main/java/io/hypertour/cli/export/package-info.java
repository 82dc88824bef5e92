/** Turns a plan into the formats that {@code --out} writes. */
@NullMarked
package io.hypertour.cli.export;

import org.jspecify.annotations.NullMarked;
