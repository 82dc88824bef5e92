/** Finds things by name for the commands: engines, instances and published optima. */
@NullMarked
package io.hypertour.cli.catalog;

import org.jspecify.annotations.NullMarked;
