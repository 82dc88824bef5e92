package io.hypertour.localsearch;

import io.hypertour.localsearch.internal.FarToNearControl;
import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Far-to-Near prepared for one problem. Not thread-safe. */
final class FarToNearImprover implements Improver, FarToNearControl {

    /** The paper's loop need not end; ours does after this many passes without a new best tour. */
    private static final int PATIENCE = 20;

    private static final int WORK_PER_VISIT = 10;

    private final DirectedDistances legs;
    private final Neighbours neighbours;
    private final double phi;
    private final UndoableTour ring;
    private final int[] trip;

    /** The cities to walk, which are visited from last to first. */
    private final int[] woken;

    private final boolean[] awake;
    private int wokenCount;
    private int k;
    private boolean phiForAdjacent;
    private long length;
    private long shortest;
    private long work;

    /** Creates a search that draws among all the given neighbours; phi is a percentage. */
    FarToNearImprover(Tsp tsp, Neighbours neighbours, double phi) {
        this.neighbours = neighbours;
        this.phi = phi;
        legs = new DirectedDistances(tsp);
        ring = new UndoableTour(legs.nodes);
        trip = new int[legs.nodes];
        woken = new int[tsp.size()];
        awake = new boolean[tsp.size()];
        k = neighbours.count();
    }

    @Override
    public void drawAmong(int nearest) {
        k = Math.min(nearest, neighbours.count());
    }

    @Override
    public void applyPhiToAdjacentCities() {
        phiForAdjacent = true;
    }

    @Override
    public long improve(int[] order, RandomGenerator random, BooleanSupplier stop) {
        Permutations.check(order, woken.length);
        for (int city : order) {
            wake(city);
        }
        return repair(order, random, stop);
    }

    @Override
    public void wake(int city) {
        if (!awake[city]) {
            awake[city] = true;
            woken[wokenCount++] = city;
        }
    }

    @Override
    public long repair(int[] order, RandomGenerator random, BooleanSupplier stop) {
        Permutations.check(order, woken.length);
        legs.encode(order, trip);
        length = legs.tsp.length(order);
        shortest = length;
        work += 2L * order.length;
        // The moves need four nodes. With fewer, the only other trip is the reversed one.
        if (legs.nodes > 3) {
            long given = length;
            ring.load(trip);
            int idlePasses = 0;
            boolean goesOn = true;
            while (goesOn && idlePasses < PATIENCE && shortest >= 0) {
                long before = shortest;
                goesOn = pass(random, stop);
                idlePasses = shortest < before ? 0 : idlePasses + 1;
            }
            legs.decode(ring.marked(), order);
            // The running length drifts, even below 0, if a large function has one-way legs that its sample missed.
            shortest = legs.tsp.length(order);
            if (shortest > given) {
                System.arraycopy(trip, 0, order, 0, order.length);
                shortest = given;
            }
        } else {
            shortest = BestTwoOptMove.INSTANCE.on(legs.tsp, stop).improve(order, random, stop);
        }
        while (wokenCount > 0) {
            awake[woken[--wokenCount]] = false;
        }
        return shortest;
    }

    /** Visits each woken city once, and tells whether the tour changed and there is time for more. */
    private boolean pass(RandomGenerator random, BooleanSupplier stop) {
        boolean changed = false;
        for (int i = wokenCount - 1; i >= 0; i--) {
            if (i % 64 == 0 && stop.getAsBoolean()) {
                return false;
            }
            int city = woken[i];
            changed |= visit(city, neighbours.get(city, random.nextInt(k)), random.nextBoolean());
            work += WORK_PER_VISIT;
        }
        return changed;
    }

    /** Makes the best of the three moves between a city and a near one, if the result is acceptable. */
    private boolean visit(int city, int near, boolean after) {
        if (ring.next(city) == near || ring.next(near) == city) {
            // Here the exchange is the only move that changes anything.
            int first = ring.next(city) == near ? city : near;
            int second = ring.next(first);
            long delta = reversalDelta(first, second);
            return (phiForAdjacent ? isAcceptable(delta) : delta < 0) && reverse(first, second, delta);
        }
        int left = after ? near : ring.previous(near);
        int from = after ? ring.next(near) : city;
        int to = after ? city : ring.previous(near);
        long insertion = insertionDelta(city, left);
        long exchange = replacementDelta(city, near) + replacementDelta(near, city);
        long twoOpt = reversalDelta(from, to);
        long delta = Math.min(insertion, Math.min(exchange, twoOpt));
        if (!isAcceptable(delta)) {
            return false;
        }
        if (delta == twoOpt) {
            return reverse(from, to, delta);
        }
        if (delta == insertion) {
            insert(city, left);
        } else {
            int beforeCity = ring.previous(city);
            insert(city, near);
            insert(near, beforeCity);
        }
        return moved(delta);
    }

    private boolean isAcceptable(long delta) {
        return delta <= DirectedDistances.BARRED / 2 && (double) (length + delta - shortest) <= shortest * phi / 100;
    }

    private long insertionDelta(int city, int left) {
        int before = ring.previous(city);
        int after = ring.next(city);
        int right = ring.next(left);
        long added = legs.cost(before, after) + legs.cost(left, city) + legs.cost(city, right);
        return added - legs.saving(before, city) - legs.saving(city, after) - legs.saving(left, right);
    }

    private long replacementDelta(int old, int replacement) {
        int before = ring.previous(old);
        int after = ring.next(old);
        long added = legs.cost(before, replacement) + legs.cost(replacement, after);
        return added - legs.saving(before, old) - legs.saving(old, after);
    }

    private long reversalDelta(int from, int to) {
        int before = ring.previous(from);
        int after = ring.next(to);
        long delta =
                legs.cost(before, to) + legs.cost(from, after) - legs.saving(before, from) - legs.saving(to, after);
        if (!legs.tsp.isSymmetric()) {
            for (int node = from; node != to && delta < DirectedDistances.BARRED / 2; node = ring.next(node)) {
                delta += legs.cost(ring.next(node), node) - legs.saving(node, ring.next(node));
                work++;
            }
        }
        return delta;
    }

    /** Moves a city to just after another, by two reversals on whichever side leaves two nodes out. */
    private void insert(int city, int left) {
        int after = ring.next(city);
        int right = ring.next(left);
        if (ring.next(right) == city) {
            ring.reverse(right, city);
        } else {
            ring.reverse(city, left);
            ring.reverse(left, after);
        }
    }

    private boolean reverse(int from, int to, long delta) {
        ring.reverse(from, to);
        return moved(delta);
    }

    private boolean moved(long delta) {
        length += delta;
        if (length < shortest) {
            shortest = length;
            ring.mark();
        }
        return true;
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public Improver fork() {
        return new FarToNearImprover(legs.tsp, neighbours, phi);
    }
}
