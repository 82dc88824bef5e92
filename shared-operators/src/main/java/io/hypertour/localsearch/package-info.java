/** Local search: Lin-Kernighan and its cheaper relatives. */
@NullMarked
package io.hypertour.localsearch;

import org.jspecify.annotations.NullMarked;
