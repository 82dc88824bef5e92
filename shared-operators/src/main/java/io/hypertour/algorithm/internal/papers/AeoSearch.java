package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.parameter.Parameters;
import java.util.Arrays;

/** The search of {@code aeo}, artificial ecosystem optimisation on random keys. Equation numbers are the paper's. */
public final class AeoSearch extends PopulationSearch {

    static final double KEY_LIMIT = 1000;

    /** The keys of each member, which always decode to its order; null until its first iteration. */
    final double[][] keys;

    /** The keys as they were before the present generation, from which that is made. */
    private final double[][] parents;

    private final double[] bestKeys = new double[size];
    private final double[] draftKeys = new double[size];
    private final boolean lambdaForEachKey;

    /** One batch of new tours, each with the decoder that remembers its keys. */
    private final Individual[] drafts = new Individual[trials.batchSize()];

    private final RandomKeyDecoder[] decoders = new RandomKeyDecoder[drafts.length];
    private int keyed;

    /** The next new tour of the iteration, counted through both of its generations. */
    private int next;

    public AeoSearch(SearchInput input, Parameters parameters, int count) {
        super(input, parameters, count, 0);
        keys = new double[count][];
        parents = new double[count][];
        lambdaForEachKey = Variant.isPaper(parameters);
        Arrays.setAll(drafts, slot -> new Individual(size));
        Arrays.setAll(decoders, slot -> new RandomKeyDecoder(size));
    }

    @Override
    void begin() {
        next = 0;
    }

    /** No new tour of a generation depends on another, so they are made in batches. */
    @Override
    boolean advance() {
        if (keyed < count) {
            initialise(Math.min(drafts.length, count - keyed));
            return true;
        }
        if (next == 0) {
            System.arraycopy(keys[cheapest(0, count)], 0, bestKeys, 0, size);
            for (int i = 0; i < count; i++) {
                System.arraycopy(keys[i], 0, parents[i], 0, size);
            }
        }
        int from = next % count;
        int batch = Math.min(drafts.length, count - from);
        for (int slot = 0; slot < batch; slot++, next++) {
            if (next == 0) {
                produce();
            } else if (next < count) {
                consume(parents[from + slot]);
            } else {
                decompose(keys[from + slot]);
            }
            submit(slot);
        }
        trials.evaluate();
        for (int slot = 0; slot < batch; slot++) {
            Individual member = members.get(from + slot);
            if (TrialEvaluator.replaces(drafts[slot], member)) {
                member.copy(drafts[slot]);
                decoders[slot].handOut(member.order, keys[from + slot]);
            }
        }
        return next < 2 * count;
    }

    /** Equations 4 to 6 for the next members. Random keys handed out to a random order are again random keys. */
    private void initialise(int batch) {
        for (int slot = 0; slot < batch; slot++) {
            for (int city = 0; city < size; city++) {
                draftKeys[city] = randomKey();
            }
            decoders[slot].decode(draftKeys, drafts[slot].order);
            trials.polish(members.get(keyed + slot));
        }
        trials.evaluate();
        for (int slot = 0; slot < batch; slot++, keyed++) {
            keys[keyed] = new double[size];
            parents[keyed] = new double[size];
            decoders[slot].handOut(members.get(keyed).order, keys[keyed]);
        }
    }

    /** Equation 7: a blend of the best and random keys, ever closer to the best. */
    private void produce() {
        double a = (1 - schedule()) * random.nextDouble();
        for (int city = 0; city < size; city++) {
            draftKeys[city] = (1 - a) * bestKeys[city] + a * randomKey();
        }
    }

    /** Equations 8 to 10: a step away from the first member, a random one or a blend of the two. */
    private void consume(double[] own) {
        double theta = switch (random.nextInt(3)) {
            case 0 -> 1;
            case 1 -> 0;
            default -> random.nextDouble();
        };
        double lambda = 0.5 * random.nextGaussian() / random.nextGaussian();
        double[] first = parents[0];
        double[] other = parents[random.nextInt(count)];
        for (int city = 0; city < size; city++) {
            double away = theta * (own[city] - first[city]) + (1 - theta) * (own[city] - other[city]);
            draftKeys[city] = own[city] + lambda * away;
        }
    }

    /**
     * Equations 12 and 13: a point around the best. Once a member has the best one's order, one lambda for all keys
     * mostly gives that order again.
     */
    private void decompose(double[] own) {
        double lambda = random.nextGaussian();
        double theta = random.nextDouble();
        double beta1 = theta * random.nextDouble(1, 2) - 1;
        double beta2 = 2 * theta - 1;
        for (int city = 0; city < size; city++) {
            if (lambdaForEachKey && city > 0) {
                lambda = random.nextGaussian();
            }
            draftKeys[city] = bestKeys[city] + 3 * lambda * (beta1 * bestKeys[city] - beta2 * own[city]);
        }
    }

    /** Decodes the draft keys and improves their tour. */
    private void submit(int slot) {
        for (int city = 0; city < size; city++) {
            if (Double.isNaN(draftKeys[city]) || Math.abs(draftKeys[city]) > KEY_LIMIT) {
                draftKeys[city] = randomKey();
            }
        }
        decoders[slot].decode(draftKeys, drafts[slot].order);
        trials.submit(drafts[slot]);
        trials.polish(drafts[slot]);
    }

    private double randomKey() {
        return random.nextDouble(-KEY_LIMIT, KEY_LIMIT);
    }
}
