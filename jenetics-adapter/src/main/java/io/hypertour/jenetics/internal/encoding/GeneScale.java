package io.hypertour.jenetics.internal.encoding;

import io.jenetics.BitGene;
import io.jenetics.CharacterGene;
import io.jenetics.Gene;
import io.jenetics.NumericGene;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** Numbers the values of a gene that is no part of a permutation, from 0 to levels − 1. */
record GeneScale(int levels, IntFunction<Gene<?, ?>> gene, ToIntFunction<Gene<?, ?>> level) {

    /** A real or very wide range is searched in this many equal steps. */
    private static final int MOST_LEVELS = 1 << 30;

    static GeneScale of(Gene<?, ?> sample) {
        if (sample instanceof BitGene) {
            return new GeneScale(2, level -> BitGene.of(level == 1), gene -> ((BitGene) gene).bit() ? 1 : 0);
        }
        if (sample instanceof CharacterGene letter) {
            String letters = letter.validChars().toString();
            return new GeneScale(
                    letters.length(),
                    level -> letter.newInstance(letters.charAt(level)),
                    gene -> letters.indexOf(((CharacterGene) gene).charValue()));
        }
        if (sample instanceof NumericGene<?, ?> number) {
            return of(number);
        }
        throw new IllegalArgumentException("The genotype has a gene of the type "
                + sample.getClass().getName()
                + ", but beside permutations only numbers, bits and characters are searched. Maybe encode the choice"
                + " as an IntegerChromosome, or use ChoiceFunctionAlterer, which takes any gene.");
    }

    private static GeneScale of(NumericGene<?, ?> sample) {
        Number min = sample.min();
        Number max = sample.max();
        double range = max.doubleValue() - min.doubleValue();
        if ((min instanceof Integer || min instanceof Long) && range < MOST_LEVELS) {
            return new GeneScale(
                    (int) (max.longValue() - min.longValue()),
                    level -> sample.newInstance((Number) (min.longValue() + level)),
                    gene -> (int) (((NumericGene<?, ?>) gene).longValue() - min.longValue()));
        }
        double step = max.doubleValue() / MOST_LEVELS - min.doubleValue() / MOST_LEVELS;
        return new GeneScale(
                MOST_LEVELS,
                level -> sample.newInstance((Number) (min.doubleValue() + level * step)),
                gene -> (int) Math.min(
                        MOST_LEVELS - 1, (((NumericGene<?, ?>) gene).doubleValue() - min.doubleValue()) / step));
    }
}
