package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.parameter.Parameter;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;

/**
 * The search of {@code mcf-ffa}, farmland fertility. The population is divided into sections of consecutive members.
 * Members only improve, so a section's best member is also the paper's local memory.
 */
public final class McfFfaSearch extends HyperHeuristicSearch {
    public static final Parameter<Integer> POPULATION = SharedParameters.population(10, 2);
    public static final Parameter<Integer> SECTIONS = Parameter.whole("sections", 3, 2);
    public static final Parameter<Double> Q = Parameter.real("q", 0.5, 0, 1);

    private final int sections;
    private final double q;
    private int worst;
    private int turn;

    public McfFfaSearch(SearchInput input, Parameters parameters) {
        super(input, parameters, parameters.get(POPULATION));
        sections = parameters.get(SECTIONS);
        q = parameters.get(Q);
    }

    @Override
    void begin() {
        worst = worstSection();
        turn = 0;
    }

    /** Each member has a turn, and then there is one more for each section. */
    @Override
    boolean advance() {
        if (turn < count) {
            trial(turn);
        } else {
            int section = q > random.nextDouble() ? (worst + 1 + random.nextInt(sections - 1)) % sections : worst;
            trial(cheapest(first(section), first(section + 1)));
        }
        return ++turn < count + sections;
    }

    private int worstSection() {
        int highest = 0;
        double highestMean = Double.NEGATIVE_INFINITY;
        for (int section = 0; section < sections; section++) {
            int from = first(section);
            int to = first(section + 1);
            double mean = 0;
            for (int member = from; member < to; member++) {
                mean += members.get(member).cost() / (to - from);
            }
            if (mean > highestMean) {
                highestMean = mean;
                highest = section;
            }
        }
        return highest;
    }

    private int first(int section) {
        return (int) ((long) section * count / sections);
    }
}
