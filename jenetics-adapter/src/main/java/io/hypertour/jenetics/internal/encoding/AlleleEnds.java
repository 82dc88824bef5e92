package io.hypertour.jenetics.internal.encoding;

import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Where a route starts and ends, in the user's alleles.
 *
 * @param hasDepot whether the start is outside the chromosome
 */
public record AlleleEnds<A>(
        boolean isOpen,
        @Nullable A start,
        boolean hasDepot,
        @Nullable A end) {

    public static <A> AlleleEnds<A> free() {
        return new AlleleEnds<>(false, null, false, null);
    }

    public AlleleEnds<A> open() {
        return new AlleleEnds<>(true, start, hasDepot, end);
    }

    public AlleleEnds<A> startingAt(A first, boolean isDepot) {
        return new AlleleEnds<>(isOpen, first, isDepot, end);
    }

    public AlleleEnds<A> endingAt(A last) {
        return new AlleleEnds<>(true, start, hasDepot, last);
    }

    /** The places to measure: the alleles, then the depot if there is one. */
    public ISeq<A> stops(ISeq<A> alleles) {
        return hasDepot && start != null ? alleles.append(List.of(start)) : alleles;
    }

    /** A problem over the {@link #stops} with these ends, and with its own where these leave them free. */
    public Tsp applyTo(Tsp tsp, ISeq<A> alleles) {
        if (!isOpen && start == null) {
            return tsp;
        }
        if (end != null && end.equals(start) && !(hasDepot && alleles.contains(end))) {
            throw new IllegalArgumentException("The route starts and ends at the same stop ("
                    + end
                    + "). Maybe leave out endingAt: unless it is open, a route returns to its start.");
        }
        PathEnds own = tsp.ends();
        OptionalInt first = start == null
                ? own.start()
                : OptionalInt.of(
                        hasDepot
                                ? alleles.length()
                                : city(alleles, start, "first", "use fromDepot for a start outside the chromosome"));
        OptionalInt last =
                end == null ? own.end() : OptionalInt.of(city(alleles, end, "last", "add this stop to them"));
        PathEnds path = isOpen || !own.isClosed() ? PathEnds.open() : PathEnds.closed();
        path = first.isPresent() ? path.startingAt(first.getAsInt()) : path;
        return tsp.withEnds(last.isPresent() ? path.endingAt(last.getAsInt()) : path);
    }

    private int city(ISeq<A> alleles, A stop, String which, String remedy) {
        int city = Alleles.indexOf(alleles, stop);
        if (city < 0) {
            throw new IllegalArgumentException("The " + which + " stop (" + stop
                    + ") equals none of the chromosome's valid alleles. Maybe pass one of those, or " + remedy + ".");
        }
        return city;
    }
}
