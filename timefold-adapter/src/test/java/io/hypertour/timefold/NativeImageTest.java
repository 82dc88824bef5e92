package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.hypertour.timefold.bridge.CommandCall;
import io.hypertour.timefold.bridge.phase.ConfiguredTermination;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What can be checked without building an image: the metadata, and the phase with and without reflection. */
@Timeout(120)
class NativeImageTest {
    private static final String IMAGE_CODE = "org.graalvm.nativeimage.imagecode";
    private static final String METADATA =
            "/META-INF/native-image/io.hypertour/hypertour-timefold-adapter/reachability-metadata.json";
    private static final Path BRIDGE = Path.of(
            System.getProperty("hypertour.root", ".."), "timefold-adapter/src/main/java/io/hypertour/timefold/bridge");
    private static final Pattern REFLECTED =
            Pattern.compile("(?:\\bread|\\bmethod|\\bnumber)\\([^\";]*\"(\\w+)\"|\\), \"(\\w+)\", List");

    @Test
    void theMetadataListsJustTheMembersThatTheBridgeReflectsOn() throws IOException, ClassNotFoundException {
        Set<String> reflected = new HashSet<>();
        try (Stream<Path> files = Files.walk(BRIDGE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                REFLECTED
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> reflected.add(match.group(match.group(1) == null ? 2 : 1)));
            }
        }
        JsonNode metadata;
        try (InputStream file = Hypertour.class.getResourceAsStream(METADATA)) {
            metadata = new ObjectMapper().readTree(file);
        }

        assertThat(metadata.findValuesAsText("name")).hasSameElementsAs(reflected);
        for (JsonNode entry : metadata.get("reflection")) {
            String name = entry.get("type").isObject()
                    ? entry.at("/type/lambda/declaringClass").asText()
                    : entry.get("type").asText();
            boolean onlyInTimefold2 = name.endsWith(".DefaultPhaseCommandContext");
            if (!onlyInTimefold2
                    || Solver.class.getPackage().getImplementationVersion().startsWith("2")) {
                Class<?> type = Class.forName(name);
                assertThat(Stream.<Member>concat(
                                        Stream.of(type.getDeclaredFields()), Stream.of(type.getDeclaredMethods()))
                                .map(Member::getName))
                        .containsAll(entry.findValuesAsText("name"));
            }
        }
    }

    private static List<Shadowed> published(SolverConfig config) {
        Solver<Shadowed> solver = SolverFactory.<Shadowed>create(config).buildSolver();
        List<Shadowed> published = new ArrayList<>();
        solver.addEventListener(event -> published.add(event.getNewBestSolution()));
        solver.solve(Shadowed.of(12, 12, 120, 3));
        return published;
    }

    /** Returns the configuration with a phase of so many commands that cannot find the phase by reflection. */
    private static SolverConfig closed(SolverConfig config, int commands, Long iterations) {
        PhaseSettings settings = new PhaseSettings();
        settings.distances = DistanceSupplier.ofClass(World.Travel.class);
        settings.configured = new ConfiguredTermination(config, false);
        settings.commands = commands;
        settings.iterationLimit = iterations;
        PhaseCommand<Shadowed> command = SetUp.command(call ->
                PhaseRun.command(new CommandCall<>(call.director(), call.terminated(), "no context"), settings));
        return config.withPhases(
                new CustomPhaseConfig().withCustomPhaseCommandList(Collections.nCopies(commands, command)));
    }

    @Test
    void withoutReflectionItSaysOnceWhatIsLostAndPublishesBetweenCommands() {
        List<List<Integer>> usual =
                World.last(published(SetUp.AUTO.applyTo(Shadowed.unasserted()))).routes();
        try (CapturedLog log = new CapturedLog()) {
            List<Shadowed> many = published(closed(Shadowed.unasserted(), 16, 40L));
            List<Shadowed> one = published(closed(Shadowed.unasserted(), 1, 40L));
            TerminationConfig unimproved = new TerminationConfig().withUnimprovedMillisecondsSpentLimit(20L);
            List<Shadowed> timed =
                    published(closed(Shadowed.unasserted().withTerminationConfig(unimproved), 1, Long.MAX_VALUE - 1));

            assertThat(many).hasSizeGreaterThan(3);
            assertThat(World.last(many).routes()).isEqualTo(usual);
            assertThat(one).singleElement().extracting(Shadowed::routes).isEqualTo(usual);
            assertThat(World.last(timed).served()).isEqualTo(World.ids(120));
            assertThat(log.lines)
                    .filteredOn(line -> line.startsWith("WARN"))
                    .singleElement()
                    .asString()
                    .contains(
                            "by reflection", "isPhaseTerminated", "publishes", "consumer", "move evaluations", "Maybe");
        }
    }

    @Test
    void anImageGetsManyCommandsAndTheSamePlan() {
        SolverConfig inImage;
        System.setProperty(IMAGE_CODE, "runtime");
        try {
            inImage = SetUp.AUTO.applyTo(Shadowed.unasserted());
        } finally {
            System.clearProperty(IMAGE_CODE);
        }

        assertThat(((CustomPhaseConfig) inImage.getPhaseConfigList().get(0)).getCustomPhaseCommandList())
                .hasSizeGreaterThan(100);
        assertThat(World.last(published(inImage)).routes())
                .isEqualTo(World.last(published(SetUp.AUTO.applyTo(Shadowed.unasserted())))
                        .routes());
    }
}
