package io.hypertour.cli.bench;

import io.hypertour.cli.bench.InstanceOptions.Entry;
import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.results.Limit;
import io.hypertour.cli.results.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the options into a list of distinct runs. The same options always give the same list. */
final class Planner {
    private Planner() {}

    static List<Job> plan(InstanceOptions instances, EntrantOptions entrants, BudgetOptions budget) {
        budget.check();
        List<Contestant> peers = entrants.peers();
        if (budget.followsPeer() && peers.size() != 1) {
            throw new BadInputException("The option --peer-time needs one other solver, not " + peers.size()
                    + ". Maybe run a campaign for each, with the same --results.");
        }
        Map<Settings, Job> jobs = new LinkedHashMap<>();
        int round = 0;
        for (Entry entry : instances.entries()) {
            Subject subject = entry.subject();
            Limit limit = budget.limit(entry);
            if (budget.followsPeer()) {
                String rule = limit.rule() + ", then " + peers.get(0).entrant().algorithm() + "'s time";
                limit = new Limit(rule, limit.seconds(), limit.iterations());
            }
            List<Contestant> contestants = new ArrayList<>(entrants.ours(entry));
            contestants.addAll(peers);
            for (long seed : budget.seeds(entry)) {
                // Taking turns to go first spreads a machine's drift, and the shards, over all entrants.
                List<Contestant> turn = new ArrayList<>(contestants);
                Collections.rotate(turn, budget.followsPeer() ? 1 : -round++);
                Settings pacer = null;
                for (Contestant contestant : turn) {
                    Map<String, String> ofBudget =
                            budget.parameters(entry, contestant.entrant().algorithm());
                    Map<String, String> parameters = contestant.parameters(subject, limit, ofBudget);
                    Settings settings =
                            new Settings(subject.info().id(), contestant.entrant(), parameters, limit, seed);
                    jobs.putIfAbsent(
                            settings, new Job(subject, contestant, settings, ofBudget, budget.untilOptimum(), pacer));
                    pacer = budget.followsPeer() && pacer == null ? settings : pacer;
                }
            }
        }
        return List.copyOf(jobs.values());
    }
}
