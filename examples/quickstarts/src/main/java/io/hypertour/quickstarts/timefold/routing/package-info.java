/** A vehicle routing model with time windows for Timefold, with Hypertour configured in Java. */
@NullMarked
package io.hypertour.quickstarts.timefold.routing;

import org.jspecify.annotations.NullMarked;
