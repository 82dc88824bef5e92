/** Vehicle routing files, and an ordinary Timefold model of them with capacities and time windows. */
@NullMarked
package io.hypertour.cli.timefold.vehicle;

import org.jspecify.annotations.NullMarked;
