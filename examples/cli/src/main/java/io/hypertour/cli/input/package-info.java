/** Reads what spreadsheets save: lists of places, distance tables and edge lists. */
@NullMarked
package io.hypertour.cli.input;

import org.jspecify.annotations.NullMarked;
