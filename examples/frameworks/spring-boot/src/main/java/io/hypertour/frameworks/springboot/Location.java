package io.hypertour.frameworks.springboot;

/** A corner of a street grid. */
public record Location(int x, int y) {}
