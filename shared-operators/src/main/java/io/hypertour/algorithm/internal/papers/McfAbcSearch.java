package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.parameter.Parameter;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;

/**
 * The search of {@code mcf-abc}, an artificial bee colony with employed, onlooker and scout phases. The members of the
 * population are the paper's food sources.
 */
public final class McfAbcSearch extends HyperHeuristicSearch {
    public static final Parameter<Integer> POPULATION = SharedParameters.population(10, 2);
    public static final Parameter<Integer> LIMIT = Parameter.whole("limit", 200, 0);

    private final int limit;
    private final long[] failures;
    private final double[] costs;
    private int turn;

    public McfAbcSearch(SearchInput input, Parameters parameters) {
        super(input, parameters, parameters.get(POPULATION) / 2);
        limit = parameters.get(LIMIT);
        failures = new long[count];
        costs = new double[count];
    }

    @Override
    void begin() {
        turn = 0;
    }

    /** Each of the three phases has as many turns as there are sources. */
    @Override
    boolean advance() {
        int source = turn % count;
        switch (turn / count) {
            case 0 -> visit(source);
            case 1 -> visit(drawSource());
            default -> scout(source);
        }
        return ++turn < 3 * count;
    }

    private int drawSource() {
        for (int source = 0; source < count; source++) {
            costs[source] = members.get(source).cost();
        }
        return RouletteWheel.spin(costs, random);
    }

    private void scout(int source) {
        if (failures[source] > limit) {
            restart(members.get(source));
            failures[source] = 0;
        }
    }

    private void visit(int source) {
        failures[source] = trial(source) ? 0 : failures[source] + 1;
    }
}
