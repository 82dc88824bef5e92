/** What the alterers and engines share: fitness evaluation and the hosting of a search. Not API. */
@NullMarked
package io.hypertour.jenetics.internal;

import org.jspecify.annotations.NullMarked;
