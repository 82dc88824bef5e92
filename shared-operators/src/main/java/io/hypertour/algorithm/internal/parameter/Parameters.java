package io.hypertour.algorithm.internal.parameter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The name of an algorithm and the checked value of each of its parameters. Immutable. */
public final class Parameters {

    /** The value of a parameter, which was either set or is a default. */
    private record Setting<T>(Parameter<T> parameter, T value, boolean isSet) {
        Setting<T> parsed(String text, boolean set) {
            return new Setting<>(parameter, parameter.check(parameter.parse(text)), set);
        }

        String text() {
            return parameter.printer().apply(value);
        }
    }

    private final String algorithm;
    private final Map<String, Setting<?>> settings;

    private Parameters(String algorithm, Map<String, Setting<?>> settings) {
        this.algorithm = algorithm;
        this.settings = settings;
    }

    /** Returns the given parameters at their defaults. */
    public static Parameters of(String algorithm, Parameter<?>... parameters) {
        return new Parameters(algorithm, Map.of()).and(parameters);
    }

    /** Returns these parameters followed by more, at their defaults. */
    public Parameters and(Parameter<?>... parameters) {
        Parameters result = this;
        for (Parameter<?> parameter : parameters) {
            result = result.with(standard(parameter));
        }
        return result;
    }

    private static <T> Setting<T> standard(Parameter<T> parameter) {
        return new Setting<>(parameter, parameter.standard(), false);
    }

    public String algorithm() {
        return algorithm;
    }

    public Parameters renamed(String name) {
        return new Parameters(name, settings);
    }

    public <T> T get(Parameter<T> parameter) {
        return setting(parameter).value();
    }

    /** Returns a whole number, or the given one in place of "auto". */
    public int get(Parameter<Integer> parameter, int auto) {
        int value = get(parameter);
        return value == Parameter.AUTO ? auto : value;
    }

    public <T> Parameters with(Parameter<T> parameter, T value) {
        Parameter<T> own = setting(parameter).parameter();
        return with(new Setting<>(own, own.check(Objects.requireNonNull(value, own.name())), true));
    }

    public Parameters with(String name, String text) {
        return with(setting(name).parsed(text, true));
    }

    /** Returns these parameters with other defaults, by name. The rest return to their own; a value that was set stays. */
    public Parameters withDefaults(Map<String, String> texts) {
        Parameters result = this;
        for (Setting<?> setting : settings.values()) {
            if (!setting.isSet()) {
                String text = texts.get(setting.parameter().name());
                result = result.with(text == null ? standard(setting.parameter()) : setting.parsed(text, false));
            }
        }
        return result;
    }

    private Parameters with(Setting<?> setting) {
        Map<String, Setting<?>> changed = new LinkedHashMap<>(settings);
        changed.put(setting.parameter().name(), setting);
        return new Parameters(algorithm, changed);
    }

    public Map<String, String> asText() {
        Map<String, String> texts = new LinkedHashMap<>();
        settings.forEach((name, setting) -> texts.put(name, setting.text()));
        return Collections.unmodifiableMap(texts);
    }

    /** Finds a parameter by name, as algorithms give the shared ones their own defaults. */
    @SuppressWarnings("unchecked") // Parameters of one name have one type.
    private <T> Setting<T> setting(Parameter<T> parameter) {
        return (Setting<T>) setting(parameter.name());
    }

    private Setting<?> setting(String name) {
        Setting<?> setting = settings.get(name);
        if (setting == null) {
            throw new IllegalArgumentException("The algorithm %s has no parameter (%s). Maybe use one of %s."
                    .formatted(algorithm, name, String.join(", ", settings.keySet())));
        }
        return setting;
    }

    @Override
    public String toString() {
        return algorithm + asText();
    }
}
