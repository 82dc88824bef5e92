/** The plain symmetric form of a problem that local search works on, and its candidate lists. Not API. */
@NullMarked
package io.hypertour.problem.internal;

import org.jspecify.annotations.NullMarked;
