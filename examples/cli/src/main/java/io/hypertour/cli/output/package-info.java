/** What all output shares: files that are replaced safely, and numbers and names as harmless text. */
@NullMarked
package io.hypertour.cli.output;

import org.jspecify.annotations.NullMarked;
