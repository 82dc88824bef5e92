package io.hypertour.jenetics;

import io.jenetics.util.RandomRegistry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Runs each test with a freshly seeded registry. */
abstract class SeededTest {

    @BeforeEach
    void seedRegistry() {
        Fixtures.seed(1);
    }

    @AfterEach
    void resetRegistry() {
        RandomRegistry.reset();
    }
}
