/** What the algorithms use of the local searches beyond their public form, chiefly Lin-Kernighan. Not API. */
@NullMarked
package io.hypertour.localsearch.internal;

import org.jspecify.annotations.NullMarked;
