package io.hypertour.timefold.bridge;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.stream.Stream;

/** Reaches private members of Timefold's objects. The jar's metadata for native images must list each of them. */
public final class Reflection {
    private Reflection() {}

    /** Returns the value of a field that the object's class declares or inherits. */
    public static Object read(Object owner, String name) throws ReflectiveOperationException {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    return opened(field).get(owner);
                }
            }
        }
        throw new NoSuchFieldException(owner.getClass().getName() + "." + name);
    }

    /** Returns the same, if it has the type that the caller expects. */
    public static <T> T read(Object owner, String name, Class<T> type) throws ReflectiveOperationException {
        Object value = read(owner, name);
        if (!type.isInstance(value)) {
            throw new NoSuchFieldException(owner.getClass().getName() + "." + name + " of " + type);
        }
        return type.cast(value);
    }

    public static Method method(Object owner, String name, Class<?>... parameters) throws ReflectiveOperationException {
        return opened(owner.getClass().getDeclaredMethod(name, parameters));
    }

    /** Returns a type after all that it extends or implements. */
    static Stream<Class<?>> lineage(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(parents.flatMap(Reflection::lineage), Stream.of(type));
    }

    private static <T extends AccessibleObject> T opened(T member) throws IllegalAccessException {
        try {
            member.setAccessible(true);
            return member;
        } catch (InaccessibleObjectException e) {
            throw new IllegalAccessException(e.getMessage());
        }
    }
}
