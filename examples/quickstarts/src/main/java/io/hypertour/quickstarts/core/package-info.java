/** Hypertour on its own, with no framework. */
@NullMarked
package io.hypertour.quickstarts.core;

import org.jspecify.annotations.NullMarked;
