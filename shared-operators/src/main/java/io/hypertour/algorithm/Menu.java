package io.hypertour.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Values that text can name, in any letter case. Immutable. */
final class Menu<T> {

    private final List<Map.Entry<String, T>> entries;

    Menu() {
        this(List.of());
    }

    private Menu(List<Map.Entry<String, T>> entries) {
        this.entries = entries;
    }

    Menu<T> and(String name, T value) {
        List<Map.Entry<String, T>> more = new ArrayList<>(entries);
        more.add(Map.entry(name, value));
        return new Menu<>(more);
    }

    T get(String name) {
        return entries.stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is not one of " + this + "."))
                .getValue();
    }

    /** Returns the name of a value, or the value's own text if it is not on the menu. */
    String nameOf(T value) {
        return entries.stream()
                .filter(entry -> entry.getValue().equals(value))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(value::toString);
    }

    @Override
    public String toString() {
        return entries.stream().map(Map.Entry::getKey).collect(Collectors.joining(", "));
    }
}
