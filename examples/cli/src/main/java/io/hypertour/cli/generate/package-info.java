/** Makes random instances. */
@NullMarked
package io.hypertour.cli.generate;

import org.jspecify.annotations.NullMarked;
