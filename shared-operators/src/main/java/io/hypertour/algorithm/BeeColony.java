package io.hypertour.algorithm;

/** A run of {@link McfAbc}. Its members are the food sources. */
final class BeeColony extends HyperHeuristicSearch {

    private final int limit;
    private final long[] failures;
    private final double[] costs;

    BeeColony(Task task, Parameters parameters) {
        super(task, parameters, parameters.get(McfAbc.POPULATION) / 2);
        limit = parameters.get(McfAbc.LIMIT);
        failures = new long[count];
        costs = new double[count];
    }

    @Override
    void advance() {
        for (int employed = 0; employed < count && !stop.getAsBoolean(); employed++) {
            visit(employed);
        }
        for (int onlooker = 0; onlooker < count && !stop.getAsBoolean(); onlooker++) {
            for (int source = 0; source < count; source++) {
                costs[source] = members.get(source).cost();
            }
            visit(Roulette.spin(costs, random));
        }
        for (int source = 0; source < count; source++) {
            if (failures[source] > limit && !stop.getAsBoolean()) {
                restart(members.get(source));
                failures[source] = 0;
            }
        }
    }

    private void visit(int source) {
        failures[source] = trial(source) ? 0 : failures[source] + 1;
    }
}
