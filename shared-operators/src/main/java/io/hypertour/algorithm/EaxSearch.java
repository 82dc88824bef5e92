package io.hypertour.algorithm;

import io.hypertour.algorithm.internal.Crew;
import io.hypertour.algorithm.internal.Evolution;
import io.hypertour.algorithm.internal.Forecast;
import io.hypertour.algorithm.internal.Founders;
import io.hypertour.algorithm.internal.Nursery;
import io.hypertour.algorithm.internal.Pace;
import io.hypertour.algorithm.internal.Rules;
import io.hypertour.construction.Construction;
import io.hypertour.localsearch.internal.Chain;
import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.operator.internal.Circuit;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.Candidates;
import io.hypertour.problem.internal.Graph;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.NearCandidates;
import io.hypertour.problem.internal.Routes;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of {@code eax}, Nagata and Kobayashi's genetic algorithm. The first step founds the population and each later
 * one is a generation. A budget that outlasts a population goes to a new one. Members are selected by length; a judge
 * sees the shortest few of each generation.
 */
final class EaxSearch extends AbstractSearch {
    private static final Parameter<Integer> POPULATION = Parts.population(Parameter.AUTO, 2);
    private static final Parameter<Integer> CHILDREN = Parameter.whole("children", 30, 1);
    private static final Parameter<Neighbourhood> LOCAL_SEARCH = Parts.neighbourhood("2-opt");
    private static final Parameter<Boolean> HASTY =
            Parameter.part("hasty", "no", new Menu<Boolean>().and("no", false).and("yes", true));
    static final Parameters DEFAULTS = Parameters.of("eax", POPULATION, CHILDREN, Parts.START, LOCAL_SEARCH, HASTY);

    private static final int PUBLISHED_POPULATION = 300;
    private static final int FEWEST_MEMBERS = 6;
    /** Copying out a member costs far more than breeding it, so only these few are shown. */
    private static final int SHOWN = 8;
    /** How much slower than Lin-Kernighan's tours those of a weaker search converge, and without haste. */
    private static final double SLOWNESS = 3;

    private record Shown(long length, Solution solution) {}

    private final Parameters settings;
    private final Tsp distances;
    private final Graph graph;
    private final Crew crew;
    private final Pace pace;
    private final Rules rules;
    private final boolean natural;
    private @Nullable Nursery nursery;
    private @Nullable Evolution evolution;
    private final IdentityHashMap<Circuit, Shown> shown = new IdentityHashMap<>();

    EaxSearch(Task task, Parameters settings) {
        super(task, Long.MAX_VALUE);
        this.settings = settings;
        distances = requireDistances(settings.algorithm());
        graph = new Graph(distances);
        crew = new Crew(task.threads());
        pace = new Pace(Double.POSITIVE_INFINITY, this::secondsLeft, task.threads());
        natural = task.budget().isNatural();
        int most = Math.max(FEWEST_MEMBERS, Math.min(PUBLISHED_POPULATION, Forecast.mostMembers(graph.size())));
        rules = new Rules(
                settings.get(POPULATION, FEWEST_MEMBERS),
                settings.get(POPULATION, most),
                settings.get(CHILDREN),
                settings.get(HASTY),
                settings.get(HASTY));
        // The answer of a run that ends too early; it never joins the population.
        offer(evaluate(decode(graph, GreedyEdge.tour(graph, stop))));
    }

    @Override
    void iterate() {
        Evolution current = evolution == null || evolution.isOver() ? begin() : evolution;
        if (current == null || graph.size() < 4) {
            return;
        }
        do {
            current.step(random, stop);
        } while (current.isFounding() && !stop.getAsBoolean());
        show(objective == null ? 1 : SHOWN);
    }

    private @Nullable Evolution begin() {
        if (nursery == null) {
            Candidates near = NearCandidates.complete(graph, stop).orElse(null);
            if (near == null) {
                return null;
            }
            nursery = nursery(near);
        }
        boolean first = evolution == null;
        Evolution next = new Evolution(nursery, rules, pace, Double.POSITIVE_INFINITY);
        for (int i = 0; first && i < Math.min(starts().size(), rules.mostMembers()); i++) {
            next.admit(new Circuit(graph, Routes.encode(graph, starts().get(i).shared())));
        }
        evolution = next;
        return next;
    }

    private Nursery nursery(Candidates near) {
        Construction start = settings.get(Parts.START);
        Neighbourhood neighbourhood = settings.get(LOCAL_SEARCH);
        Founders founders = new Founders(
                graph,
                (generator, signal) -> Routes.encode(graph, start.build(distances, generator, signal)),
                List.of(Chain.of(graph, near, neighbourhood)),
                crew);
        double slowness =
                (neighbourhood == Neighbourhood.LIN_KERNIGHAN ? 1 : SLOWNESS) * (rules.prunes() ? 1.5 : SLOWNESS);
        return new Nursery(graph, near, founders, crew, new Forecast(graph.size(), slowness));
    }

    /** Offers and returns the shortest members. One that has not changed keeps its solution. */
    private List<Solution> show(int count) {
        List<Circuit> members = evolution == null ? List.of() : evolution.members();
        List<Circuit> shortest = members.stream()
                .sorted(Comparator.comparingLong(Circuit::length))
                .limit(SHOWN)
                .toList();
        shown.keySet().retainAll(shortest);
        return shortest.stream().limit(count).map(this::solution).toList();
    }

    private Solution solution(Circuit member) {
        Shown known = shown.get(member);
        if (known == null || known.length != member.length()) {
            known = new Shown(member.length(), offer(evaluate(decode(graph, member.nodes()))));
            shown.put(member, known);
        }
        return known.solution;
    }

    @Override
    public boolean isDone() {
        return super.isDone() || (natural && evolution != null && (evolution.isOver() || graph.size() < 4));
    }

    @Override
    public List<Solution> population() {
        List<Solution> members = show(SHOWN);
        return members.isEmpty() ? List.of(best()) : members;
    }
}
