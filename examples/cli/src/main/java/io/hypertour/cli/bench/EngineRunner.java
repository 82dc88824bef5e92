package io.hypertour.cli.bench;

import io.hypertour.cli.engine.AlgorithmSpec;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.EngineResult;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.RunLimits;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.results.ActionTotals;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.InstanceInfo;
import io.hypertour.cli.results.PackedInts;
import io.hypertour.cli.results.RunBudget;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunOutcome.Answer;
import io.hypertour.cli.results.RunOutcome.Steps;
import io.hypertour.cli.results.RunStatus;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;

/** An algorithm in one of our engines, run in this process. */
record EngineRunner(Engine engine, Entrant entrant) implements EntrantRunner {
    /** Campaigns count their seeds from 1. */
    private static final long WARM_UP_SEED = 0;

    /** A framework may round real distances in its own way. */
    private static final double TOLERANCE = 1e-6;

    @Override
    public Map<String, String> parameters(BenchmarkInstance subject, RunBudget limit, Map<String, String> ofBudget) {
        AlgorithmSpec recipe = new AlgorithmSpec(entrant.algorithm(), changed(ofBudget));
        if (limit.seconds() == null && limit.iterations() == null && !recipe.hasOwnEnd(subject.isTour())) {
            throw new BadInputException("The entrant (" + entrant.name() + ") has no end of its own on "
                    + subject.info().name() + ". Maybe use --time in place of --own-end.");
        }
        Map<String, String> parameters = new LinkedHashMap<>(recipe.inForce());
        // Stored runs at these defaults do not list them, and a benchmark must find those runs again.
        parameters.remove("selection", "auto");
        parameters.remove("variant", "standard");
        return parameters;
    }

    /** The parameters that the budget or the user set. */
    Map<String, String> changed(Map<String, String> ofBudget) {
        Map<String, String> changed = new LinkedHashMap<>(ofBudget);
        changed.putAll(entrant.options());
        return changed;
    }

    @Override
    public void warmUp(PlannedRun job, Duration time) {
        // Loading a framework can outlast the warm-up, so that happens first.
        attempt(job, WARM_UP_SEED, RunLimits.ofTime(Duration.ofMillis(1)));
        attempt(job, WARM_UP_SEED, RunLimits.ofTime(time));
    }

    @Override
    public RunOutcome run(PlannedRun job) {
        RunBudget limit = job.settings().limit();
        // The garbage of the run before is not this one's cost.
        System.gc();
        return attempt(
                job,
                job.settings().seed(),
                RunLimits.startingNow(
                        Optional.ofNullable(limit.seconds()).map(s -> Duration.ofNanos(Math.round(s * 1e9))),
                        limit.iterations() == null ? OptionalLong.empty() : OptionalLong.of(limit.iterations())));
    }

    private RunOutcome attempt(PlannedRun job, long seed, RunLimits limits) {
        Instance instance;
        try {
            instance = job.subject().load();
        } catch (BadInputException e) {
            return RunOutcome.without(RunStatus.FAILED, String.valueOf(e.getMessage()), limits.elapsedSeconds());
        }
        try {
            ConvergenceTrace trace = new ConvergenceTrace();
            double target = target(job);
            AtomicBoolean reached = new AtomicBoolean();
            RunRequest request = new RunRequest(
                    instance,
                    entrant.algorithm(),
                    changed(job.ofBudget()),
                    seed,
                    limits,
                    entrant.threads(),
                    reached::get,
                    Optional.empty());
            EngineResult result = engine.run(request, plan -> {
                if (plan.feasible()) {
                    trace.offer(limits.elapsedSeconds(), instance.rank(plan), plan.cost());
                    reached.compareAndSet(false, plan.cost() <= target);
                }
            });
            double seconds = limits.elapsedSeconds();
            return job.subject().isStill(instance)
                    ? judge(instance, result, seconds, trace)
                    : RunOutcome.without(RunStatus.FAILED, BenchmarkInstance.CHANGED, seconds);
        } catch (BadInputException e) {
            return RunOutcome.without(RunStatus.UNSUPPORTED, String.valueOf(e.getMessage()), limits.elapsedSeconds());
        } catch (OutOfMemoryError e) {
            return RunOutcome.without(
                    RunStatus.FAILED,
                    "The Java heap is too small. Maybe raise -Xmx in JAVA_OPTS.",
                    limits.elapsedSeconds());
        } catch (RuntimeException | StackOverflowError e) {
            return RunOutcome.without(RunStatus.FAILED, e.toString(), limits.elapsedSeconds());
        }
    }

    /** The length at which to end a run: a proven optimum, since a merely best known length can be beaten. */
    private static double target(PlannedRun job) {
        InstanceInfo info = job.subject().info();
        Double optimum = info.optimum();
        boolean proven = job.subject().isTour() && info.distance() == null;
        return job.untilOptimum() && proven && optimum != null ? optimum : Double.NEGATIVE_INFINITY;
    }

    /** The outcome of a run whose plan, measured afresh, does not have the cost that the engine gave. */
    static Optional<RunOutcome> wrongClaim(double claimed, InstancePlan plan, double seconds) {
        if (Math.abs(plan.cost() - claimed) <= TOLERANCE * plan.cost()) {
            return Optional.empty();
        }
        String message = "The engine gave the length " + claimed + ", but its answer measures " + plan.cost() + ".";
        return Optional.of(RunOutcome.without(RunStatus.INVALID, message, seconds));
    }

    private static RunOutcome judge(Instance instance, EngineResult result, double seconds, ConvergenceTrace trace) {
        InstancePlan claimed = result.plan().orElse(null);
        if (claimed == null) {
            return RunOutcome.without(RunStatus.INCOMPLETE, "The run ended before it had visited every stop.", seconds);
        }
        InstancePlan plan;
        try {
            plan = instance.recompute(claimed);
        } catch (IllegalArgumentException e) {
            return RunOutcome.without(RunStatus.INVALID, String.valueOf(e.getMessage()), seconds);
        }
        Optional<RunOutcome> wrong = wrongClaim(claimed.cost(), plan, seconds);
        if (wrong.isPresent()) {
            return wrong.get();
        }
        if (plan.feasible()) {
            trace.offer(seconds, instance.rank(plan), claimed.cost());
        }
        return new RunOutcome(
                plan.feasible() ? RunStatus.OK : RunStatus.INFEASIBLE,
                plan.feasible() ? "" : "The best plan breaks a hard constraint.",
                seconds,
                new Steps(result.steps(), result.searchSeconds()),
                new Answer(
                        plan.cost(),
                        plan.sequences().stream().map(PackedInts::of).toList()),
                trace.points(),
                result.selections(),
                result.usageTrace().stream()
                        .map(snapshot -> ActionTotals.of(snapshot.seconds(), snapshot.usage()))
                        .toList());
    }
}
