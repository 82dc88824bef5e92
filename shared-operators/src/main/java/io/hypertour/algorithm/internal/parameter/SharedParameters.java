package io.hypertour.algorithm.internal.parameter;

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

/**
 * The parameters that several algorithms share, with the names of the local searches, constructions and operators that
 * they can be set to.
 */
public final class SharedParameters {

    public static final LocalSearch NO_LOCAL_SEARCH = LocalSearch.none();
    static final LocalSearch LIN_KERNIGHAN = LocalSearch.linKernighan();

    private static final NamedValues<LocalSearch> LOCAL_SEARCHES = new NamedValues<LocalSearch>()
            .and("none", NO_LOCAL_SEARCH)
            .and("2-opt", LocalSearch.twoOpt())
            .and("or-opt", LocalSearch.orOpt())
            .and("lk", LIN_KERNIGHAN)
            .and("far-to-near", FarToNear.standard())
            .and("best-2-opt-move", LocalSearch.bestTwoOptMove());

    private static final NamedValues<Construction> CONSTRUCTIONS = new NamedValues<Construction>()
            .and("random", Construction.random())
            .and("nearest-neighbour", Construction.nearestNeighbour())
            .and("greedy-edge", Construction.greedyEdge())
            .and("dm-tsp2", DmTsp2.standard());

    private static final NamedValues<List<Operator>> OPERATOR_SETS = operatorSets();

    public static final Parameter<Integer> ITERATIONS = iterations(1_000);
    public static final Parameter<Construction> START = start("random");
    public static final Parameter<LocalSearch> LOCAL_SEARCH = localSearch("lk");
    public static final Parameter<Integer> KICKS = Parameter.whole("kicks", Parameter.AUTO, 0);

    public static final Parameter<Selection> SELECTION = Parameter.part("selection", "choice-function", selections());

    public static final Parameter<Clock> CLOCK = Parameter.part(
            "clock",
            "work",
            new NamedValues<Clock>()
                    .and("work", Clock.work())
                    .and("wall", Clock.wall())
                    // A selector counts all runs that take no time as equally long.
                    .and("none", workDone -> 0));

    public static final Parameter<List<Operator>> OPERATORS = new Parameter<>(
            "operators",
            Heuristic.ten(),
            "one or more of " + OPERATOR_SETS + ", joined by +",
            operators -> !operators.isEmpty(),
            SharedParameters::parseOperators,
            SharedParameters::printOperators);

    /** Each member of a population holds whole tours, so more is surely a slip. */
    private static final int LARGEST_POPULATION = 100_000;

    private SharedParameters() {}

    public static Parameter<Integer> iterations(int standard) {
        return Parameter.whole("iterations", standard, 1);
    }

    public static Parameter<Integer> population(int standard, int least) {
        return Parameter.whole("population", standard, least, LARGEST_POPULATION);
    }

    public static Parameter<Construction> start(String standard) {
        return Parameter.part("start", standard, CONSTRUCTIONS);
    }

    private static NamedValues<Selection> selections() {
        NamedValues<Selection> rules = new NamedValues<>();
        for (String name : Selection.names()) {
            rules = rules.and(name, Selection.named(name));
        }
        return rules;
    }

    public static Parameter<LocalSearch> localSearch(String standard) {
        return Parameter.part("local-search", standard, LOCAL_SEARCHES);
    }

    /** Returns the local search of an algorithm that works with sequential exchanges only. */
    public static Parameter<Neighbourhood> neighbourhood(String standard) {
        return Parameter.part(
                "local-search",
                standard,
                new NamedValues<Neighbourhood>()
                        .and("2-opt", Neighbourhood.TWO_OPT)
                        .and("or-opt", Neighbourhood.OR_OPT)
                        .and("lk", Neighbourhood.LIN_KERNIGHAN));
    }

    /** Returns the local search with its kicks, of which there are {@code auto} unless they are set. */
    public static LocalSearch localSearch(Parameters parameters, int auto) {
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

    private static NamedValues<List<Operator>> operatorSets() {
        NamedValues<List<Operator>> choices =
                new NamedValues<List<Operator>>().and("ten", Heuristic.ten()).and("four", Heuristic.four());
        for (Operator operator : Stream.concat(Heuristic.ten().stream(), Heuristic.four().stream())
                .distinct()
                .toList()) {
            choices = choices.and(operator.name(), List.of(operator));
        }
        return choices;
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
