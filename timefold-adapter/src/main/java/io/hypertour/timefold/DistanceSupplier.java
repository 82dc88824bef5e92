package io.hypertour.timefold;

import ai.timefold.solver.core.impl.heuristic.selector.common.nearby.NearbyDistanceMeter;
import io.hypertour.timefold.bridge.DistanceClass;
import java.lang.ref.WeakReference;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * Where the user's distances come from: a class or an instance, of {@link RouteDistance} or {@link NearbyDistanceMeter}.
 *
 * @param name the value of the property {@code distanceClass}
 */
record DistanceSupplier(String name, Supplier<Object> instances) {
    private static final String INSTANCE = "an instance of ";

    /**
     * Timefold passes only strings to a move selector, but passes on the very objects that it was given. So a source is
     * found by the identity of a string, for as long as a configuration holds that string.
     */
    private static final Queue<Handle> HANDLES = new ConcurrentLinkedQueue<>();

    private record Handle(WeakReference<String> property, DistanceSupplier source) {}

    /** Fails unless the class can be instantiated. */
    static DistanceSupplier ofClass(Class<?> type) {
        if (!RouteDistance.class.isAssignableFrom(type) && !NearbyDistanceMeter.class.isAssignableFrom(type)) {
            throw new IllegalArgumentException(
                    "The distanceClass (%s) is not a RouteDistance or a NearbyDistanceMeter. Maybe implement %s."
                            .formatted(type.getName(), RouteDistance.class.getName()));
        }
        DistanceClass.instantiate(type);
        return new DistanceSupplier(type.getName(), () -> DistanceClass.instantiate(type));
    }

    static DistanceSupplier ofInstance(Object distances) {
        return new DistanceSupplier(INSTANCE + distances.getClass().getName(), () -> distances);
    }

    /** Takes what {@link #asProperty} has returned, or the name of a class. */
    static DistanceSupplier ofProperty(String property) {
        for (Handle handle : HANDLES) {
            if (handle.property.refersTo(property)) {
                return handle.source;
            }
        }
        if (property.startsWith(INSTANCE)) {
            throw new IllegalArgumentException(("The distanceClass (%s) was lost when the configuration was written as "
                            + "text. Maybe add the move selector after the configuration is read.")
                    .formatted(property));
        }
        return ofClass(DistanceClass.named(property));
    }

    /** Returns a value for {@code distanceClass} that leads back to this source, whatever the class loader. */
    String asProperty() {
        HANDLES.removeIf(handle -> handle.property.refersTo(null));
        String property = String.valueOf(name.toCharArray());
        HANDLES.add(new Handle(new WeakReference<>(property), this));
        return property;
    }
}
