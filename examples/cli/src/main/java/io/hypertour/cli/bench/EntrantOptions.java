package io.hypertour.cli.bench;

import io.hypertour.cli.bench.InstanceOptions.SelectedInstance;
import io.hypertour.cli.catalog.Engines;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Engine;
import io.hypertour.cli.engine.RunRequest;
import io.hypertour.cli.results.Entrant;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who takes part. */
final class EntrantOptions {

    @Option(
            names = "--algorithm",
            split = ",",
            paramLabel = "ENTRANT",
            description = "Each as [ENGINE/]NAME[:PARAMETER=VALUE]... Default: the suite's algorithms, or auto.")
    private List<String> named = new ArrayList<>();

    @Option(
            names = "--engine",
            split = ",",
            paramLabel = "NAME",
            description = "Runs each algorithm in each of these that has it. Default: core; timefold for vehicles;"
                    + " both frameworks for native and plugin.")
    private List<String> engineNames = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "The most threads for one of our runs. Default: 1.")
    private int threads = 1;

    @Option(
            names = "--whole-process",
            description = "Makes each of our runs as 'solve' in a fresh JVM, timed from its start to its exit.")
    private boolean wholeProcess;

    @Option(names = "--label", paramLabel = "TEXT", description = "Keeps these runs apart from earlier ones like them.")
    private String label = "";

    @Option(names = "--linkern", paramLabel = "PROGRAM", description = "Adds Concorde's linkern as an entrant.")
    private @Nullable Path linkern;

    @Option(names = "--lkh", paramLabel = "PROGRAM", description = "Adds LKH.")
    private @Nullable Path lkh;

    @Option(names = "--ga-eax", paramLabel = "PROGRAM", description = "Adds GA-EAX, which runs until it converges.")
    private @Nullable Path gaEax;

    @Option(names = "--hgs", paramLabel = "PROGRAM", description = "Adds HGS-CVRP, for plain capacitated instances.")
    private @Nullable Path hgs;

    @Option(
            names = "--peer-timeout",
            paramLabel = "TIME",
            description = "Stops one of these programs. Default: 5 minutes plus twice the run's time.")
    private @Nullable Duration peerTimeout;

    boolean asWholeProcess() {
        return wholeProcess;
    }

    List<EntrantRunner> peers() {
        List<EntrantRunner> peers = new ArrayList<>();
        addPeer(peers, Peer.LINKERN, linkern);
        addPeer(peers, Peer.LKH, lkh);
        addPeer(peers, Peer.GA_EAX, gaEax);
        addPeer(peers, Peer.HGS, hgs);
        return peers;
    }

    private void addPeer(List<EntrantRunner> peers, Peer peer, @Nullable Path program) {
        if (program != null) {
            peers.add(PeerRunner.of(peer, program, label, peerTimeout));
        }
    }

    /** Our own entrants on one instance. */
    List<EntrantRunner> ours(SelectedInstance entry) {
        RunRequest.checkThreads(threads);
        List<String> written = named;
        if (written.isEmpty()) {
            written = entry.suite() == null ? List.of("auto") : entry.suite().algorithms();
        }
        String build = Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unpackaged");
        List<EntrantRunner> ours = new ArrayList<>();
        for (String text : written) {
            List<String> parts = List.of(text.split(":", -1));
            String head = parts.get(0);
            int slash = head.indexOf('/');
            String algorithm = head.substring(slash + 1);
            Map<String, String> options = options(text, parts.subList(1, parts.size()));
            for (Engine engine :
                    engines(algorithm, slash < 0 ? engineNames : List.of(head.substring(0, slash)), entry)) {
                EngineRunner runner = new EngineRunner(
                        engine, new Entrant(engine.name(), algorithm, options, threads, build, label, wholeProcess));
                ours.add(wholeProcess ? new WholeProcessRunner(runner, JvmCommand.ofThisProcess()) : runner);
            }
        }
        return ours;
    }

    private static Map<String, String> options(String entrant, List<String> settings) {
        Map<String, String> options = new HashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1 || options.put(setting.substring(0, equals), setting.substring(equals + 1)) != null) {
                throw new BadInputException("The entrant (" + entrant + ") has a malformed or repeated parameter ("
                        + setting + "). Maybe write it like mcf-abc:limit=50.");
            }
        }
        return options;
    }

    private static List<Engine> engines(String algorithm, List<String> names, SelectedInstance entry) {
        List<Engine> able = Engines.running(algorithm);
        List<String> wanted = names.isEmpty() ? List.of(entry.subject().defaultEngine()) : names;
        List<Engine> chosen = wanted.stream()
                .map(Engines::named)
                .filter(engine -> engine.algorithms().contains(algorithm))
                .toList();
        if (chosen.isEmpty() && !names.isEmpty()) {
            throw new BadInputException(
                    "The algorithm (" + algorithm + ") does not run in " + String.join(" or ", names) + ". Maybe write "
                            + able.get(0).name() + "/" + algorithm + ".");
        }
        return chosen.isEmpty() ? able : chosen;
    }
}
