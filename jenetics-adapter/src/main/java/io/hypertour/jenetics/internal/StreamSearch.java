package io.hypertour.jenetics.internal;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;

/** The search behind one stream of an engine with a {@code MemeticSetup}. */
interface StreamSearch<G extends Gene<?, G>, C extends Comparable<? super C>> {

    /**
     * Runs one generation.
     *
     * @param given the allowed among the selected offspring, evaluated
     * @param stale whether the engine has evaluated anew an individual that this search made
     * @param count how many offspring the engine asks for
     */
    PopulationView.Snapshot<G, C> advance(List<Phenotype<G, C>> given, boolean stale, int count, long generation);
}
