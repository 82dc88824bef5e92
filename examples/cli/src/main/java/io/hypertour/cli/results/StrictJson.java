package io.hypertour.cli.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.util.List;
import java.util.Objects;

/** Jackson set up so that a missing or mistyped field is an error that names it, never a zero. */
final class StrictJson {
    static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
            .build();

    private StrictJson() {}

    /** Binds JSON to a record, or throws an {@link IllegalArgumentException} that says what is wrong with it. */
    static <T> T bind(JsonNode json, Class<T> type) {
        try {
            return MAPPER.treeToValue(json, type);
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof IllegalArgumentException refusal) {
                throw refusal;
            }
            String fault = e instanceof InvalidNullException
                    ? "missing"
                    : e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null
                            ? "not " + kind(mismatch.getTargetType())
                            : "out of range";
            throw new IllegalArgumentException("\"" + field(e) + "\" is " + fault, e);
        }
    }

    /** Jackson lets {@code 1e999} and {@code "NaN"} pass as numbers. */
    static double finite(String field, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("\"" + field + "\" is not a number");
        }
        return value;
    }

    private static String kind(Class<?> type) {
        if (type == Long.class || type == Integer.class || type == int.class) {
            return "a whole number";
        }
        if (type.isArray() || type == PackedInts.class) {
            return "an array of whole numbers";
        }
        if (type == Boolean.class) {
            return "true or false";
        }
        if (List.class.isAssignableFrom(type)) {
            return "an array";
        }
        return type == String.class ? "text" : type == Double.class ? "a number" : "an object";
    }

    private static String field(JsonProcessingException e) {
        return e instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(JsonMappingException.Reference::getFieldName)
                        .filter(Objects::nonNull)
                        .reduce("record", (outer, inner) -> inner)
                : "record";
    }
}
