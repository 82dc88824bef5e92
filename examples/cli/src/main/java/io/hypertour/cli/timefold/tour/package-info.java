/** An ordinary Timefold model of one trip. Only its distance class knows Hypertour's adapter. */
@NullMarked
package io.hypertour.cli.timefold.tour;

import org.jspecify.annotations.NullMarked;
