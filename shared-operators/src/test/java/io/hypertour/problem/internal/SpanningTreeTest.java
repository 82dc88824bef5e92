package io.hypertour.problem.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpanningTreeTest {

    @Test
    void findsKruskalsTreeAmongTiesAndNegativeWeights() {
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 2; size < 200; size += 7) {
            int[] ends = connectedGraph(size, random);
            SpanningTree tree = new SpanningTree(size, ends);
            for (int range : new int[] {1, 3, 1_000}) {
                float[] weights = new float[ends.length / 2];
                for (int edge = 0; edge < weights.length; edge++) {
                    weights[edge] = edge % 50 == 49 ? Float.NEGATIVE_INFINITY : random.nextInt(-range, range);
                }
                assertThat(tree.cheapest(weights)).containsExactlyInAnyOrder(kruskal(size, ends, weights));
            }
        }
    }

    private static int[] connectedGraph(int size, SplittableRandom random) {
        int[] ends = new int[8 * (size - 1)];
        for (int edge = 0; edge < ends.length / 2; edge++) {
            ends[2 * edge] = 1 + edge % (size - 1);
            ends[2 * edge + 1] = random.nextInt(ends[2 * edge]);
        }
        return ends;
    }

    private static int[] kruskal(int size, int[] ends, float[] weights) {
        int[] components = IntStream.range(0, size).toArray();
        IntStream.Builder taken = IntStream.builder();
        for (int edge : IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparing(edge -> weights[edge]))
                .toList()) {
            int a = components[ends[2 * edge]];
            int b = components[ends[2 * edge + 1]];
            if (a != b) {
                taken.add(edge);
                Arrays.setAll(components, node -> components[node] == a ? b : components[node]);
            }
        }
        return taken.build().toArray();
    }
}
