package io.hypertour.timefold.bridge;

import ai.timefold.solver.core.api.solver.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Checks that this artifact fits the Timefold that it runs with. It must load with any version of Timefold. */
public final class TimefoldVersion {
    private static final String UNKNOWN = "of unknown version";
    private static final int MOST_NAMED = 3;
    private static final String RUNNING = read();
    private static final @Nullable String MISFIT = misfit();

    private TimefoldVersion() {}

    /** Fails with both versions and the remedy, where a solve would end in a {@link LinkageError}. */
    public static void require() {
        if (MISFIT != null) {
            throw new IllegalStateException(MISFIT);
        }
    }

    /** Returns whether this is a native image, or its build. */
    public static boolean isNativeImage() {
        return System.getProperty("org.graalvm.nativeimage.imagecode") != null;
    }

    public static String running() {
        return RUNNING;
    }

    public static String builtFor() {
        return BuiltFor.VERSION;
    }

    /** Unlike the manifest, Maven's properties survive when a user's jar bundles Timefold. */
    private static String read() {
        Properties properties = new Properties();
        try (InputStream file = Solver.class.getResourceAsStream(
                "/META-INF/maven/ai.timefold.solver/timefold-solver-core/pom.properties")) {
            if (file != null) {
                properties.load(file);
            }
            return properties.getProperty("version", UNKNOWN);
        } catch (IOException e) {
            return UNKNOWN;
        }
    }

    private static @Nullable String misfit() {
        if (RUNNING.equals(BuiltFor.VERSION) || isNativeImage()) {
            return null;
        }
        String own = artifactFor(BuiltFor.VERSION);
        String versions = "The artifact (%s) is built for Timefold %s, but runs with Timefold %s"
                .formatted(own, BuiltFor.VERSION, RUNNING);
        if (RUNNING.matches("[12]\\..*") && !artifactFor(RUNNING).equals(own)) {
            return "%s. Maybe depend on %s instead.".formatted(versions, artifactFor(RUNNING));
        }
        List<String> missing = LinkageCheck.missingFrom("io.hypertour.timefold.Hypertour");
        return missing.isEmpty()
                ? null
                : "%s, whose internals differ (%s). Maybe use Timefold %s, or a Hypertour that is built for yours."
                        .formatted(
                                versions,
                                String.join(", ", missing.subList(0, Math.min(MOST_NAMED, missing.size()))),
                                BuiltFor.VERSION);
    }

    private static String artifactFor(String version) {
        return "io.hypertour:hypertour-timefold%s-adapter".formatted(version.startsWith("1.") ? "1" : "");
    }
}
