/** What a command asks of an engine and what it gets back. Knows no framework and no command. */
@NullMarked
package io.hypertour.cli.engine;

import org.jspecify.annotations.NullMarked;
