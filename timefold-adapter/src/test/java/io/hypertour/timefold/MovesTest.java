package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.AcceptorType;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.hypertour.routing.learn.ScoreGain;
import io.hypertour.routing.plan.PlanScore;
import io.hypertour.routing.search.MoveChooser;
import io.hypertour.selection.Usage;
import io.hypertour.timefold.bridge.AbstractSelector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MovesTest {
    private static final ThreadLocal<MoveChooser> CHOOSER = new ThreadLocal<>();

    private static Shadowed search(SolverConfig config, LocalSearchPhaseConfig phase, Shadowed day) {
        return SetUp.run(config.withPhases(phase), day);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"RRS", "RI", "RIS", "RS", "RSS", "SS", "RRIS", "RRSS", "RSIS", "RSSS", "TAILS", "LK", "REINSERT"
            })
    void eachKindImprovesAPlanOnItsOwn(String kind) {
        Shadowed day = Shadowed.dealt(2, 16);

        Shadowed solved = search(Shadowed.config(), SetUp.localSearch(SetUp.HYPERTOUR.moveSelector(kind), 40), day);

        assertThat(solved.served()).isEqualTo(World.ids(16));
        assertThat(solved.distance()).isLessThan(day.distance());
        boolean stayed = solved.routes().get(0).stream()
                .sorted()
                .toList()
                .equals(day.routes().get(0));
        assertThat(stayed).isEqualTo(List.of("RRS", "SS", "LK").contains(kind));
    }

    @Test
    void assignsAndReplacesOptionalStops() {
        Selective day = new Selective();
        day.bikes = World.vans(1, 1, Selective.Bike::new);
        day.parcels = World.jobs(8, 1, Selective.Parcel::new);
        long nearest = day.parcels.stream()
                .mapToLong(parcel -> World.out(day.bikes.get(0), parcel))
                .min()
                .orElseThrow();

        Selective solved = SetUp.run(
                Selective.config().withPhases(SetUp.localSearch(SetUp.HYPERTOUR.moveSelector("ASSIGN"), 200)), day);

        assertThat(solved.score).isEqualTo(HardMediumSoftScore.of(0, -7, -2 * nearest));
    }

    static Stream<LocalSearchAcceptorConfig> acceptors() {
        return Stream.of(
                new LocalSearchAcceptorConfig().withEntityTabuSize(1),
                new LocalSearchAcceptorConfig().withValueTabuSize(2),
                new LocalSearchAcceptorConfig().withMoveTabuSize(5),
                new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature("0hard/50soft"),
                new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.GREAT_DELUGE)),
                new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING)));
    }

    @ParameterizedTest
    @MethodSource("acceptors")
    void worksInAUnionUnderAnyAcceptor(LocalSearchAcceptorConfig acceptor) {
        Shadowed day = Shadowed.dealt(4, 16);
        UnionMoveSelectorConfig union = new UnionMoveSelectorConfig()
                .withMoveSelectors(SetUp.HYPERTOUR.moveSelector(), new ListChangeMoveSelectorConfig());

        Shadowed solved = search(
                Shadowed.config(),
                SetUp.localSearch(union, 150)
                        .withAcceptorConfig(acceptor)
                        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(5)),
                day);

        assertThat(solved.served()).isEqualTo(World.ids(16));
        assertThat(solved.distance()).isLessThan(day.distance());
    }

    @Test
    void aimedMovesBeatUniformOnes() {
        SolverConfig config = Shadowed.config().withEnvironmentMode(EnvironmentMode.PHASE_ASSERT);
        Shadowed built = SetUp.run(config.withPhases(SetUp.HYPERTOUR.construction()), Shadowed.of(30, 12, 300, 2));
        Function<MoveIteratorFactoryConfig, Long> gain = selector -> built.distance()
                - search(
                                config,
                                SetUp.localSearch(selector, 5_000).withLocalSearchType(LocalSearchType.HILL_CLIMBING),
                                built)
                        .distance();
        MoveIteratorFactoryConfig uniform = new MoveIteratorFactoryConfig()
                .withMoveIteratorFactoryClass(HypertourMoves.class)
                .withMoveIteratorFactoryCustomProperties(Map.of("moves", "RS,TAILS"));

        assertThat(gain.apply(SetUp.HYPERTOUR.moveSelector("RS", "TAILS"))).isGreaterThan(2 * gain.apply(uniform));
    }

    @Test
    void learnsTheSameInEveryEnvironmentMode() {
        Set<List<Long>> lessons = new HashSet<>();
        for (EnvironmentMode mode : EnvironmentMode.values()) {
            search(
                    Shadowed.config().withEnvironmentMode(mode).withRandomSeed(1L),
                    SetUp.localSearch(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(Spy.class), 150),
                    Shadowed.dealt(3, 18));
            Usage usage = CHOOSER.get().usage();
            List<Long> lesson = new ArrayList<>();
            long improvements = 0;
            for (int kind = 0; kind < usage.names().size(); kind++) {
                lesson.addAll(List.of(usage.selections(kind), usage.improvements(kind)));
                improvements += usage.improvements(kind);
            }
            assertThat(improvements).isPositive();
            lessons.add(lesson);
        }
        assertThat(lessons).hasSize(1);
    }

    @Test
    void anyHardGainOutweighsAnySoftGain() {
        ScoreGain gain = new ScoreGain(2);
        PlanScore before = score(-1_000_000, -1_000_000_000);
        gain.of(before, score(0, 0));

        assertThat(gain.of(before, score(-999_999, -2_000_000_000)))
                .isGreaterThan(gain.of(before, score(-1_000_000, 0)));
        assertThat(gain.of(before, score(-1_000_001, 0))).isZero();
    }

    private static PlanScore score(long hard, long soft) {
        return new PlanScore(HardSoftScore.of(hard, soft), new double[] {hard, soft}, 1, 0);
    }

    /** Hands out the statistics of a selector that Timefold instantiates. */
    public static class Spy extends AbstractSelector<Shadowed> {
        public Spy() {
            super(working -> {
                MoveSettings settings = new MoveSettings();
                settings.distances = DistanceSupplier.ofClass(World.Travel.class);
                CHOOSER.set(settings.chooser(working));
                return CHOOSER.get();
            });
        }
    }
}
