/** Parts of constructions that the algorithms drive directly. Not exported. */
@NullMarked
package io.hypertour.construction.internal;

import org.jspecify.annotations.NullMarked;
