package io.hypertour.cli.engine;

import io.hypertour.selection.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The use of a search's actions over time, thinned to between 8 and 16 moments that are about evenly spaced. */
public final class UsageTrace {

    private static final int MOST_SNAPSHOTS = 16;

    /** The totals from the start of the run until one moment. */
    public record Snapshot(double seconds, Usage usage) {}

    private final RunLimits limits;
    private final List<Snapshot> snapshots = new ArrayList<>();
    private Supplier<Optional<Usage>> latest = Optional::empty;
    private double spacing = 0.01;
    private double due;

    public UsageTrace(RunLimits limits) {
        this.limits = limits;
    }

    /** Asks for the usage if it is time for a snapshot. The last one offered is asked again for the final totals. */
    public void offer(Supplier<Optional<Usage>> usage) {
        latest = usage;
        double seconds = limits.elapsedSeconds();
        if (seconds >= due) {
            usage.get().ifPresent(totals -> add(new Snapshot(seconds, totals)));
            due = seconds + spacing;
        }
    }

    private void add(Snapshot snapshot) {
        snapshots.add(snapshot);
        while (snapshots.size() >= MOST_SNAPSHOTS) {
            spacing *= 2;
            for (int i = 1; i < snapshots.size(); ) {
                if (snapshots.get(i).seconds() < snapshots.get(i - 1).seconds() + spacing) {
                    snapshots.remove(i);
                } else {
                    i++;
                }
            }
        }
    }

    /** Returns the snapshots, followed by the final usage; nothing if there is none. */
    public List<Snapshot> finish() {
        Optional<Usage> usage = latest.get();
        if (usage.isEmpty()) {
            return List.of();
        }
        List<Snapshot> all = new ArrayList<>(snapshots);
        all.add(new Snapshot(limits.elapsedSeconds(), usage.get()));
        return List.copyOf(all);
    }
}
