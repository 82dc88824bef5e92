package io.hypertour.timefold;

import io.hypertour.routing.move.MoveKind;
import io.hypertour.selection.Selection;
import io.hypertour.timefold.bridge.AbstractSelector;
import io.hypertour.timefold.bridge.TimefoldVersion;

/**
 * Hypertour's move selector for Timefold's local search, alone or in a union. In Java, {@link Hypertour#moveSelector}
 * configures it.
 *
 * <pre>{@code
 * <moveIteratorFactory>
 *   <moveIteratorFactoryClass>io.hypertour.timefold.HypertourMoves</moveIteratorFactoryClass>
 *   <moveIteratorFactoryCustomProperties>
 *     <property name="distanceClass" value="org.acme.Driving"/>
 *   </moveIteratorFactoryCustomProperties>
 * </moveIteratorFactory>
 * }</pre>
 *
 * <p>Not thread-safe; Timefold makes an instance for each solver.
 *
 * @param <S> the planning solution
 */
public final class HypertourMoves<S> extends AbstractSelector<S> {
    static {
        TimefoldVersion.require();
    }

    private final MoveSettings settings;

    /**
     * Creates a selector without distances. It draws the positions of its moves uniformly, and picks their kind by the
     * choice function.
     */
    public HypertourMoves() {
        this(new MoveSettings());
    }

    private HypertourMoves(MoveSettings settings) {
        super(settings::chooser);
        this.settings = settings;
    }

    /**
     * Sets the full name of your {@link RouteDistance} or {@code NearbyDistanceMeter}. With distances, a move puts a
     * stop beside a near neighbour, and the selector can also run Lin-Kernighan and reinsert stops.
     */
    public void setDistanceClass(String name) {
        settings.distances = DistanceSupplier.ofProperty(name);
    }

    /**
     * Sets the kinds of move, separated by commas: RRS, RI, RIS, RS, RSS, SS, RRIS, RRSS, RSIS, RSSS, TAILS, ASSIGN,
     * LK, BLIND, REINSERT, SCORED, CAUTIOUS, GROUP, CLOSE, OPEN and VEHICLE. The default is all that the model can use.
     * The first ten are the {@linkplain io.hypertour.operator.Heuristic heuristics}, and the manual's page on Timefold
     * describes the others.
     */
    public void setMoves(String names) {
        settings.kinds = MoveKind.listed(names);
    }

    /** Sets how the kind of each move is picked: one of {@link Selection#names()}, by default {@code choice-function}. */
    public void setSelection(String selection) {
        settings.selection = Selection.named(selection);
    }
}
