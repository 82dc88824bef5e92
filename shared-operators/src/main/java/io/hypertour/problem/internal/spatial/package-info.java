/** Trees that find near neighbours. Not API. */
@NullMarked
package io.hypertour.problem.internal.spatial;

import org.jspecify.annotations.NullMarked;
