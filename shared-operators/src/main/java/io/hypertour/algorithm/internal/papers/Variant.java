package io.hypertour.algorithm.internal.papers;

import io.hypertour.algorithm.internal.parameter.NamedValues;
import io.hypertour.algorithm.internal.parameter.Parameter;
import io.hypertour.algorithm.internal.parameter.Parameters;

/** Whether an algorithm keeps our changes or follows its paper wherever the paper is specific. */
public enum Variant {
    STANDARD,
    PAPER;

    public static final Parameter<Variant> PARAMETER = Parameter.part(
            "variant",
            "standard",
            new NamedValues<Variant>().and("standard", STANDARD).and("paper", PAPER));

    public static boolean isPaper(Parameters parameters) {
        return parameters.get(PARAMETER) == PAPER;
    }
}
