package io.hypertour.annealing;

import java.util.List;

/**
 * An objective that can evaluate several orders at once. The search announces the orders that it will ask for next, and
 * drops those after the first that it accepts. It takes the same course whatever the width.
 */
public interface Lookahead {

    /** Looks at nothing ahead. */
    Lookahead NONE = new Lookahead() {
        @Override
        public int width() {
            return 1;
        }

        @Override
        public void prepare(List<int[]> orders) {}
    };

    /** The most orders that are announced at once. */
    int MOST_ORDERS = 8;

    /** Returns how many orders are worth evaluating together just now. */
    int width();

    /** Evaluates orders ahead, in place of any earlier ones. The arrays must be neither changed nor kept. */
    void prepare(List<int[]> orders);
}
