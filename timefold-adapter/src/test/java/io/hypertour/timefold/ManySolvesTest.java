package io.hypertour.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.SolverManagerConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One {@code SolverManager}, as a server uses it. The time-out only turns a hang into a failure. */
@Timeout(240)
class ManySolvesTest {
    private static final int AT_ONCE = 8;

    private final Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();

    @AfterEach
    void noThreadIsLeft() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!threadsBefore.contains(thread) && !thread.getName().startsWith("junit")) {
                thread.join(60_000);
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }

    /** The phase on two threads, then a local search with the selector, both with one instance of the distances. */
    private static SolverConfig config(Hypertour hypertour, int iterations) {
        return Shadowed.unasserted()
                .withPhases(
                        hypertour.withThreads(2).withIterationLimit(iterations).phase(),
                        new LocalSearchPhaseConfig()
                                .withMoveSelectorConfig(hypertour.moveSelector())
                                .withAcceptorConfig(new LocalSearchAcceptorConfig().withMoveTabuSize(1))
                                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(5))
                                .withTerminationConfig(new TerminationConfig().withStepCountLimit(1)));
    }

    private static SolverManager<Shadowed> manager(SolverConfig config, int threads) {
        return SolverManager.create(config, new SolverManagerConfig().withParallelSolverCount("" + threads));
    }

    private static Shadowed day(int number, int calls) {
        return Shadowed.of(number % 4 == 0 ? 1 : 6, number % 4 == 0 ? 99 : 6, calls, number);
    }

    @Test
    void eightAtOnceEachGiveWhatTheyGiveAlone() throws Exception {
        Hypertour hypertour = Hypertour.using(new World.Travel());
        Phaser allRunning = new Phaser(AT_ONCE);
        Hypertour together = hypertour.withListener(progress -> {
            if (allRunning.getPhase() == 0) {
                allRunning.arriveAndAwaitAdvance();
            }
        });
        try (SolverManager<Shadowed> manager = manager(config(together, 20), AT_ONCE)) {
            List<SolverJob<Shadowed>> jobs = new ArrayList<>();
            for (int job = 0; job < AT_ONCE; job++) {
                jobs.add(manager.solve(job, day(job, 24 + job)));
            }
            for (int job = 0; job < AT_ONCE; job++) {
                assertThat(jobs.get(job).getFinalBestSolution().routes())
                        .isEqualTo(SetUp.run(config(hypertour, 20), day(job, 24 + job))
                                .routes());
            }
        }
    }

    @Test
    void fiveHundredInARowLeaveNothingOnTheHeap() throws Exception {
        List<WeakReference<Object>> facts = new ArrayList<>();
        long heapWhenWarm = 0;
        try (SolverManager<Shadowed> manager = manager(config(Hypertour.using(new World.Travel()), 2), 1)) {
            for (int job = 0; job < 500; job++) {
                Shadowed day = day(job, 8);
                // Timefold shares a problem fact among all clones of the solution.
                World.Job fact = new World.Job();
                day.trucks.get(0).end = fact;
                facts.add(new WeakReference<>(fact));
                assertThat(manager.solve(job, day).getFinalBestSolution().served())
                        .isEqualTo(World.ids(8));
                if (job == 100) {
                    heapWhenWarm = liveHeap();
                }
            }

            assertThat(liveHeap() - heapWhenWarm).isLessThan(500 * 1_000);
            // The manager's thread may still hold its last job.
            assertThat(facts.subList(0, 498)).allMatch(fact -> fact.refersTo(null));
        }
    }

    private static long liveHeap() {
        // The serial collector leaves some dead objects in place, except in every fourth full collection.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
