package io.hypertour.jenetics.internal;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Attaches values to objects without keeping them alive. A {@code WeakHashMap} would not do for
 * genotypes, whose hash code takes time quadratic in their length. Thread-safe.
 */
public final class WeakIdentityMap<V> {

    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private final Map<Reference<?>, V> values = new HashMap<>();

    public synchronized void put(Object object, V value) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            values.remove(gone);
        }
        values.put(new IdentityKey(object, collected), value);
    }

    public synchronized @Nullable V get(Object object) {
        return values.get(new IdentityKey(object, null));
    }

    public synchronized void remove(Object object) {
        values.remove(new IdentityKey(object, null));
    }

    private static final class IdentityKey extends WeakReference<Object> {

        private final int hash;

        IdentityKey(Object object, @Nullable ReferenceQueue<Object> queue) {
            super(object, queue);
            hash = System.identityHashCode(object);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object object = get();
            return other == this || (object != null && other instanceof IdentityKey key && key.refersTo(object));
        }
    }
}
