package io.hypertour.quickstarts.core;

import io.hypertour.algorithm.Algorithm;
import io.hypertour.algorithm.Algorithms;
import io.hypertour.algorithm.Budget;
import io.hypertour.algorithm.Search;
import io.hypertour.algorithm.Solution;
import io.hypertour.algorithm.Task;
import io.hypertour.problem.Tsp;
import io.hypertour.selection.Usage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** An algorithm of one's own: two others take turns, and the better result counts. */
public record Race(Algorithm first, Algorithm second) implements Algorithm {
    @Override
    public Search start(Task task) {
        return new Turns(first.start(task), second.start(task));
    }

    @Override
    public String name() {
        return "race";
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of();
    }

    @Override
    public Algorithm with(String parameter, String value) {
        throw new IllegalArgumentException(
                "A race has no parameter (" + parameter + "). Maybe set it on one of its algorithms.");
    }

    private record Turns(Search first, Search second) implements Search {
        @Override
        public void step() {
            first.step();
            second.step();
        }

        @Override
        public Solution best() {
            return first.best().cost() <= second.best().cost() ? first.best() : second.best();
        }

        @Override
        public boolean isDone() {
            return first.isDone() || second.isDone();
        }

        @Override
        public long steps() {
            return first.steps();
        }

        @Override
        public List<Solution> population() {
            return List.of(first.best(), second.best());
        }

        @Override
        public Optional<Usage> usage() {
            return Optional.empty();
        }
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        Tsp tsp =
                Tsp.ofPoints(random.doubles(100).toArray(), random.doubles(100).toArray());

        Algorithm race = new Race(Algorithms.chainedLk(), Algorithms.mcfAbc());
        System.out.println(race.solve(Task.of(tsp).withBudget(Budget.ofIterations(10))));
    }
}
