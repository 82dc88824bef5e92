/** A travelling salesman model for Timefold, with Hypertour configured in XML. */
@NullMarked
package io.hypertour.quickstarts.timefold.tsp;

import org.jspecify.annotations.NullMarked;
