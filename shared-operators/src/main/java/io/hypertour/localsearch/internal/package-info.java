/** The machinery of Lin-Kernighan search. Not API. */
@NullMarked
package io.hypertour.localsearch.internal;

import org.jspecify.annotations.NullMarked;
