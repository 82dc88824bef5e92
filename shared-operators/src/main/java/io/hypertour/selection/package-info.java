/**
 * Choosing among heuristics: the Modified Choice Function, its rivals, your own rules, the clocks they read and
 * their usage statistics. Start at {@link io.hypertour.selection.Selection}.
 */
@NullMarked
package io.hypertour.selection;

import org.jspecify.annotations.NullMarked;
