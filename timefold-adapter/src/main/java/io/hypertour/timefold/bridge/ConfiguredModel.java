package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.util.List;
import java.util.stream.Stream;

/**
 * The variables of the model that a configuration names, read from its annotations. Outside a solver, Timefold's
 * meta-model cannot reach the methods of a model on the module path.
 */
public final class ConfiguredModel {
    private final List<Class<?>> entities;

    /** Fails unless the model has a list variable. */
    public ConfiguredModel(SolverConfig config) {
        Class<?> solutionClass = config.getSolutionClass();
        List<Class<?>> entityClasses = config.getEntityClassList();
        if (solutionClass == null || entityClasses == null) {
            throw new IllegalArgumentException("The solverConfig lacks its solutionClass (%s) or entity classes (%s). "
                            .formatted(solutionClass, entityClasses)
                    + "Maybe set them before calling applyTo.");
        }
        // Timefold takes an entity's ancestors in without their being listed.
        entities = entityClasses.stream()
                .flatMap(listed -> Reflection.lineage(listed)
                        .filter(type -> type == listed || type.isAnnotationPresent(PlanningEntity.class)))
                .distinct()
                .toList();
        if (entities.stream().noneMatch(entity -> has(entity, PlanningListVariable.class))) {
            throw noListVariable(solutionClass);
        }
    }

    static IllegalArgumentException noListVariable(Class<?> solutionClass) {
        return new IllegalArgumentException(("The solution class (%s) has no @PlanningListVariable, which is all that "
                        + "Hypertour changes. Maybe model each route as a list of stops on its vehicle.")
                .formatted(solutionClass.getName()));
    }

    /** Returns the entity classes that have a basic variable. */
    public List<Class<?>> withBasicVariables() {
        return entities.stream()
                .filter(entity -> has(entity, PlanningVariable.class))
                .toList();
    }

    private static boolean has(Class<?> entity, Class<? extends Annotation> variable) {
        return Reflection.lineage(entity)
                .flatMap(type -> Stream.<AccessibleObject>concat(
                        Stream.of(type.getDeclaredFields()), Stream.of(type.getDeclaredMethods())))
                .anyMatch(member -> member.isAnnotationPresent(variable));
    }
}
