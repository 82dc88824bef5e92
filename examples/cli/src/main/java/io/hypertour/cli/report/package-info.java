/** The report command: tables, tests and charts from results files. */
@NullMarked
package io.hypertour.cli.report;

import org.jspecify.annotations.NullMarked;
