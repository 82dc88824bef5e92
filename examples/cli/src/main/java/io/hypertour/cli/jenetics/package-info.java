/** The command line's {@code jenetics} engine. */
@NullMarked
package io.hypertour.cli.jenetics;

import org.jspecify.annotations.NullMarked;
