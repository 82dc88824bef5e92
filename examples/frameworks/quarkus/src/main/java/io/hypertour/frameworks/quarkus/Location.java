package io.hypertour.frameworks.quarkus;

/** A corner of a street grid. */
public record Location(int x, int y) {}
