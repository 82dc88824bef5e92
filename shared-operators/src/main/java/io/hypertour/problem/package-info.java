/** Travelling salesman problems: distances, fixed edges, path ends and near neighbours. */
@NullMarked
package io.hypertour.problem;

import org.jspecify.annotations.NullMarked;
