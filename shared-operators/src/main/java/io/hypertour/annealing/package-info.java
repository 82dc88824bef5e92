/**
 * The search for an order under any objective: simulated annealing that learns which moves are worth an evaluation. Not
 * API.
 */
@NullMarked
package io.hypertour.annealing;

import org.jspecify.annotations.NullMarked;
