package io.hypertour.cli.bench;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Limits;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.Recipe;
import io.hypertour.cli.engine.Request;
import io.hypertour.cli.engine.Result;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.InstanceInfo;
import io.hypertour.cli.results.Ints;
import io.hypertour.cli.results.Limit;
import io.hypertour.cli.results.Outcome;
import io.hypertour.cli.results.Outcome.Answer;
import io.hypertour.cli.results.Outcome.Steps;
import io.hypertour.cli.results.Status;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;

/** An algorithm in one of our engines, run in this process. */
record EngineContestant(Engine engine, Entrant entrant) implements Contestant {
    /** Campaigns count their seeds from 1. */
    private static final long WARM_UP_SEED = 0;

    /** A framework may round real distances in its own way. */
    private static final double TOLERANCE = 1e-6;

    @Override
    public Map<String, String> parameters(Subject subject, Limit limit, Map<String, String> ofBudget) {
        Recipe recipe = new Recipe(entrant.algorithm(), changed(ofBudget));
        if (limit.seconds() == null && limit.iterations() == null && !recipe.hasOwnEnd(subject.isTour())) {
            throw new BadInputException("The entrant (" + entrant.name() + ") has no end of its own on "
                    + subject.info().name() + ". Maybe use --time in place of --own-end.");
        }
        return recipe.inForce();
    }

    private Map<String, String> changed(Map<String, String> ofBudget) {
        Map<String, String> changed = new LinkedHashMap<>(ofBudget);
        changed.putAll(entrant.options());
        return changed;
    }

    @Override
    public void warmUp(Job job, Duration time) {
        // Loading a framework can outlast the warm-up, so that happens first.
        attempt(job, WARM_UP_SEED, Limits.ofTime(Duration.ofMillis(1)));
        attempt(job, WARM_UP_SEED, Limits.ofTime(time));
    }

    @Override
    public Outcome run(Job job) {
        Limit limit = job.settings().limit();
        // The garbage of the run before is not this one's cost.
        System.gc();
        return attempt(
                job,
                job.settings().seed(),
                Limits.startingNow(
                        Optional.ofNullable(limit.seconds()).map(s -> Duration.ofNanos(Math.round(s * 1e9))),
                        limit.iterations() == null ? OptionalLong.empty() : OptionalLong.of(limit.iterations())));
    }

    private Outcome attempt(Job job, long seed, Limits limits) {
        Instance instance;
        try {
            instance = job.subject().load();
        } catch (BadInputException e) {
            return Outcome.without(Status.FAILED, String.valueOf(e.getMessage()), limits.elapsedSeconds());
        }
        try {
            Trace trace = new Trace();
            double target = target(job);
            AtomicBoolean reached = new AtomicBoolean();
            Request request = new Request(
                    instance,
                    entrant.algorithm(),
                    changed(job.ofBudget()),
                    seed,
                    limits,
                    entrant.threads(),
                    reached::get,
                    Optional.empty());
            Result result = engine.run(request, plan -> {
                if (plan.feasible()) {
                    trace.offer(limits.elapsedSeconds(), plan.length());
                    reached.compareAndSet(false, plan.length() <= target);
                }
            });
            double seconds = limits.elapsedSeconds();
            return job.subject().isStill(instance)
                    ? judge(instance, result, seconds, trace)
                    : Outcome.without(Status.FAILED, Subject.CHANGED, seconds);
        } catch (BadInputException e) {
            return Outcome.without(Status.UNSUPPORTED, String.valueOf(e.getMessage()), limits.elapsedSeconds());
        } catch (OutOfMemoryError e) {
            return Outcome.without(
                    Status.FAILED,
                    "The Java heap is too small. Maybe raise -Xmx in JAVA_OPTS.",
                    limits.elapsedSeconds());
        } catch (RuntimeException | StackOverflowError e) {
            return Outcome.without(Status.FAILED, e.toString(), limits.elapsedSeconds());
        }
    }

    /** The length at which to end a run: a proven optimum, since a merely best known length can be beaten. */
    private static double target(Job job) {
        InstanceInfo info = job.subject().info();
        Double optimum = info.optimum();
        boolean proven = job.subject().isTour() && info.distance() == null;
        return job.untilOptimum() && proven && optimum != null ? optimum : Double.NEGATIVE_INFINITY;
    }

    private static Outcome judge(Instance instance, Result result, double seconds, Trace trace) {
        Plan claimed = result.plan().orElse(null);
        if (claimed == null) {
            return Outcome.without(Status.INCOMPLETE, "The run ended before it had visited every stop.", seconds);
        }
        Plan plan;
        try {
            plan = instance.recompute(claimed);
        } catch (IllegalArgumentException e) {
            return Outcome.without(Status.INVALID, String.valueOf(e.getMessage()), seconds);
        }
        if (!(Math.abs(plan.length() - claimed.length()) <= TOLERANCE * plan.length())) {
            return Outcome.without(
                    Status.INVALID,
                    "The engine gave the length " + claimed.length() + ", but its answer measures " + plan.length()
                            + ".",
                    seconds);
        }
        if (plan.feasible()) {
            trace.offer(seconds, claimed.length());
        }
        return new Outcome(
                plan.feasible() ? Status.OK : Status.INFEASIBLE,
                plan.feasible() ? "" : "The best plan breaks a hard constraint.",
                seconds,
                new Steps(result.steps(), result.searchSeconds()),
                new Answer(
                        plan.length(), plan.sequences().stream().map(Ints::of).toList()),
                trace.points(),
                result.selections());
    }
}
