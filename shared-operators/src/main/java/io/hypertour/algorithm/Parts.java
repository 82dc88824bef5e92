package io.hypertour.algorithm;

import io.hypertour.construction.Construction;
import io.hypertour.construction.DmTsp2;
import io.hypertour.localsearch.FarToNear;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.operator.Heuristic;
import io.hypertour.operator.Operator;
import io.hypertour.selection.Clock;
import io.hypertour.selection.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters that several algorithms share, and the names of their exchangeable parts. */
final class Parts {

    static final LocalSearch NO_LOCAL_SEARCH = LocalSearch.none();
    static final LocalSearch LIN_KERNIGHAN = LocalSearch.linKernighan();

    private static final Menu<LocalSearch> LOCAL_SEARCHES = new Menu<LocalSearch>()
            .and("none", NO_LOCAL_SEARCH)
            .and("2-opt", LocalSearch.twoOpt())
            .and("or-opt", LocalSearch.orOpt())
            .and("lk", LIN_KERNIGHAN)
            .and("far-to-near", FarToNear.standard())
            .and("best-2-opt-move", LocalSearch.bestTwoOptMove());

    private static final Menu<Construction> CONSTRUCTIONS = new Menu<Construction>()
            .and("random", Construction.random())
            .and("nearest-neighbour", Construction.nearestNeighbour())
            .and("greedy-edge", Construction.greedyEdge())
            .and("dm-tsp2", DmTsp2.standard());

    private static final Menu<List<Operator>> OPERATOR_SETS = operatorSets();

    static final Parameter<Integer> ITERATIONS = iterations(1_000);
    static final Parameter<Construction> START = start("random");
    static final Parameter<LocalSearch> LOCAL_SEARCH = localSearch("lk");
    static final Parameter<Integer> KICKS = Parameter.whole("kicks", Parameter.AUTO, 0);

    static final Parameter<Selection> SELECTION = Parameter.part(
            "selection",
            "choice-function",
            new Menu<Selection>()
                    .and("choice-function", Selection.choiceFunction())
                    .and("raw-choice-function", Selection.rawChoiceFunction())
                    .and("random", Selection.random()));

    static final Parameter<Clock> CLOCK = Parameter.part(
            "clock", "work", new Menu<Clock>().and("work", Clock.work()).and("wall", Clock.wall()));

    static final Parameter<List<Operator>> OPERATORS = new Parameter<>(
            "operators",
            Heuristic.ten(),
            "one or more of " + OPERATOR_SETS + ", joined by +",
            operators -> !operators.isEmpty(),
            Parts::parseOperators,
            Parts::printOperators);

    /** Each member of a population holds whole tours, so more is surely a slip. */
    private static final int LARGEST_POPULATION = 100_000;

    private Parts() {}

    static Parameter<Integer> iterations(int standard) {
        return Parameter.whole("iterations", standard, 1);
    }

    static Parameter<Integer> population(int standard, int least) {
        return Parameter.whole("population", standard, least, LARGEST_POPULATION);
    }

    static Parameter<Construction> start(String standard) {
        return Parameter.part("start", standard, CONSTRUCTIONS);
    }

    static Parameter<LocalSearch> localSearch(String standard) {
        return Parameter.part("local-search", standard, LOCAL_SEARCHES);
    }

    /** Returns the local search of an algorithm that works with sequential exchanges only. */
    static Parameter<Neighbourhood> neighbourhood(String standard) {
        return Parameter.part(
                "local-search",
                standard,
                new Menu<Neighbourhood>()
                        .and("2-opt", Neighbourhood.TWO_OPT)
                        .and("or-opt", Neighbourhood.OR_OPT)
                        .and("lk", Neighbourhood.LIN_KERNIGHAN));
    }

    /** Returns the local search with its kicks, of which there are {@code auto} unless they are set. */
    static LocalSearch localSearch(Parameters parameters, int auto) {
        LocalSearch localSearch = parameters.get(LOCAL_SEARCH);
        if (localSearch.equals(LIN_KERNIGHAN)) {
            int kicks = parameters.get(KICKS, auto);
            return kicks == 0 ? localSearch : LocalSearch.chainedLinKernighan(kicks);
        }
        if (parameters.get(KICKS) > 0) {
            throw new IllegalArgumentException(
                    "The kicks (%d) need the local search lk, not %s. Maybe set local-search to lk."
                            .formatted(parameters.get(KICKS), LOCAL_SEARCHES.nameOf(localSearch)));
        }
        return localSearch;
    }

    private static Menu<List<Operator>> operatorSets() {
        Menu<List<Operator>> menu =
                new Menu<List<Operator>>().and("ten", Heuristic.ten()).and("four", Heuristic.four());
        for (Operator operator : Stream.concat(Heuristic.ten().stream(), Heuristic.four().stream())
                .distinct()
                .toList()) {
            menu = menu.and(operator.name(), List.of(operator));
        }
        return menu;
    }

    private static List<Operator> parseOperators(String text) {
        return Arrays.stream(text.split("[+,]", -1))
                .flatMap(name -> OPERATOR_SETS.get(name.strip()).stream())
                .distinct()
                .toList();
    }

    private static String printOperators(List<Operator> operators) {
        return operators.equals(Heuristic.ten()) || operators.equals(Heuristic.four())
                ? OPERATOR_SETS.nameOf(operators)
                : operators.stream().map(Operator::name).collect(Collectors.joining("+"));
    }
}
