package io.hypertour.timefold;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import ai.timefold.solver.core.api.solver.Solver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other versions of Timefold are made of this one, by changing its version and a name in one class file. */
class TimefoldVersionTest {
    private static final String VERSION = Solver.class.getPackage().getImplementationVersion();
    private static final String LATER = VERSION.charAt(0) + ".99.0";

    /** Loads Timefold and the adapter anew. The edit gets a class's name and bytes, and returns null to remove it. */
    private static final class OtherTimefold extends ClassLoader {
        private final String version;
        private final BinaryOperator<String> edit;

        OtherTimefold(String version, BinaryOperator<String> edit) {
            super(TimefoldVersionTest.class.getClassLoader());
            this.version = version;
            this.edit = edit;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("ai.timefold.") && !name.startsWith("io.hypertour.timefold.")) {
                return super.loadClass(name, resolve);
            } else if (findLoadedClass(name) != null) {
                return findLoadedClass(name);
            }
            try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
                String bytes = file == null ? null : edit.apply(name, new String(file.readAllBytes(), ISO_8859_1));
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes.getBytes(ISO_8859_1), 0, bytes.length());
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }

        @Override
        public InputStream getResourceAsStream(String name) {
            return name.endsWith("pom.properties")
                    ? new ByteArrayInputStream(("version=" + version).getBytes(ISO_8859_1))
                    : super.getResourceAsStream(name);
        }

        Throwable failureOfUsing() {
            return catchThrowable(() -> loadClass(Hypertour.class.getName())
                    .getMethod("using", Class.class)
                    .invoke(null, loadClass(World.Travel.class.getName())));
        }
    }

    @Test
    void acceptsAnotherVersionWithTheSameInternals() {
        assertThat(new OtherTimefold(LATER, (name, bytes) -> bytes).failureOfUsing())
                .isNull();
    }

    @Test
    void namesTheArtifactForTheOtherLine() {
        boolean first = VERSION.startsWith("1");
        String other = first ? "2.2.0" : "1.32.0";

        assertThat(new OtherTimefold(other, (name, bytes) -> bytes).failureOfUsing())
                .cause()
                .hasMessageContainingAll(
                        "built for Timefold " + VERSION,
                        "runs with Timefold " + other,
                        "Maybe depend on io.hypertour:hypertour-timefold" + (first ? "" : "1") + "-adapter");
    }

    /** The first method is used only by the search on several threads, and the last is one that the adapter implements. */
    @ParameterizedTest
    @CsvSource({
        "SolutionDescriptor, visitAllEntities, SolutionDescriptor.visitAllEntities",
        "LocalSearchStepScope, , LocalSearchStepScope",
        "PhaseCommand, changeWorkingSolution, PhaseCommand.xhangeWorkingSolution"
    })
    void refusesOtherInternalsBeforeAnySolve(String type, String method, String named) {
        OtherTimefold other = new OtherTimefold(LATER, (name, bytes) -> {
            if (!name.endsWith("." + type)) {
                return bytes;
            }
            return method == null ? null : bytes.replace(method, "x" + method.substring(1));
        });

        assertThat(other.failureOfUsing())
                .cause()
                .hasMessageContainingAll("runs with Timefold " + LATER, named, "Maybe use Timefold " + VERSION);
        for (Class<?> inXml : new Class<?>[] {HypertourPhase.class, HypertourMoves.class}) {
            assertThat(catchThrowable(() -> Class.forName(inXml.getName(), true, other)))
                    .cause()
                    .hasMessageContaining(named);
        }
    }
}
