package io.hypertour.annealing;

import io.hypertour.construction.Construction;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Selection;
import io.hypertour.selection.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pareto local search, for several objectives at once. It keeps the solutions that no other dominates and tries moves
 * on them. To get past a front that no single move improves, a walk sets out from one of them, and takes each move that
 * leaves it dominated by no more of the front than before. Not thread-safe.
 *
 * @param <T> an evaluated solution
 */
public final class ParetoSearch<T> {
    /** A walk begins with this many blind moves, and ends after this many batches for each item. */
    private static final int KICK_MOVES = 3;

    private static final int WALK_BATCHES_PER_ITEM = 4;

    /** Evaluates and compares solutions. */
    public interface Judge<T> {
        /** Returns an empty place for each order that is forbidden. */
        List<Optional<T>> evaluate(List<int[]> orders);

        /** Positive if the first dominates, negative if the second does, and else 0. */
        int dominance(T first, T second);

        /** Tells whether two are equal in every objective. */
        boolean ties(T first, T second);
    }

    private record Member<T>(int[] order, T value) {}

    private final SearchHints hints;
    private final @Nullable Tsp tsp;
    private final Judge<T> judge;
    private final RandomGenerator random;
    private final BooleanSupplier stop;
    private final List<OrderMoveKind> kinds;
    private final Selector selector;
    private final SeenOrders seen = new SeenOrders();
    private final List<Member<T>> front = new ArrayList<>();
    private final Move move;
    private final int[] positions;
    private @Nullable Member<T> walk;
    private int walkLeft;
    private long trials;

    public ParetoSearch(
            SearchHints hints,
            @Nullable Tsp tsp,
            Judge<T> judge,
            Selection selection,
            RandomGenerator random,
            BooleanSupplier stop) {
        this.hints = hints;
        this.tsp = tsp;
        this.judge = judge;
        this.random = random;
        this.stop = stop;
        kinds = MoveKinds.of(hints.layout(), tsp, stop);
        selector = selection.over(kinds.stream().map(OrderMoveKind::name).toList());
        move = new Move(hints.layout().size());
        positions = new int[hints.layout().items()];
    }

    public List<T> front() {
        return front.stream().map(Member::value).toList();
    }

    /** Thins the front. */
    public void retain(Predicate<T> kept) {
        front.removeIf(member -> !kept.test(member.value));
    }

    /** Evaluates the front again, after the objectives have changed. */
    public void reevaluate() {
        List<int[]> orders = front.stream().map(Member::order).toList();
        front.clear();
        seen.clear();
        walk = null;
        tryAll(orders);
    }

    /** Takes the array over, and tells whether the solution is a new point of the front. */
    public boolean offer(int[] order, T value) {
        for (int i = 0; i < front.size(); i++) {
            T other = front.get(i).value;
            int dominance = judge.dominance(value, other);
            if (dominance < 0) {
                return false;
            }
            if (dominance == 0 && judge.ties(value, other)) {
                // The newer takes the place, so that the search crosses plateaus.
                front.set(i, new Member<>(order, value));
                return false;
            }
        }
        front.removeIf(member -> judge.dominance(value, member.value) > 0);
        return front.add(new Member<>(order, value));
    }

    /** Runs one step, and returns how many points it has added to the front. */
    public int step() {
        int found = trials == 0 && tsp != null ? tryAll(shortTours(tsp)) : 0;
        double end = (double) trials + StepSize.after((double) trials);
        for (; (double) trials < end && !stop.getAsBoolean(); trials += Lookahead.MOST_ORDERS) {
            found += front.isEmpty() ? tryAll(randomOrders()) : turn();
        }
        return found;
    }

    /** One of the objectives is likely to be the length, and another may tell the two directions apart. */
    private List<int[]> shortTours(Tsp distances) {
        int[] order = Objects.requireNonNullElse(hints.seeding(), Construction.greedyEdge())
                .build(distances, random, stop);
        Objects.requireNonNullElse(hints.localSearch(), LocalSearch.chainedLinKernighan(Math.min(order.length, 2_000)))
                .on(distances, stop)
                .improve(order, random, stop);
        int[] back = IntStream.range(0, order.length)
                .map(i -> order[order.length - 1 - i])
                .toArray();
        return List.of(order, distances.conform(back));
    }

    private List<int[]> randomOrders() {
        return IntStream.range(0, Lookahead.MOST_ORDERS)
                .mapToObj(i -> hints.layout().random(random))
                .map(order -> tsp == null ? order : tsp.conform(order))
                .toList();
    }

    /** Tries a batch of moves of one kind, either on the front or on the walk. */
    private int turn() {
        Member<T> walker = random.nextBoolean() ? null : walker();
        int kind = selector.choose(random);
        List<int[]> orders = new ArrayList<>();
        for (int draw = 0; draw < 4 * Lookahead.MOST_ORDERS && orders.size() < Lookahead.MOST_ORDERS; draw++) {
            int[] order = neighbour(walker != null ? walker.order : anyMember().order, kind);
            long fingerprint = Fingerprints.of(order);
            if (Double.isNaN(seen.cost(fingerprint))) {
                seen.put(fingerprint, 0);
                orders.add(order);
            }
        }
        List<Optional<T>> values = judge.evaluate(orders);
        int found = 0;
        for (int i = 0; i < orders.size(); i++) {
            T value = values.get(i).orElse(null);
            if (value != null) {
                found += offer(orders.get(i), value) ? 1 : 0;
                if (walker != null && isNoWorse(value, walker.value)) {
                    walker = new Member<>(orders.get(i), value);
                    walk = walker;
                }
            }
        }
        selector.record(kind, found, Lookahead.MOST_ORDERS);
        return found;
    }

    private boolean isNoWorse(T value, T other) {
        int dominance = judge.dominance(value, other);
        return dominance > 0 || (dominance == 0 && dominators(value) <= dominators(other));
    }

    private long dominators(T value) {
        return front.stream()
                .filter(member -> judge.dominance(member.value, value) > 0)
                .count();
    }

    private @Nullable Member<T> walker() {
        if (walk == null || --walkLeft < 0) {
            int[] order = anyMember().order;
            for (int i = 0; i < KICK_MOVES; i++) {
                order = neighbour(order, random.nextInt(kinds.size()));
            }
            T value = judge.evaluate(List.of(order)).get(0).orElse(null);
            walk = value == null ? null : new Member<>(order, value);
            walkLeft = WALK_BATCHES_PER_ITEM * order.length;
            if (value != null) {
                offer(order, value);
            }
        }
        return walk;
    }

    private Member<T> anyMember() {
        return front.get(random.nextInt(front.size()));
    }

    /** Returns the result of a move, or the order itself if the draw gave none that is allowed. */
    private int[] neighbour(int[] order, int kind) {
        for (int position = 0; position < positions.length; position++) {
            positions[order[position]] = position;
        }
        return kinds.get(kind).draw(order, positions, move, random) && allows(move.complete(order))
                ? move.result.clone()
                : order;
    }

    private boolean allows(int[] order) {
        return tsp == null || tsp.allows(order);
    }

    private int tryAll(List<int[]> orders) {
        List<Optional<T>> values = judge.evaluate(orders);
        int found = 0;
        for (int i = 0; i < orders.size(); i++) {
            found += values.get(i).isPresent()
                            && offer(orders.get(i), values.get(i).get())
                    ? 1
                    : 0;
        }
        return found;
    }
}
