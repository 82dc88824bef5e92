package io.hypertour.jenetics.internal.encoding;

import io.jenetics.util.ISeq;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognises alleles that were serialised and read back, even if they have no {@code equals}, as arrays have not. */
public final class Alleles {

    private Alleles() {}

    public static boolean areSame(ISeq<?> first, ISeq<?> second) {
        return first.equals(second) || (first.length() == second.length() && isCopy(first.toArray(), second.toArray()));
    }

    /** Returns the position of an allele or else of its copy, or −1. */
    static <A> int indexOf(ISeq<A> alleles, A allele) {
        int index = alleles.indexOf(allele);
        return index >= 0 ? index : alleles.indexWhere(other -> isCopy(allele, other));
    }

    private static boolean isCopy(@Nullable Object first, @Nullable Object second) {
        return Objects.deepEquals(first, second)
                || serialise(first)
                        .flatMap(bytes -> serialise(second).filter(others -> Arrays.equals(bytes, others)))
                        .isPresent();
    }

    /** Empty if the object cannot be serialised, and so is no copy of anything. */
    private static Optional<byte[]> serialise(@Nullable Object object) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        } catch (IOException e) {
            return Optional.empty();
        }
        return Optional.of(bytes.toByteArray());
    }
}
