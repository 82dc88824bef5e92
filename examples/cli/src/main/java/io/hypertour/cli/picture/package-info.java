/** Draws routes as SVG, for {@code --out} and for reports. */
@NullMarked
package io.hypertour.cli.picture;

import org.jspecify.annotations.NullMarked;
