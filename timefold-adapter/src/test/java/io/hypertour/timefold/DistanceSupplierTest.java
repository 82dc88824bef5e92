package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.heuristic.selector.common.nearby.NearbyDistanceMeter;
import io.hypertour.timefold.World.Job;
import io.hypertour.timefold.World.Van;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way to give distances must lead to the routes that the class {@link World.Travel} leads to. */
class DistanceSupplierTest {

    public static class Meter implements NearbyDistanceMeter<Job, Object> {
        @Override
        public double getNearbyDistance(Job from, Object to) {
            return to instanceof Van van ? World.home(van, from) : World.leg(from, (Job) to);
        }
    }

    private static List<List<Integer>> routes(SetUp setUp, Hypertour hypertour) {
        SolverConfig config =
                setUp.applyTo(Shadowed.unasserted(), hypertour, 300).copyConfig();
        return SetUp.run(config, Shadowed.of(4, 8, 25, 2)).routes();
    }

    private static String property(MoveIteratorFactoryConfig selector) {
        return selector.getMoveIteratorFactoryCustomProperties().get("distanceClass");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SELECTOR"})
    void takesInstancesAndMeters(SetUp setUp) {
        assertThat(routes(setUp, SetUp.HYPERTOUR))
                .isEqualTo(routes(setUp, Hypertour.using(new World.Travel() {})))
                .isEqualTo(routes(setUp, Hypertour.usingMeter(Meter.class)))
                .isEqualTo(routes(
                        setUp, Hypertour.usingMeter((Job from, Object to) -> new Meter().getNearbyDistance(from, to))));
    }

    @Test
    void eachSelectorAsksItsOwnInstance() {
        AtomicLong asked = new AtomicLong();
        MoveIteratorFactoryConfig mine = counting(asked).moveSelector();
        MoveIteratorFactoryConfig other = counting(new AtomicLong()).moveSelector();

        SetUp.run(Shadowed.unasserted().withPhases(SetUp.localSearch(other, 20)), Shadowed.dealt(2, 9));
        assertThat(asked).hasValue(0);
        SetUp.run(Shadowed.unasserted().withPhases(SetUp.localSearch(mine, 20)), Shadowed.dealt(2, 9));
        assertThat(asked).hasPositiveValue();
    }

    private static Hypertour counting(AtomicLong asked) {
        return Hypertour.using(new World.Travel() {
            @Override
            public double between(Job from, Job to) {
                asked.incrementAndGet();
                return super.between(from, to);
            }
        });
    }

    @Test
    void theSelectorDoesNotLoadAClassAgainByItsName() {
        String property = property(SetUp.HYPERTOUR.moveSelector());
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            assertThat(DistanceSupplier.ofProperty(property).instances().get()).isExactlyInstanceOf(World.Travel.class);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void textNamesAClassOrAMeterButNoInstance() {
        String ofClass = new String(property(Hypertour.usingMeter(Meter.class).moveSelector()));
        String ofInstance =
                new String(property(Hypertour.usingMeter(new Meter()).moveSelector()));

        assertThat(DistanceSupplier.ofProperty(ofClass).instances().get()).isInstanceOf(Meter.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new HypertourMoves<>().setDistanceClass(ofInstance))
                .withMessageContainingAll("Meter", "written as text", "Maybe");
    }

    @Test
    void letsGoOfAnInstanceOnceItsConfigurationIsGone() {
        WeakReference<Object> instance = new WeakReference<>(DistanceSupplier.ofProperty(
                        property(Hypertour.using(new World.Travel()).moveSelector()))
                .instances()
                .get());

        System.gc();
        SetUp.HYPERTOUR.moveSelector();
        System.gc();

        assertThat(instance.get()).isNull();
    }

    @Test
    void findsTheOptimumWithAMeterThatTakesNoVehicle() {
        NearbyDistanceMeter<Job, Job> meter = World::leg;
        for (int trucks = 1; trucks <= 2; trucks++) {
            Shadowed day = Shadowed.of(trucks, 8 / trucks, 7, 4);

            Shadowed solved = SetUp.run(SetUp.AUTO.applyTo(Shadowed.unasserted(), Hypertour.usingMeter(meter), 0), day);

            assertThat(solved.distance()).isEqualTo(World.optimum(day.trucks, day.calls));
        }
    }

    @Test
    void refusesAMeterOfAnotherModel() {
        NearbyDistanceMeter<String, Object> meter = (from, to) -> from.length();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> routes(SetUp.AUTO, Hypertour.usingMeter(meter)))
                .withMessageContaining("Maybe implement NearbyDistanceMeter<Call, Object>");
    }
}
