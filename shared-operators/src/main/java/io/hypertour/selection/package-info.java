/**
 * Choosing among heuristics: the Modified Choice Function, other built-in rules, rules of your own, and statistics on
 * their choices. Start at {@link io.hypertour.selection.Selection}.
 */
@NullMarked
package io.hypertour.selection;

import org.jspecify.annotations.NullMarked;
