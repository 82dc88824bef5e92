/** Tour structures with fast segment reversal. Not API. */
@NullMarked
package io.hypertour.tour;

import org.jspecify.annotations.NullMarked;
