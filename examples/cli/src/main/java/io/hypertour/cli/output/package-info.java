/** Writes files so that nothing is lost. */
@NullMarked
package io.hypertour.cli.output;

import org.jspecify.annotations.NullMarked;
