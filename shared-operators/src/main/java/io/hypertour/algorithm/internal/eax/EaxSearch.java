package io.hypertour.algorithm.internal.eax;

import io.hypertour.algorithm.internal.AbstractSearch;
import io.hypertour.algorithm.internal.ScoredOrder;
import io.hypertour.algorithm.internal.SearchInput;
import io.hypertour.algorithm.internal.WorkBudget;
import io.hypertour.algorithm.internal.parameter.NamedValues;
import io.hypertour.algorithm.internal.parameter.Parameter;
import io.hypertour.algorithm.internal.parameter.Parameters;
import io.hypertour.algorithm.internal.parameter.SharedParameters;
import io.hypertour.construction.Construction;
import io.hypertour.localsearch.internal.ChainedLocalSearch;
import io.hypertour.localsearch.internal.Neighbourhood;
import io.hypertour.operator.internal.LinkedTour;
import io.hypertour.problem.Tsp;
import io.hypertour.problem.internal.CandidateLists;
import io.hypertour.problem.internal.GreedyEdge;
import io.hypertour.problem.internal.NearCandidates;
import io.hypertour.problem.internal.OrderCodec;
import io.hypertour.problem.internal.SymmetricGraph;
import io.hypertour.problem.internal.WorkerPool;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search of {@code eax}, Nagata and Kobayashi's genetic algorithm. The first step makes the initial population and
 * each later one is a generation. When a population has converged and budget is left, a new one starts. Members are
 * selected by length; an objective evaluates only the shortest few of each generation.
 */
public final class EaxSearch extends AbstractSearch {
    private static final Parameter<Integer> POPULATION = SharedParameters.population(Parameter.AUTO, 2);
    private static final Parameter<Integer> CHILDREN = Parameter.whole("children", 30, 1);
    private static final Parameter<Neighbourhood> LOCAL_SEARCH = SharedParameters.neighbourhood("2-opt");
    private static final Parameter<Boolean> HASTY = Parameter.part(
            "hasty", "no", new NamedValues<Boolean>().and("no", false).and("yes", true));
    public static final Parameters DEFAULTS =
            Parameters.of("eax", POPULATION, CHILDREN, SharedParameters.START, LOCAL_SEARCH, HASTY);

    private static final int PUBLISHED_POPULATION = 300;
    private static final int FEWEST_MEMBERS = 6;
    /** Copying out a member costs far more than breeding it, so only these few are shown. */
    private static final int SHOWN = 8;
    /** How much slower than Lin-Kernighan's tours those of a weaker search converge, and without haste. */
    private static final double SLOWNESS = 3;

    private record Shown(long length, ScoredOrder solution) {}

    private final Parameters parameters;
    private final Tsp distances;
    private final SymmetricGraph graph;
    private final WorkerPool workers;
    private final WorkBudget budget;
    private final EaxSettings settings;
    private final boolean natural;
    private @Nullable EaxContext context;
    private @Nullable EaxEvolution evolution;
    private final IdentityHashMap<LinkedTour, Shown> shown = new IdentityHashMap<>();

    public EaxSearch(SearchInput input, Parameters parameters) {
        super(input, Long.MAX_VALUE);
        this.parameters = parameters;
        distances = requireDistances(parameters.algorithm());
        graph = new SymmetricGraph(distances);
        workers = new WorkerPool(input.threads());
        budget = new WorkBudget(Double.POSITIVE_INFINITY, this::secondsLeft, input.threads());
        natural = input.limits().isNatural();
        int most = Math.max(FEWEST_MEMBERS, Math.min(PUBLISHED_POPULATION, EaxWorkEstimator.mostMembers(graph.size())));
        settings = new EaxSettings(
                parameters.get(POPULATION, FEWEST_MEMBERS),
                parameters.get(POPULATION, most),
                parameters.get(CHILDREN),
                parameters.get(HASTY),
                parameters.get(HASTY));
        // The answer of a run that ends too early; it never joins the population.
        offer(evaluate(decode(graph, GreedyEdge.tour(graph, stop))));
    }

    @Override
    protected void iterate() {
        EaxEvolution current = evolution == null || evolution.isOver() ? begin() : evolution;
        if (current == null || graph.size() < 4) {
            return;
        }
        do {
            current.step(random, stop);
        } while (current.isFounding() && !stop.getAsBoolean());
        show(objective == null ? 1 : SHOWN);
    }

    private @Nullable EaxEvolution begin() {
        if (context == null) {
            CandidateLists near = NearCandidates.complete(graph, workers, stop).orElse(null);
            if (near == null) {
                return null;
            }
            context = context(near);
        }
        boolean first = evolution == null;
        EaxEvolution next = new EaxEvolution(context, settings, budget, Double.POSITIVE_INFINITY);
        for (int i = 0; first && i < Math.min(starts().size(), settings.mostMembers()); i++) {
            next.admit(new LinkedTour(
                    graph, OrderCodec.encode(graph, starts().get(i).order())));
        }
        evolution = next;
        return next;
    }

    private EaxContext context(CandidateLists near) {
        Construction start = parameters.get(SharedParameters.START);
        Neighbourhood neighbourhood = parameters.get(LOCAL_SEARCH);
        EaxInitialiser initialiser = new EaxInitialiser(
                graph,
                (generator, signal) -> OrderCodec.encode(graph, start.build(distances, generator, signal)),
                List.of(ChainedLocalSearch.of(graph, near, neighbourhood)),
                workers);
        double slowness =
                (neighbourhood == Neighbourhood.LIN_KERNIGHAN ? 1 : SLOWNESS) * (settings.prunes() ? 1.5 : SLOWNESS);
        return new EaxContext(graph, near, initialiser, workers, new EaxWorkEstimator(graph.size(), slowness));
    }

    /** Offers and returns the shortest members. One that has not changed keeps its solution. */
    private List<ScoredOrder> show(int count) {
        List<LinkedTour> members = evolution == null ? List.of() : evolution.members();
        List<LinkedTour> shortest = members.stream()
                .sorted(Comparator.comparingLong(LinkedTour::length))
                .limit(SHOWN)
                .toList();
        shown.keySet().retainAll(shortest);
        return shortest.stream().limit(count).map(this::solution).toList();
    }

    private ScoredOrder solution(LinkedTour member) {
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
    public List<ScoredOrder> population() {
        List<ScoredOrder> members = show(SHOWN);
        return members.isEmpty() ? List.of(best()) : members;
    }
}
