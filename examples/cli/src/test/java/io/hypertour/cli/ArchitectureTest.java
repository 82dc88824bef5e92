package io.hypertour.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.impl.heuristic.selector.common.nearby.NearbyDistanceMeter;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The direction of dependencies. It is tested here because this module sees all the others. */
class ArchitectureTest {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.hypertour");

    /** The search packages of shared-operators, lowest first. */
    private static final List<String> LAYERS = Stream.of(
                    "problem",
                    "tour",
                    "operator",
                    "selection",
                    "construction",
                    "localsearch",
                    "annealing",
                    "algorithm",
                    "routing")
            .map(name -> "io.hypertour." + name + "..")
            .toList();

    private static final String TSPLIB = "io.hypertour.tsplib..";
    private static final String FILE_SYNTAX = "io.hypertour.tsplib.internal";
    private static final String JENETICS = "io.hypertour.jenetics..";
    private static final String TIMEFOLD = "io.hypertour.timefold..";
    private static final String BRIDGE = "io.hypertour.timefold.bridge..";
    private static final String CLI = "io.hypertour.cli..";

    @Test
    void eachSearchPackageUsesOnlyThoseBelowIt() {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            usesOnly(LAYERS.get(layer), LAYERS.subList(0, layer));
        }
        usesOnly(TSPLIB, LAYERS.subList(0, 1));
    }

    @Test
    void theSearchesKnowNoPublicAlgorithmAndOnlyAutoUsesOthers() {
        String base = "io.hypertour.algorithm.internal";
        List<String> shared = new ArrayList<>(LAYERS.subList(0, LAYERS.indexOf("io.hypertour.algorithm..")));
        usesOnly(base, shared);
        usesOnly(base + ".parameter", shared);
        shared.addAll(List.of(base, base + ".parameter"));
        for (String search : List.of(".papers", ".chainedlk", ".eax")) {
            usesOnly(base + search, shared);
        }
        usesOnly(base + ".auto", shared, base + ".eax");
    }

    @Test
    void eachAdapterUsesOnlyTheSearchAndItsOwnFramework() {
        usesOnly(JENETICS, LAYERS.subList(0, LAYERS.size() - 1), "io.jenetics..");
        usesOnly(TIMEFOLD, LAYERS, "ai.timefold..", "org.slf4j..");
    }

    @Test
    void everyClassIsInAPackageThatTheseRulesCover() {
        classes()
                .should(be(resideInAnyPackage(LAYERS.toArray(String[]::new))
                        .or(resideInAnyPackage(TSPLIB, JENETICS, TIMEFOLD, CLI))))
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.hypertour.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void adaptersAndCommandsUseOnlyExportedPackages() {
        for (String module : List.of(JENETICS, TIMEFOLD, CLI)) {
            noClasses()
                    .that()
                    .resideInAPackage(module)
                    .should()
                    .dependOnClassesThat(resideInAnyPackage("io.hypertour..internal..", "io.hypertour.tour..")
                            .and(not(resideInAnyPackage(module, FILE_SYNTAX))))
                    .check(CLASSES);
        }
    }

    @Test
    void eachRoutingPackageUsesOnlyThoseBelowIt() {
        List<String> below = new ArrayList<>(LAYERS.subList(0, LAYERS.size() - 1));
        for (String name : List.of("plan", "learn", "move", "reinsert", "construct", "surrogate", "search")) {
            usesOnly("io.hypertour.routing." + name, below);
            below.add("io.hypertour.routing." + name);
        }
    }

    @Test
    void onlyTheTimefoldAdapterUsesTheRoutingSearchAndTheBridge() {
        classes()
                .that()
                .resideInAnyPackage("io.hypertour.routing..", BRIDGE)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage("io.hypertour.routing..", TIMEFOLD)
                .check(CLASSES);
    }

    /** The one exception is an interface that Timefold has its users implement. */
    @Test
    void onlyTheBridgeUsesTimefoldsInternalsAndReflection() {
        noClasses()
                .that(resideInAPackage(TIMEFOLD).and(not(resideInAPackage(BRIDGE))))
                .should()
                .dependOnClassesThat(resideInAnyPackage("ai.timefold..impl..", "java.lang.reflect..")
                        .and(not(belongToAnyOf(NearbyDistanceMeter.class))))
                .check(CLASSES);
    }

    @Test
    void noPackageIsLargeAndNoTwoClassesShareAName() {
        List<JavaClass> files = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"))
                .toList();
        assertThat(files.stream().collect(groupingBy(JavaClass::getPackageName, counting())))
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(27));
        assertThat(files).extracting(JavaClass::getSimpleName).doesNotHaveDuplicates();
    }

    @Test
    void theJeneticsAdapterAvoidsThatFrameworksInternals() {
        noClasses()
                .that()
                .resideInAPackage(JENETICS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.jenetics.internal..")
                .check(CLASSES);
    }

    @Test
    void noEngineCanSeeThePublishedOptima() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "io.hypertour.cli.engine..", "io.hypertour.cli.jenetics..", "io.hypertour.cli.timefold..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.hypertour.cli.catalog..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandsUseWhatReadsAndWritesPlansOrMakesInstances() {
        for (String name : List.of("route", "export", "generate")) {
            String own = "io.hypertour.cli." + name;
            classes()
                    .that()
                    .resideInAPackage(own)
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAnyPackage(own, "io.hypertour.cli", "io.hypertour.cli.bench")
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheReadersOfFilesUseTheHiddenFileSyntax() {
        classes()
                .that()
                .resideInAPackage(FILE_SYNTAX)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(
                        TSPLIB,
                        "io.hypertour.cli.input",
                        "io.hypertour.cli.document",
                        "io.hypertour.cli.vehicle",
                        "io.hypertour.cli.catalog")
                .check(CLASSES);
    }

    @Test
    void vehicleInstancesKnowNoFramework() {
        usesOnly(
                "io.hypertour.cli.vehicle",
                List.of("io.hypertour.cli.engine", "io.hypertour.cli.input", LAYERS.get(0), FILE_SYNTAX));
    }

    @Test
    void theReadersOfSheetsKnowNoCommandAndNoSearch() {
        usesOnly(
                "io.hypertour.cli.input..",
                List.of("io.hypertour.cli.engine..", LAYERS.get(0), TSPLIB),
                "de.siegmar.fastcsv..",
                "picocli..");
        usesOnly(
                "io.hypertour.cli.document",
                List.of("io.hypertour.cli.engine", "io.hypertour.cli.input", FILE_SYNTAX),
                "javax.xml.stream..",
                "com.fasterxml.jackson..",
                "org.apache.commons.compress..",
                "org.dhatim.fastexcel..");
    }

    private static void usesOnly(String user, List<String> ours, String... foreign) {
        List<String> allowed = new ArrayList<>(List.of(user, "java..", "org.jspecify.."));
        allowed.addAll(ours);
        allowed.addAll(List.of(foreign));
        classes()
                .that()
                .resideInAPackage(user)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(CLASSES);
    }
}
