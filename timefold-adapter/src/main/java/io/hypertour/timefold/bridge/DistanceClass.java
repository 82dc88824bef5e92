package io.hypertour.timefold.bridge;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;

/** Loads, checks and instantiates the user's distance class. */
public final class DistanceClass {
    private DistanceClass() {}

    public static Class<?> named(String name) {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), DistanceClass.class.getClassLoader());
        try {
            return Class.forName(name.strip(), true, loader);
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(
                    "The distanceClass (%s) was not found. Maybe add its package, and write a nested class as Outer$Inner."
                            .formatted(name),
                    e);
        }
    }

    public static Object instantiate(Class<?> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(
                    "The constructor of the distanceClass (%s) failed (%s). Maybe pass an instance in its place."
                            .formatted(type.getName(), e.getCause()),
                    e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    ("The distanceClass (%s) cannot be instantiated. "
                                    + "Maybe make it a public (static) class with a public constructor without arguments%s.")
                            .formatted(type.getName(), type.getModule().isNamed() ? ", and export its package" : ""),
                    e);
        }
    }

    /** Returns whether a class may have its own version of a default method. A native image may not know its methods. */
    public static boolean overrides(Class<?> type, Class<?> contract, String name, int parameterCount) {
        return Arrays.stream(type.getMethods())
                .noneMatch(method -> method.getName().equals(name)
                        && method.getParameterCount() == parameterCount
                        && method.getDeclaringClass() == contract);
    }

    /** Fails unless the class takes this vehicle and this stop. */
    public static void requireFit(Class<?> type, Object vehicle, Object stop) {
        Method[] declared = Arrays.stream(type.getMethods())
                .filter(method ->
                        method.getName().equals("fromDepot") && method.getParameterCount() == 2 && !method.isBridge())
                .toArray(Method[]::new);
        if (declared.length > 0
                && Arrays.stream(declared)
                        .map(Method::getParameterTypes)
                        .noneMatch(types -> types[0].isInstance(vehicle) && types[1].isInstance(stop))) {
            throw new IllegalArgumentException(
                    "The distanceClass (%s) does not fit the list variable. Maybe implement RouteDistance<%s, %s>."
                            .formatted(
                                    type.getName(),
                                    vehicle.getClass().getSimpleName(),
                                    stop.getClass().getSimpleName()));
        }
    }
}
