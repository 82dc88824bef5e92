/** Adding Hypertour to Jenetics projects. */
@NullMarked
package io.hypertour.quickstarts.jenetics;

import org.jspecify.annotations.NullMarked;
