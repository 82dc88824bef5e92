/** What a command asks of an engine and what it gets back, and how bad input is refused. Knows no framework. */
@NullMarked
package io.hypertour.cli.engine;

import org.jspecify.annotations.NullMarked;
