package io.hypertour.algorithm.internal;

/**
 * How a population is sized and bred.
 *
 * @param fewestMembers the size that it has even if the budget is too small for it
 * @param mostMembers the size that it has if the budget allows
 * @param children for each pair of parents
 * @param hasty whether to save time over the published algorithm: children that lose before their subtours are merged
 *     are dropped, and a stage ends once few members change, not after a long wait for a shorter best one
 */
public record Rules(int fewestMembers, int mostMembers, int children, boolean hasty) {}
