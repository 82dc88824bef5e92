package io.hypertour.frameworks.springboot;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.timefold.Hypertour;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.stereotype.Component;

/** Changes the configuration that the starter builds. A solver bean of your own would switch the starter off. */
@Component
record WithHypertour(ObjectProvider<DrivingTime> time) implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof SolverConfig config
                ? Hypertour.using(time.getObject()).applyTo(config)
                : bean;
    }
}
