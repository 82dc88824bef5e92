package io.hypertour.algorithm;

/**
 * A run of {@link McfFfa}. Sections are runs of consecutive members. Members only improve, so a
 * section's best member is also the paper's local memory.
 */
final class Farmland extends HyperHeuristicSearch {

    private final int sections;
    private final double q;

    Farmland(Task task, Parameters parameters) {
        super(task, parameters, parameters.get(McfFfa.POPULATION));
        sections = parameters.get(McfFfa.SECTIONS);
        q = parameters.get(McfFfa.Q);
    }

    @Override
    void advance() {
        int worst = worstSection();
        for (int member = 0; member < count && !stop.getAsBoolean(); member++) {
            trial(member);
        }
        for (int extra = 0; extra < sections && !stop.getAsBoolean(); extra++) {
            int section = q > random.nextDouble() ? (worst + 1 + random.nextInt(sections - 1)) % sections : worst;
            trial(cheapest(first(section), first(section + 1)));
        }
    }

    private int worstSection() {
        int worst = 0;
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
                worst = section;
            }
        }
        return worst;
    }

    private int first(int section) {
        return (int) ((long) section * count / sections);
    }
}
