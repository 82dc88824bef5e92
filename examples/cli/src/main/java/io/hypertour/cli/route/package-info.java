/** What a user says about a route: where it starts and ends, and a plan they already have. */
@NullMarked
package io.hypertour.cli.route;

import org.jspecify.annotations.NullMarked;
