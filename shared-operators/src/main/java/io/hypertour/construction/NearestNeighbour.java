package io.hypertour.construction;

import io.hypertour.problem.Neighbours;
import io.hypertour.problem.Permutations;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.Places;
import io.hypertour.problem.internal.spatial.KdTree;
import io.hypertour.problem.internal.spatial.Nearest;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Walks to the nearest unvisited city until none is left, ignoring fixed edges and a fixed end. */
final class NearestNeighbour {
    private static final int LISTED = 10;

    private final Tsp tsp;
    /** The visited cities in order, then the others. */
    private final int[] order;

    private final int[] positions;
    private int visited;

    private NearestNeighbour(Tsp tsp) {
        this.tsp = tsp;
        order = Permutations.identity(tsp.size());
        positions = order.clone();
    }

    static int[] build(Tsp tsp, RandomGenerator random, BooleanSupplier stop) {
        NearestNeighbour walk = new NearestNeighbour(tsp);
        walk.visit(tsp.ends().start().orElseGet(() -> random.nextInt(tsp.size())));
        if (stop.getAsBoolean()) {
            return walk.order;
        }
        if (Places.hasTree(tsp)) {
            walk.withTree(stop);
        } else {
            walk.withLists(stop);
        }
        return walk.order;
    }

    private void withTree(BooleanSupplier stop) {
        KdTree tree = Places.tree(tsp);
        int[] inTree = new int[order.length];
        int[] treeOrder = tree.order();
        for (int place = 0; place < treeOrder.length; place++) {
            inTree[treeOrder[place]] = place;
        }
        Nearest found = new Nearest(1);
        while (goesOn(stop)) {
            int city = order[visited - 1];
            tree.removeAt(inTree[city]);
            found.clear();
            tree.nearest(city, KdTree.ANYWHERE, found);
            visit(found.item(0));
        }
    }

    private void withLists(BooleanSupplier stop) {
        Neighbours neighbours = Neighbours.of(tsp, LISTED, stop);
        while (goesOn(stop)) {
            int city = order[visited - 1];
            int rank = 0;
            while (rank < neighbours.count() && positions[neighbours.get(city, rank)] < visited) {
                rank++;
            }
            visit(rank < neighbours.count() ? neighbours.get(city, rank) : scan(city));
        }
    }

    private int scan(int city) {
        int nearest = order[visited];
        long shortest = Long.MAX_VALUE;
        for (int i = visited; i < order.length; i++) {
            long distance = tsp.distance(city, order[i]);
            if (distance < shortest) {
                shortest = distance;
                nearest = order[i];
            }
        }
        return nearest;
    }

    private boolean goesOn(BooleanSupplier stop) {
        return visited < order.length && (visited % 16 != 0 || !stop.getAsBoolean());
    }

    private void visit(int city) {
        int displaced = order[visited];
        order[positions[city]] = displaced;
        positions[displaced] = positions[city];
        order[visited] = city;
        positions[city] = visited++;
    }
}
