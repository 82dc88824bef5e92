/** Turns JSON, GeoJSON, GPX, KML and workbooks into the rows of cells that {@code input} reads. */
@NullMarked
package io.hypertour.cli.document;

import org.jspecify.annotations.NullMarked;
