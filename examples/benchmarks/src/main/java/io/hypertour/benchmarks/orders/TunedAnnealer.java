package io.hypertour.benchmarks.orders;

import io.hypertour.problem.Permutations;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rival: simulated annealing with geometric cooling. Unlike Hypertour it knows its number of evaluations, and its
 * moves and temperatures are tuned on the very problem that it is to solve.
 *
 * @param moves drawn with equal probability: i moves an item, b a block of up to three, s swaps two, r reverses
 * @param reach the most positions that a move spans, as a share of all
 * @param first the first temperature
 * @param cooling the first temperature divided by the last
 */
record TunedAnnealer(String moves, double reach, double first, double cooling) {
    private static final List<String> MIXES = List.of("i", "s", "r", "is", "ir", "br", "isr", "bsr");
    /** Apart from the seeds of the measured runs, which count from 1. */
    private static final int FIRST_TUNING_SEED = 1_001;

    private static final int TUNING_SEEDS = 4;

    /** Longer runs take the settings that are best at this length, since tuning takes about a hundred runs. */
    private static final long LONGEST_TUNING_RUN = 100_000;

    /** Tunes one setting after the other, twice over, by the mean cost of four runs. */
    static TunedAnnealer tunedFor(OrderProblem problem, long budget) {
        long evaluations = Math.min(budget, LONGEST_TUNING_RUN);
        Map<TunedAnnealer, Double> means = new HashMap<>();
        Comparator<TunedAnnealer> byMean = Comparator.comparing(setting -> means.computeIfAbsent(
                setting,
                key -> IntStream.range(FIRST_TUNING_SEED, FIRST_TUNING_SEED + TUNING_SEEDS)
                        .mapToDouble(seed -> key.solve(problem, evaluations, seed))
                        .sum()));
        double cost = new TunedAnnealer("isr", 1, 0, 1).solve(problem, evaluations, FIRST_TUNING_SEED);
        TunedAnnealer best = DoubleStream.of(1e-4, 4e-4, 1.6e-3, 6.4e-3, 2.56e-2)
                .mapToObj(share -> new TunedAnnealer("isr", 1, share * cost, 16))
                .min(byMean)
                .orElseThrow();
        for (int round = 0; round < 2; round++) {
            for (int setting = 0; setting < 4; setting++) {
                best = best.variants(setting).min(byMean).orElseThrow();
            }
        }
        return best;
    }

    private Stream<TunedAnnealer> variants(int setting) {
        return switch (setting) {
            case 0 -> MIXES.stream().map(mix -> new TunedAnnealer(mix, reach, first, cooling));
            case 1 -> Stream.of(1.0, 0.3, 0.1).map(share -> new TunedAnnealer(moves, share, first, cooling));
            case 2 -> Stream.of(1.0, 0.5, 2.0, 4.0).map(by -> new TunedAnnealer(moves, reach, by * first, cooling));
            default -> Stream.of(4.0, 16.0, 64.0).map(ratio -> new TunedAnnealer(moves, reach, first, ratio));
        };
    }

    /** Returns the least cost seen. */
    double solve(OrderProblem problem, long evaluations, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int[] order = Permutations.random(problem.size(), random);
        int[] trial = order.clone();
        double cost = problem.cost().applyAsDouble(order);
        double best = cost;
        double temperature = first;
        double factor = StrictMath.pow(cooling, -1.0 / (double) evaluations);
        for (long evaluation = 1; evaluation < evaluations; evaluation++) {
            System.arraycopy(order, 0, trial, 0, order.length);
            move(trial, random);
            double tried = problem.cost().applyAsDouble(trial);
            if (tried <= cost + temperature * random.nextExponential()) {
                System.arraycopy(trial, 0, order, 0, order.length);
                cost = tried;
                best = Math.min(best, cost);
            }
            temperature *= factor;
        }
        return best;
    }

    private void move(int[] order, RandomGenerator random) {
        int span = Math.max(2, (int) (reach * order.length));
        int low;
        int high;
        do {
            low = random.nextInt(order.length);
            high = low + random.nextInt(1, span);
        } while (high >= order.length);
        char kind = moves.charAt(random.nextInt(moves.length()));
        if (kind == 's') {
            swap(order, low, high);
        } else if (kind == 'r') {
            reverse(order, low, high);
        } else {
            int length = kind == 'i' ? 1 : random.nextInt(1, Math.min(3, high - low) + 1);
            int cut = random.nextBoolean() ? low + length : high + 1 - length;
            reverse(order, low, cut - 1);
            reverse(order, cut, high);
            reverse(order, low, high);
        }
    }

    private static void reverse(int[] order, int low, int high) {
        for (int i = 0; low + i < high - i; i++) {
            swap(order, low + i, high - i);
        }
    }

    private static void swap(int[] order, int one, int other) {
        int item = order[one];
        order[one] = order[other];
        order[other] = item;
    }
}
