package io.hypertour.timefold.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what the adapter uses of Timefold and Timefold lacks. The JVM links each reference when it is first run, which may
 * be hours into a solve, so this class reads them all from the adapter's class files.
 */
final class LinkageCheck {
    private static final String ADAPTER = "io.hypertour.timefold.";
    private static final String TIMEFOLD = "ai.timefold.";

    private final Set<String> missing = new LinkedHashSet<>();

    private LinkageCheck() {}

    /** Returns the missing classes and members that this class of the adapter needs, directly or through others. */
    static List<String> missingFrom(String entry) {
        LinkageCheck check = new LinkageCheck();
        Set<String> seen = new HashSet<>(Set.of(entry));
        for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            String name = open.remove();
            try (InputStream file = LinkageCheck.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
                if (file != null) {
                    ConstantPool pool = new ConstantPool(file);
                    check.check(name, pool);
                    pool.classes().stream()
                            .filter(used -> used.startsWith(ADAPTER) && seen.add(used))
                            .forEach(open::add);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return List.copyOf(check.missing);
    }

    private void check(String name, ConstantPool pool) {
        for (String used : pool.classes()) {
            if (used.startsWith(TIMEFOLD)) {
                inspect(used, type -> {});
            }
        }
        for (ConstantPool.Member member : pool.members()) {
            if (member.owner().startsWith(TIMEFOLD)) {
                inspect(member.owner(), owner -> requireMember(owner, member));
            }
        }
        inspect(name, this::requireImplemented);
    }

    /** Loads a class and looks into it. Both fail if they come upon a class that is missing. */
    private void inspect(String name, Consumer<Class<?>> inspection) {
        try {
            inspection.accept(Class.forName(name, false, LinkageCheck.class.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError e) {
            missing.add(String.valueOf(e.getMessage()).replace('/', '.'));
        }
    }

    private void requireMember(Class<?> owner, ConstantPool.Member member) {
        if (!declares(Object.class, member) && Reflection.lineage(owner).noneMatch(type -> declares(type, member))) {
            missing.add(owner.getSimpleName() + "." + member.name());
        }
    }

    /** Notes each abstract method of Timefold's that a concrete class does not implement. */
    private void requireImplemented(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers()) || Reflection.lineage(type).noneMatch(LinkageCheck::isTimefolds)) {
            return;
        }
        List<Method> methods = Reflection.lineage(type)
                .flatMap(ancestor -> Stream.of(ancestor.getDeclaredMethods()))
                .toList();
        Set<String> implemented = methods.stream()
                .filter(method -> !Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + descriptor(method))
                .collect(Collectors.toSet());
        for (Method method : methods) {
            if (isTimefolds(method.getDeclaringClass())
                    && !implemented.contains(method.getName() + descriptor(method))) {
                missing.add(method.getDeclaringClass().getSimpleName() + "." + method.getName());
            }
        }
    }

    private static boolean declares(Class<?> type, ConstantPool.Member member) {
        Stream<String> methods = Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getName().equals(member.name()))
                .map(LinkageCheck::descriptor);
        Stream<String> constructors = Stream.of(type.getDeclaredConstructors())
                .filter(constructor -> member.name().equals("<init>"))
                .map(constructor -> MethodType.methodType(void.class, constructor.getParameterTypes())
                        .descriptorString());
        Stream<String> fields = Stream.of(type.getDeclaredFields())
                .filter(field -> field.getName().equals(member.name()))
                .map(field -> field.getType().descriptorString());
        return Stream.concat(methods, Stream.concat(constructors, fields)).anyMatch(member.descriptor()::equals);
    }

    private static String descriptor(Method method) {
        return MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                .descriptorString();
    }

    private static boolean isTimefolds(Class<?> type) {
        return type.getName().startsWith(TIMEFOLD);
    }
}
