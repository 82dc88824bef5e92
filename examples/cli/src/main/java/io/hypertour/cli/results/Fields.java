package io.hypertour.cli.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A JSON value read strictly: a missing or mistyped field is an error that names it, never a zero. */
record Fields(String name, JsonNode node) {
    Fields get(String field) {
        return new Fields(field, require(JsonNode::isObject, "an object").path(field));
    }

    Fields get(int index) {
        return new Fields(name, require(JsonNode::isArray, "an array").path(index));
    }

    private boolean isAbsent() {
        return node.isMissingNode() || node.isNull();
    }

    <T> @Nullable T optional(Function<Fields, T> read) {
        return isAbsent() ? null : read.apply(this);
    }

    String text() {
        return require(JsonNode::isTextual, "text").textValue();
    }

    String textOrEmpty() {
        return isAbsent() ? "" : text();
    }

    double number() {
        return require(n -> n.isNumber() && Double.isFinite(n.doubleValue()), "a number")
                .doubleValue();
    }

    long whole() {
        return require(n -> n.isIntegralNumber() && n.canConvertToLong(), "a whole number")
                .longValue();
    }

    int integer() {
        return require(JsonNode::isInt, "a whole number").intValue();
    }

    Ints ints() {
        return node.isTextual()
                ? Ints.unpack(text())
                : Ints.of(list(Fields::integer).stream().mapToInt(i -> i).toArray());
    }

    <T> List<T> list(Function<Fields, T> read) {
        List<T> values = new ArrayList<>();
        if (!isAbsent()) {
            require(JsonNode::isArray, "an array").forEach(value -> values.add(read.apply(new Fields(name, value))));
        }
        return values;
    }

    <T> Map<String, T> map(Function<Fields, T> read) {
        Map<String, T> values = new LinkedHashMap<>();
        if (!isAbsent()) {
            require(JsonNode::isObject, "an object")
                    .fieldNames()
                    .forEachRemaining(key -> values.put(key, read.apply(get(key))));
        }
        return values;
    }

    private JsonNode require(Predicate<JsonNode> test, String kind) {
        if (!test.test(node)) {
            throw new IllegalArgumentException("\"" + name + "\" is " + (isAbsent() ? "missing" : "not " + kind));
        }
        return node;
    }
}
