/** The phase within its solver: terminations, counts, events and the log. Not API. */
@NullMarked
package io.hypertour.timefold.bridge.phase;

import org.jspecify.annotations.NullMarked;
