package io.hypertour.cli.results;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A solver configuration that a benchmark compares with others: engine, algorithm, parameters and threads.
 *
 * @param engine an engine's name, or {@link #PEER} for another program
 * @param options the parameters that the user set
 * @param build Hypertour's version, or a digest of the peer's program
 * @param label the user's own mark for these runs; may be empty
 * @param wholeProcess whether each run of an entrant of ours had a fresh JVM, and was timed from its start to its exit
 */
public record Entrant(
        String engine,
        String algorithm,
        Map<String, String> options,
        int threads,
        String build,
        String label,
        boolean wholeProcess) {
    public static final String PEER = "peer";

    public Entrant {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** A peer, or an entrant of ours that runs in the JVM of the benchmark. */
    public Entrant(
            String engine, String algorithm, Map<String, String> options, int threads, String build, String label) {
        this(engine, algorithm, options, threads, build, label, false);
    }

    /** The entrant as it is written on the command line, such as {@code core/mcf-abc:limit=50}. */
    public String name() {
        StringBuilder name = new StringBuilder(engine.equals(PEER) ? "" : engine + "/").append(algorithm);
        options.forEach((key, value) -> name.append(':').append(key).append('=').append(value));
        if (threads != 1) {
            name.append(", ").append(threads).append(" threads");
        }
        if (wholeProcess) {
            name.append(", whole process");
        }
        return label.isEmpty() ? name.toString() : name + " [" + label + "]";
    }
}
