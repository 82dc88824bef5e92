package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.parameter.NamedValues;
import io.hypertour.algorithm.internal.parameter.Parameter;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import io.hypertour.operator.Edit;
import io.hypertour.operator.Heuristic;
import io.hypertour.operator.internal.Pmx;
import java.util.Arrays;

/** The search of {@code a-gwo}, the adaptive grey wolf optimiser. Each member of the population is a wolf. */
public final class AGwoSearch extends PopulationSearch {

    /** What to make of the breakpoint, and of the inner loop of the paper's Figure 1, whose end it does not give. */
    public enum Reading {
        /** Each wolf moves once, and follows the leaders that the iteration began with. */
        SINGLE_PASS,
        /** Each wolf moves once, and the crossover goes on with the absolute value of a negative breakpoint. */
        ABSOLUTE,
        /** A wolf repeats its moves while its breakpoint counts down to 0. */
        INNER_LOOP
    }

    static final int LEADERS = 3;
    public static final Parameter<Integer> POPULATION = SharedParameters.population(100, LEADERS);
    public static final Parameter<Reading> READING = Parameter.part(
            "reading",
            "single-pass",
            new NamedValues<Reading>()
                    .and("single-pass", Reading.SINGLE_PASS)
                    .and("absolute", Reading.ABSOLUTE)
                    .and("inner-loop", Reading.INNER_LOOP));

    private final Reading reading;

    /** Copies of alpha, beta and delta as they were when last ranked. */
    private final Individual[] leaders = new Individual[LEADERS];

    private final int[] ranking = new int[LEADERS];
    private final Individual[] drafts = new Individual[LEADERS];
    private final Pmx pmx = new Pmx(size);
    private final Edit edit = new Edit();

    /** The wolf whose turn it is, and how often it has moved in this turn. */
    private int current;

    private int moves;

    public AGwoSearch(SearchInput input, Parameters parameters) {
        super(input, parameters, parameters.get(POPULATION), 0);
        reading = parameters.get(READING);
        for (int rank = 0; rank < LEADERS; rank++) {
            leaders[rank] = new Individual(size);
            drafts[rank] = new Individual(size);
        }
    }

    /** Returns the paper's breakpoint a n - n, where a falls from 2 to 0 with the progress. */
    static int breakpoint(double progress, int size) {
        double a = 2 * (1 - progress);
        return (int) Math.round(a * size - size);
    }

    @Override
    void begin() {
        rankLeaders();
        current = 0;
        moves = 0;
    }

    @Override
    boolean advance() {
        Individual wolf = members.get(current);
        int scheduled = breakpoint(schedule(), size);
        int breakpoint = reading == Reading.ABSOLUTE ? Math.abs(scheduled) : scheduled - moves;
        if (breakpoint > 0 && (reading == Reading.SINGLE_PASS || isOmega(current))) {
            encircle(wolf, breakpoint);
        }
        searchNearby(wolf);
        if (reading == Reading.INNER_LOOP && breakpoint > 1) {
            moves++;
            return true;
        }
        if (reading != Reading.SINGLE_PASS && wolf.cost() < leaders[LEADERS - 1].cost()) {
            rankLeaders();
        }
        moves = 0;
        return ++current < count;
    }

    private boolean isOmega(int wolf) {
        return wolf != ranking[0] && wolf != ranking[1] && wolf != ranking[2];
    }

    private void rankLeaders() {
        for (int i = 0; i < count; i++) {
            int rank = Math.min(i, LEADERS);
            for (;
                    rank > 0
                            && members.get(i).cost()
                                    < members.get(ranking[rank - 1]).cost();
                    rank--) {
                if (rank < LEADERS) {
                    ranking[rank] = ranking[rank - 1];
                }
            }
            if (rank < LEADERS) {
                ranking[rank] = i;
            }
        }
        for (int rank = 0; rank < LEADERS; rank++) {
            leaders[rank].copy(members.get(ranking[rank]));
        }
    }

    /** Tries the best of three crossovers, each taking a random section of the breakpoint's length from a leader. */
    private void encircle(Individual wolf, int breakpoint) {
        int made = 0;
        for (Individual leader : leaders) {
            int from = random.nextInt(size - breakpoint + 1);
            int to = from + breakpoint;
            // Most crossovers of the inner loop would only copy the wolf.
            if (reading != Reading.INNER_LOOP || !Arrays.equals(wolf.order, from, to, leader.order, from, to)) {
                pmx.cross(wolf.order, leader.order, from, to, drafts[made].order);
                trials.submit(drafts[made++]);
            }
        }
        if (made > 0) {
            attemptBest(wolf, made);
        }
    }

    /** Tries the better of a pair swap and a displacement. */
    private void searchNearby(Individual wolf) {
        Heuristic.RS.draw(size, random, edit);
        trials.derive(wolf, edit, drafts[0]);
        Heuristic.RIS.draw(size, random, edit);
        trials.derive(wolf, edit, drafts[1]);
        attemptBest(wolf, 2);
    }

    private void attemptBest(Individual wolf, int made) {
        trials.evaluate();
        Individual best = drafts[0];
        for (int i = 1; i < made; i++) {
            if (drafts[i].cost() < best.cost()) {
                best = drafts[i];
            }
        }
        trials.attempt(wolf, best);
    }
}
