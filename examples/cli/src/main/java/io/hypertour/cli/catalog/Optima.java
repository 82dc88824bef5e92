package io.hypertour.cli.catalog;

import io.hypertour.cli.engine.Instance;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * Published optimal lengths, for display only.
 *
 * <p>An instance is recognised by its {@linkplain Instance#fingerprint() content}, never by its name: a renamed file
 * keeps its optimum, while a moved city, an added fixed edge or another distance function has none.
 */
public final class Optima {

    private Optima() {}

    /** Returns the optimal length of an instance, or for a vehicle problem the best known, if it is published. */
    public static OptionalDouble of(Instance instance) {
        String key = instance.fingerprint() + '\t';
        try (InputStream table = Objects.requireNonNull(Optima.class.getResourceAsStream("optima.tsv"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(row -> row.startsWith(key))
                    .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf('\t') + 1)))
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns by how many percent a length exceeds the optimum. */
    public static double gap(double length, double optimum) {
        return 100 * (length - optimum) / optimum;
    }
}
