/**
 * Phases and move selectors for Timefold models with a planning list variable. Start at {@link
 * io.hypertour.timefold.Hypertour}.
 */
// One package, so that all but five types stay hidden on the class path too. Its main parts:
//   entry     Hypertour, HypertourPhase, HypertourMoves, Settings
//   phase     Run, Limits, PlanConstruction, and the stages RouteSearch and PlanSearch
//   selector  MoveChooser, RouteMove, ReinsertionMoves
//   moves     MoveSource, RouteImprover, and Reinsertion with Removal, Gaps and the inserters
//   learning  Calibration, Experience, Fullness, Precedences
//   model     Plan, Change, Fleet, Geometry, and Timefold's side of it in WorkingSolution
@NullMarked
package io.hypertour.timefold;

import org.jspecify.annotations.NullMarked;
