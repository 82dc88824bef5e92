/** The bench command: plans a campaign, runs it and checks every tour. */
@NullMarked
package io.hypertour.cli.bench;

import org.jspecify.annotations.NullMarked;
