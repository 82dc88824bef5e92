package io.hypertour.cli.bench;

import io.hypertour.cli.bench.InstanceOptions.SelectedInstance;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.results.RunBudget;
import io.hypertour.cli.suite.Suite;
import io.hypertour.cli.suite.Suite.SuiteInstance;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how long a run is and how often it is made. */
final class BudgetOptions {
    private static final double LEAST_SECONDS = 2;
    private static final double MOST_SECONDS = 120;
    private static final int MOST_CITIES_FOR_THREE_SEEDS = 2000;
    private static final int MOST_SEEDS = 100_000;

    @Option(
            names = "--time",
            split = ",",
            paramLabel = "TIME",
            description = "For each run, such as 10s; each of several is a budget of its own. Default: that of a suite"
                    + " of vehicle problems, or else n/100 seconds for n cities, from 2 to 120.")
    private List<Duration> times = new ArrayList<>();

    @Option(names = "--iterations", paramLabel = "N", description = "Equal iterations for each run.")
    private @Nullable Long iterations;

    @Option(
            names = "--paper-budget",
            description = "The iterations or time, population and number of runs of the suite's paper, and"
                    + " variant=paper for its algorithm.")
    private boolean paper;

    @Option(names = "--own-end", description = "Lets each algorithm stop where it does by default.")
    private boolean ownEnd;

    @Option(
            names = "--peer-time",
            description = "Runs the one other solver first, and gives our entrants the wall time that it took.")
    private boolean followsPeer;

    @Option(
            names = "--until-optimum",
            description = "Ends a run of ours once it reports the published optimum. The gaps stay the same.")
    private boolean untilOptimum;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description =
                    "Runs for each instance and entrant. Default: 3 up to 2,000 cities and in the suites of vehicle"
                            + " problems, else 1.")
    private @Nullable Integer seeds;

    @Option(names = "--first-seed", paramLabel = "N", description = "The first of the consecutive seeds. Default: 1.")
    private int firstSeed = 1;

    void check() {
        if ((paper ? 1 : 0) + (ownEnd ? 1 : 0) + (!times.isEmpty() || iterations != null ? 1 : 0) > 1) {
            throw new BadInputException("There is more than one budget. Maybe keep only one of --paper-budget,"
                    + " --own-end, and --time with --iterations.");
        }
        BadInputException.requireRange("--iterations", iterations == null ? 1 : iterations, Integer.MAX_VALUE);
        BadInputException.requireRange("--seeds", seeds == null ? 1 : seeds, MOST_SEEDS);
        BadInputException.requireRange("--first-seed", firstSeed, Integer.MAX_VALUE - MOST_SEEDS);
    }

    boolean followsPeer() {
        return followsPeer;
    }

    boolean untilOptimum() {
        return untilOptimum;
    }

    /** The budgets under which every entrant runs on an instance. */
    List<RunBudget> limits(SelectedInstance entry) {
        return times.isEmpty()
                ? List.of(limit(entry, null))
                : times.stream().map(time -> limit(entry, time)).toList();
    }

    private RunBudget limit(SelectedInstance entry, @Nullable Duration time) {
        RunBudget whole = wholeLimit(entry, time);
        return untilOptimum
                ? new RunBudget(whole.rule() + ", until optimal", whole.seconds(), whole.iterations())
                : whole;
    }

    private RunBudget wholeLimit(SelectedInstance entry, @Nullable Duration time) {
        if (paper) {
            Suite suite = entry.suite();
            SuiteInstance member = entry.member();
            if (suite == null || member == null || !suite.hasPaper()) {
                throw new BadInputException(
                        "The instance (" + entry.subject().info().name()
                                + ") does not come from a paper's suite. Maybe use --time in place of --paper-budget.");
            }
            return new RunBudget(suite.rule(), member.seconds(), member.iterations());
        }
        if (ownEnd) {
            return new RunBudget("own end", null, null);
        }
        Double seconds = time == null ? null : time.toNanos() / 1e9;
        if (time == null && iterations == null) {
            if (!hasOwnBudget(entry)) {
                double bySize = entry.subject().info().cities() / 100.0;
                return new RunBudget("n/100 s", Math.min(MOST_SECONDS, Math.max(LEAST_SECONDS, bySize)), null);
            }
            seconds = Objects.requireNonNull(entry.member()).seconds();
        }
        List<String> rule = new ArrayList<>();
        if (seconds != null) {
            rule.add(BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s");
        }
        if (iterations != null) {
            rule.add(iterations + " iterations");
        }
        return new RunBudget(String.join(" or ", rule), seconds, iterations);
    }

    private static boolean hasOwnBudget(SelectedInstance entry) {
        return entry.suite() != null && entry.suite().hasOwnBudget();
    }

    /** The parameters that the paper's budget sets for the paper's own algorithm. */
    Map<String, String> parameters(SelectedInstance entry, String algorithm) {
        SuiteInstance member = entry.member();
        if (!paper || member == null || !member.published().containsKey(algorithm)) {
            return Map.of();
        }
        return member.population() == null
                ? Map.of("variant", "paper")
                : Map.of("variant", "paper", "population", member.population());
    }

    long[] seeds(SelectedInstance entry) {
        int count = entry.subject().info().cities() <= MOST_CITIES_FOR_THREE_SEEDS ? 3 : 1;
        if (seeds != null) {
            count = seeds;
        } else if (entry.suite() != null && (paper || hasOwnBudget(entry))) {
            count = entry.suite().runs();
        }
        return LongStream.range(firstSeed, (long) firstSeed + count).toArray();
    }
}
