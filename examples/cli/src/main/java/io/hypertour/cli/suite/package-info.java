/** Built-in lists of instances, with the budgets and figures of the papers they come from. */
@NullMarked
package io.hypertour.cli.suite;

import org.jspecify.annotations.NullMarked;
