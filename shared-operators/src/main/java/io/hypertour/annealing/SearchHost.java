package io.hypertour.annealing;

/** What the objective of a task also is if an adapter made it. */
public interface SearchHost extends Lookahead {

    SearchHints hints();
}
