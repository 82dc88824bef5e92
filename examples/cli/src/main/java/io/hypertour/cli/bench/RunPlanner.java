package io.hypertour.cli.bench;

import io.hypertour.cli.bench.InstanceOptions.SelectedInstance;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.results.RunBudget;
import io.hypertour.cli.results.RunSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the options into a list of distinct runs. The same options always give the same list. */
final class RunPlanner {
    private RunPlanner() {}

    static List<PlannedRun> plan(InstanceOptions instances, EntrantOptions entrants, BudgetOptions budget) {
        budget.check();
        List<EntrantRunner> peers = entrants.peers();
        if (budget.followsPeer() && peers.size() != 1) {
            throw new BadInputException("The option --peer-time needs one other solver, not " + peers.size()
                    + ". Maybe run a campaign for each, with the same --results.");
        }
        if (budget.untilOptimum() && entrants.asWholeProcess()) {
            throw new BadInputException("With --whole-process a run is a plain solve, which no optimum ends."
                    + " Maybe leave out --until-optimum.");
        }
        Map<RunSettings, PlannedRun> jobs = new LinkedHashMap<>();
        int round = 0;
        for (SelectedInstance entry : instances.entries()) {
            List<RunBudget> limits = budget.limits(entry);
            List<EntrantRunner> contestants = new ArrayList<>(entrants.ours(entry));
            contestants.addAll(peers);
            for (RunBudget limit : limits) {
                RunBudget named = budget.followsPeer() ? pacedBy(peers.get(0), limit) : limit;
                for (long seed : budget.seeds(entry)) {
                    // Taking turns to go first spreads a machine's drift, and the shards, over all entrants.
                    List<EntrantRunner> turn = new ArrayList<>(contestants);
                    Collections.rotate(turn, budget.followsPeer() ? 1 : -round++);
                    runsOf(turn, entry, budget, named, seed).forEach(job -> jobs.putIfAbsent(job.settings(), job));
                }
            }
        }
        return List.copyOf(jobs.values());
    }

    private static RunBudget pacedBy(EntrantRunner peer, RunBudget limit) {
        String rule = limit.rule() + ", then " + peer.entrant().algorithm() + "'s time";
        return new RunBudget(rule, limit.seconds(), limit.iterations());
    }

    /** One run for each entrant. Under {@code --peer-time}, the first sets the time of the others. */
    private static List<PlannedRun> runsOf(
            List<EntrantRunner> turn, SelectedInstance entry, BudgetOptions budget, RunBudget limit, long seed) {
        BenchmarkInstance subject = entry.subject();
        List<PlannedRun> jobs = new ArrayList<>();
        for (EntrantRunner contestant : turn) {
            Map<String, String> ofBudget =
                    budget.parameters(entry, contestant.entrant().algorithm());
            Map<String, String> parameters = contestant.parameters(subject, limit, ofBudget);
            RunSettings settings = new RunSettings(subject.info().id(), contestant.entrant(), parameters, limit, seed);
            RunSettings pacer =
                    budget.followsPeer() && !jobs.isEmpty() ? jobs.get(0).settings() : null;
            jobs.add(new PlannedRun(subject, contestant, settings, ofBudget, budget.untilOptimum(), pacer));
        }
        return jobs;
    }
}
