package io.hypertour.cli.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.hypertour.cli.bench.TimedProcess.Exit;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.InstancePlan;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.PackedInts;
import io.hypertour.cli.results.RunBudget;
import io.hypertour.cli.results.RunOutcome;
import io.hypertour.cli.results.RunOutcome.Answer;
import io.hypertour.cli.results.RunSettings;
import io.hypertour.cli.results.RunStatus;
import io.hypertour.cli.vehicle.VehicleInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Another solver, run as a process under a time-out. Only its routes are taken from it, never their length. */
record PeerRunner(
        Peer peer, Path program, Entrant entrant, @Nullable Duration timeout) implements EntrantRunner {
    private static final double SPARE_SECONDS = 300;

    static PeerRunner of(Peer peer, Path program, String label, @Nullable Duration timeout) {
        if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
            throw new BadInputException("The value of --" + peer.title + " (" + program
                    + ") is not an executable file. Maybe give the path of the built program.");
        }
        Entrant entrant = new Entrant(Entrant.PEER, peer.title, Map.of(), 1, digest(program), label);
        return new PeerRunner(peer, program.toAbsolutePath(), entrant, timeout);
    }

    private static String digest(Path program) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(program)), 0, 6);
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new BadInputException(program + ": The program cannot be read (" + e.getMessage() + ").", e);
        }
    }

    @Override
    public Map<String, String> parameters(BenchmarkInstance subject, RunBudget limit, Map<String, String> ofBudget) {
        return peer.settings(subject.info().cities(), limit);
    }

    @Override
    public boolean shouldRepeat(PlannedRun job, RunOutcome stored) {
        return EntrantRunner.super.shouldRepeat(job, stored)
                || (stored.status() == RunStatus.TIMEOUT
                        && timeoutSeconds(job.settings().limit()) > stored.seconds());
    }

    private double timeoutSeconds(RunBudget limit) {
        if (timeout != null) {
            return timeout.toMillis() / 1e3;
        }
        return SPARE_SECONDS + (limit.seconds() == null ? 0 : 2 * limit.seconds());
    }

    @Override
    public RunOutcome run(PlannedRun job) throws InterruptedException {
        try {
            Instance instance = job.subject().load();
            if (!job.subject().isStill(instance)) {
                return RunOutcome.without(RunStatus.FAILED, BenchmarkInstance.CHANGED, 0);
            }
            String refusal = peer.refusal(instance);
            return refusal == null
                    ? call(instance, job.settings())
                    : RunOutcome.without(RunStatus.UNSUPPORTED, peer.title + " does not take " + refusal + ".", 0);
        } catch (IOException | BadInputException e) {
            return RunOutcome.without(RunStatus.FAILED, String.valueOf(e.getMessage()), 0);
        }
    }

    private RunOutcome call(Instance instance, RunSettings settings) throws IOException, InterruptedException {
        try (TimedProcess process = new TimedProcess()) {
            Path folder = process.folder();
            PeerProblem.write(instance, folder);
            List<String> command = new ArrayList<>(List.of(program.toString()));
            command.addAll(peer.arguments(instance, new TreeMap<>(settings.parameters()), settings.seed(), folder));
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(process.log());
            Exit exit = process.run(builder, timeoutSeconds(settings.limit()));
            if (!exit.inTime()) {
                return RunOutcome.without(
                        RunStatus.TIMEOUT, "The program was stopped. Maybe raise --peer-timeout.", exit.seconds());
            }
            Path answer = folder.resolve(peer.answerFile);
            if (exit.status() != 0 || !Files.isRegularFile(answer)) {
                String how = exit.status() == 0 ? "without an answer" : "with status " + exit.status();
                return RunOutcome.without(
                        RunStatus.FAILED, "The program ended " + how + ": " + process.lastWords(), exit.seconds());
            }
            return judge(instance, Files.readString(answer, ISO_8859_1), exit.seconds());
        }
    }

    private RunOutcome judge(Instance instance, String answer, double seconds) {
        try {
            int[][] routes = peer.routes(List.of(answer.strip().split("\\s+", -1)));
            InstancePlan plan = instance instanceof VehicleInstance vehicles
                    ? vehicles.plan(routes)
                    : ((TourInstance) instance).plan(routes[0]);
            return new RunOutcome(
                    plan.feasible() ? RunStatus.OK : RunStatus.INFEASIBLE,
                    plan.feasible() ? "" : "The program's plan breaks a hard constraint.",
                    seconds,
                    null,
                    new Answer(
                            plan.cost(),
                            plan.sequences().stream().map(PackedInts::of).toList()),
                    List.of(),
                    Map.of(),
                    List.of());
        } catch (IllegalArgumentException e) {
            return RunOutcome.without(
                    RunStatus.INVALID, "The program's answer is not a solution: " + e.getMessage(), seconds);
        }
    }
}
