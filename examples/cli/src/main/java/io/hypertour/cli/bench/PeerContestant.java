package io.hypertour.cli.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.hypertour.cli.bench.PeerProcess.Exit;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.Plan;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.Ints;
import io.hypertour.cli.results.Limit;
import io.hypertour.cli.results.Outcome;
import io.hypertour.cli.results.Outcome.Answer;
import io.hypertour.cli.results.Settings;
import io.hypertour.cli.results.Status;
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

/** Another TSP solver, run as a process under a time-out. Only its tour is taken from it, never its length. */
record PeerContestant(
        Peer peer, Path program, Entrant entrant, @Nullable Duration timeout) implements Contestant {
    private static final double SPARE_SECONDS = 300;

    static PeerContestant of(Peer peer, Path program, String label, @Nullable Duration timeout) {
        if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
            throw new BadInputException("The value of --" + peer.title + " (" + program
                    + ") is not an executable file. Maybe give the path of the built program.");
        }
        Entrant entrant = new Entrant(Entrant.PEER, peer.title, Map.of(), 1, digest(program), label);
        return new PeerContestant(peer, program.toAbsolutePath(), entrant, timeout);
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
    public Map<String, String> parameters(Subject subject, Limit limit, Map<String, String> ofBudget) {
        return peer.settings(subject.info().cities(), limit);
    }

    @Override
    public boolean shouldRepeat(Job job, Outcome stored) {
        return Contestant.super.shouldRepeat(job, stored)
                || (stored.status() == Status.TIMEOUT
                        && timeoutSeconds(job.settings().limit()) > stored.seconds());
    }

    private double timeoutSeconds(Limit limit) {
        if (timeout != null) {
            return timeout.toMillis() / 1e3;
        }
        return SPARE_SECONDS + (limit.seconds() == null ? 0 : 2 * limit.seconds());
    }

    @Override
    public Outcome run(Job job) throws InterruptedException {
        try {
            Instance instance = job.subject().load();
            if (!job.subject().isStill(instance)) {
                return Outcome.without(Status.FAILED, Subject.CHANGED, 0);
            }
            String refusal = instance instanceof TourInstance tour ? refusal(tour) : "vehicle problems";
            return refusal == null
                    ? call((TourInstance) instance, job.settings())
                    : Outcome.without(Status.UNSUPPORTED, peer.title + " does not take " + refusal + ".", 0);
        } catch (IOException | BadInputException e) {
            return Outcome.without(Status.FAILED, String.valueOf(e.getMessage()), 0);
        }
    }

    private @Nullable String refusal(TourInstance instance) {
        String type = PeerProblem.weightType(instance.file());
        if (!peer.reads(type)) {
            return type + " distances";
        }
        if (type.equals(PeerProblem.MATRIX) && instance.size() > PeerProblem.MOST_CITIES_IN_A_MATRIX) {
            return "a matrix of more than " + PeerProblem.MOST_CITIES_IN_A_MATRIX + " cities";
        }
        return peer.refusal(instance.tsp());
    }

    private Outcome call(TourInstance instance, Settings settings) throws IOException, InterruptedException {
        try (PeerProcess process = new PeerProcess()) {
            Path folder = process.folder();
            PeerProblem.write(instance.file(), folder.resolve(Peer.PROBLEM_FILE));
            List<String> command = new ArrayList<>(List.of(program.toString()));
            command.addAll(peer.arguments(new TreeMap<>(settings.parameters()), settings.seed(), folder));
            Exit exit = process.run(command, timeoutSeconds(settings.limit()));
            if (!exit.inTime()) {
                return Outcome.without(
                        Status.TIMEOUT, "The program was stopped. Maybe raise --peer-timeout.", exit.seconds());
            }
            Path answer = folder.resolve(peer.answerFile);
            if (exit.status() != 0 || !Files.isRegularFile(answer)) {
                String how = exit.status() == 0 ? "without a tour" : "with status " + exit.status();
                return Outcome.without(
                        Status.FAILED, "The program ended " + how + ": " + process.lastWords(), exit.seconds());
            }
            return judge(instance, Files.readString(answer, ISO_8859_1), exit.seconds());
        }
    }

    private Outcome judge(TourInstance instance, String answer, double seconds) {
        try {
            Plan.Tour tour = instance.plan(peer.order(List.of(answer.strip().split("\\s+", -1))));
            Answer checked = new Answer(tour.length(), List.of(Ints.of(tour.order())));
            return new Outcome(Status.OK, "", seconds, null, checked, List.of(), Map.of());
        } catch (IllegalArgumentException e) {
            return Outcome.without(Status.INVALID, "The program's answer is not a tour: " + e.getMessage(), seconds);
        }
    }
}
