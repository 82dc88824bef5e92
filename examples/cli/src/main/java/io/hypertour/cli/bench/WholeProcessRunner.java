package io.hypertour.cli.bench;

import io.hypertour.cli.bench.TimedProcess.Exit;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.PackedInts;
import io.hypertour.cli.results.RunBudget;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunOutcome.Answer;
import io.hypertour.cli.results.RunStatus;
import io.hypertour.cli.route.PlanReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An entrant of ours on one instance, run as {@code solve} in a fresh JVM and timed from its start to its exit.
 *
 * <p>The child's clock starts with its process, so the JVM's start comes out of its {@code --time}. What follows the
 * search, the writing of the answer and the exit, is measured in one unrecorded run and taken off that time too.
 */
final class WholeProcessRunner implements EntrantRunner {
    private static final double TRIAL_SECONDS = 1;
    private static final long TRIAL_SEED = 0;

    /** The time to write and exit varies between runs, and a search takes a moment to stop. */
    private static final double EXIT_FACTOR = 1.5;

    private static final double STOP_SECONDS = 0.02;

    private static final int REFUSED = 2;
    private static final String ANSWER_FILE = "answer.json";

    private final EngineRunner inProcess;
    private final JvmCommand jvm;
    private @Nullable Double exitSeconds;

    WholeProcessRunner(EngineRunner inProcess, JvmCommand jvm) {
        this.inProcess = inProcess;
        this.jvm = jvm;
    }

    @Override
    public Entrant entrant() {
        return inProcess.entrant();
    }

    @Override
    public Map<String, String> parameters(BenchmarkInstance subject, RunBudget limit, Map<String, String> ofBudget) {
        return inProcess.parameters(subject, limit, ofBudget);
    }

    @Override
    public RunOutcome run(PlannedRun job) throws InterruptedException {
        try (TimedProcess process = new TimedProcess()) {
            Double budget = job.settings().limit().seconds();
            Double time = budget == null ? null : budget - EXIT_FACTOR * exitSeconds(job, budget) - STOP_SECONDS;
            Exit exit = solve(process, job, job.settings().seed(), time);
            // Read only now, so that this JVM's compiler does not compete with the child for a core.
            Instance instance = job.subject().load();
            return job.subject().isStill(instance)
                    ? judge(process, exit, instance)
                    : RunOutcome.without(RunStatus.FAILED, BenchmarkInstance.CHANGED, exit.seconds());
        } catch (IOException | BadInputException e) {
            return RunOutcome.without(RunStatus.FAILED, String.valueOf(e.getMessage()), 0);
        }
    }

    /** The time from the end of the search to the end of the process. */
    private double exitSeconds(PlannedRun job, double budget) throws IOException, InterruptedException {
        if (exitSeconds == null) {
            try (TimedProcess trial = new TimedProcess()) {
                Exit exit = solve(trial, job, TRIAL_SEED, Math.min(budget, TRIAL_SECONDS));
                Optional<SolveAnswer> answer = SolveAnswer.read(trial.folder().resolve(ANSWER_FILE));
                if (answer.isEmpty()) {
                    return 0;
                }
                exitSeconds = Math.max(0, exit.seconds() - answer.get().seconds());
            }
        }
        return exitSeconds;
    }

    private Exit solve(TimedProcess process, PlannedRun job, long seed, @Nullable Double time)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(
                "solve",
                job.subject().file().toAbsolutePath().toString(),
                "--json",
                "--engine=" + entrant().engine(),
                "--algorithm=" + entrant().algorithm(),
                "--threads=" + entrant().threads(),
                "--seed=" + seed));
        arguments.addAll(job.subject().options().arguments());
        inProcess.changed(job.ofBudget()).forEach((name, value) -> arguments.add("--param=" + name + "=" + value));
        if (time != null) {
            arguments.add("--time=" + Math.max(1, (long) (1000 * time)) + "ms");
        }
        Long iterations = job.settings().limit().iterations();
        if (iterations != null) {
            arguments.add("--iterations=" + iterations);
        }
        Double budget = job.settings().limit().seconds();
        ProcessBuilder builder = jvm.startingNow(arguments, budget == null ? Double.POSITIVE_INFINITY : budget)
                .redirectOutput(process.folder().resolve(ANSWER_FILE).toFile())
                .redirectError(process.log());
        // The command enforces its own time limit.
        return process.run(builder, Double.POSITIVE_INFINITY);
    }

    private static RunOutcome judge(TimedProcess process, Exit exit, Instance instance) throws IOException {
        Path file = process.folder().resolve(ANSWER_FILE);
        double seconds = exit.seconds();
        SolveAnswer answer = SolveAnswer.read(file).orElse(null);
        if (answer == null) {
            String words = process.lastWords();
            // A lack of memory has the status of a refusal, but another try with a larger heap may succeed.
            return exit.status() == REFUSED && !words.contains("-Xmx")
                    ? RunOutcome.without(RunStatus.UNSUPPORTED, words, seconds)
                    : RunOutcome.without(
                            RunStatus.FAILED, "The process ended with status " + exit.status() + ": " + words, seconds);
        }
        if (answer.interrupted()) {
            return RunOutcome.without(RunStatus.FAILED, "A signal ended the run early.", seconds);
        }
        String note = Objects.requireNonNullElse(answer.note(), "");
        Double claimed = answer.objective();
        if (claimed == null) {
            return RunOutcome.without(RunStatus.INCOMPLETE, note, seconds);
        }
        InstancePlan plan;
        try {
            plan = PlanReader.exact(file, instance, warning -> {});
        } catch (BadInputException e) {
            return RunOutcome.without(RunStatus.INVALID, String.valueOf(e.getMessage()), seconds);
        }
        return EngineRunner.wrongClaim(claimed, plan, seconds)
                .orElseGet(() -> new RunOutcome(
                        plan.feasible() ? RunStatus.OK : RunStatus.INFEASIBLE,
                        plan.feasible() ? note : "The best plan breaks a hard constraint.",
                        seconds,
                        answer.stepsMade(),
                        new Answer(
                                plan.cost(),
                                plan.sequences().stream().map(PackedInts::of).toList()),
                        List.of(),
                        Objects.requireNonNullElse(answer.selections(), Map.of()),
                        List.of()));
    }
}
