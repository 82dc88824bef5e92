package io.hypertour.cli.results;

/**
 * One finished run.
 *
 * @param machine the operating system, processors and Java version
 * @param finished an ISO 8601 instant
 */
public record Run(Settings settings, Outcome outcome, String machine, String finished) {}
