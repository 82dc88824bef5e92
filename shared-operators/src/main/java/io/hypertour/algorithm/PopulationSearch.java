package io.hypertour.algorithm;

import io.hypertour.construction.Construction;
import io.hypertour.localsearch.LocalSearch;
import io.hypertour.problem.Permutations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A search on a fixed number of tours: the best of the task's starting tours, then constructed ones.
 * If the stop signal interrupts their making, the next step goes on with it.
 */
abstract class PopulationSearch extends AbstractSearch {

    final int count;
    final List<Member> members = new ArrayList<>();
    final Workbench bench;

    private final Polisher polisher;
    private final Construction start;
    private final List<Solution> given;

    PopulationSearch(Task task, Parameters parameters, int count, int autoKicks) {
        super(task, parameters.get(Parts.ITERATIONS));
        this.count = count;
        LocalSearch localSearch = Parts.localSearch(parameters, autoKicks);
        start = parameters.get(Parts.START);
        given = starts().stream()
                .sorted(Comparator.comparingDouble(Solution::cost))
                .toList();
        // The first tour comes before the candidate lists, in case there is time for only one of them.
        int[] first = nextOrder();
        boolean skipped = localSearch.equals(Parts.NO_LOCAL_SEARCH);
        polisher = new Polisher(this, skipped ? null : localSearch);
        bench = new Workbench(this, polisher);
        add(first);
        fill();
    }

    /** Runs one iteration on the complete population, polling the stop signal. */
    abstract void advance();

    @Override
    final void iterate() {
        if (fill()) {
            polisher.resume();
            advance();
            offerBest();
        }
    }

    @Override
    public final List<Solution> population() {
        return members.stream().map(Member::solution).toList();
    }

    /** Replaces a tour with a newly constructed one, without losing the best. */
    final void restart(Member member) {
        offerBest();
        load(member, construct());
    }

    /** Returns the index of the first cheapest member in a range. */
    final int cheapest(int from, int to) {
        int cheapest = from;
        for (int i = from + 1; i < to; i++) {
            if (members.get(i).cost() < members.get(cheapest).cost()) {
                cheapest = i;
            }
        }
        return cheapest;
    }

    private boolean fill() {
        while (members.size() < count && !stop.getAsBoolean()) {
            add(nextOrder());
        }
        return members.size() == count;
    }

    private void add(int[] order) {
        Member member = new Member(size);
        load(member, order);
        members.add(member);
        if (members.size() == 1 || member.cost() < best().cost()) {
            offer(member.solution());
        }
    }

    private void load(Member member, int[] order) {
        System.arraycopy(order, 0, member.order, 0, size);
        member.settled = false;
        bench.judge(member);
    }

    private int[] nextOrder() {
        return members.size() < given.size() ? given.get(members.size()).shared() : construct();
    }

    private int[] construct() {
        return tsp == null ? Permutations.random(size, random) : start.build(tsp, random, stop);
    }

    private void offerBest() {
        Member cheapest = members.get(cheapest(0, count));
        if (objective == null && cheapest.cost() < best().cost()) {
            // A length kept by differences drifts if a large function has one-way legs that its sample missed.
            bench.judge(cheapest);
        }
        if (cheapest.cost() < best().cost()) {
            offer(cheapest.solution());
        }
    }
}
