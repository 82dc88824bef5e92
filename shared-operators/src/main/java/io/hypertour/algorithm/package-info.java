/** Complete search algorithms, each a stepper that any host can drive. */
@NullMarked
package io.hypertour.algorithm;

import org.jspecify.annotations.NullMarked;
