package io.hypertour.cli.bench;

import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.results.RunBudget;
import io.hypertour.cli.vehicle.ProblemFeature;
import io.hypertour.cli.vehicle.Rounding;
import io.hypertour.cli.vehicle.VehicleInstance;
import io.hypertour.problem.Tsp;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The external solvers that a benchmark can compare with: how to call each and read its routes. Each runs in a folder
 * of its own.
 */
enum Peer {
    /** Concorde's chained Lin-Kernighan. An iteration is a kick. */
    LINKERN("linkern", "answer") {
        @Override
        Map<String, String> settings(int cities, RunBudget limit) {
            return limits(limit, "-t", "-R");
        }

        @Override
        List<String> arguments(Instance instance, Map<String, String> settings, long seed, Path folder) {
            List<String> arguments = new ArrayList<>(List.of("-Q", "-s", String.valueOf(seed), "-o", answerFile));
            settings.forEach((flag, value) -> arguments.addAll(List.of(flag, value)));
            arguments.add(PeerProblem.TSP_FILE);
            return arguments;
        }

        /** Two counts, then each edge in order as from, to and length. */
        @Override
        int[][] routes(List<String> words) {
            int[] tour = IntStream.range(0, (words.size() - 2) / 3)
                    .map(edge -> Integer.parseInt(words.get(2 + 3 * edge)))
                    .toArray();
            return new int[][] {tour};
        }
    },

    /** Helsgaun's LKH. An iteration is a trial, and its time limit starts after its preprocessing. */
    LKH("lkh", "answer") {
        @Override
        Map<String, String> settings(int cities, RunBudget limit) {
            Map<String, String> settings = limits(limit, "TIME_LIMIT", "MAX_TRIALS");
            settings.put("RUNS", "1");
            if (cities > MOST_CITIES_FOR_ALPHA) {
                settings.put("CANDIDATE_SET_TYPE", "POPMUSIC");
                settings.put("INITIAL_PERIOD", "100");
            }
            return settings;
        }

        @Override
        List<String> arguments(Instance instance, Map<String, String> settings, long seed, Path folder)
                throws IOException {
            List<String> lines = new ArrayList<>(
                    List.of("PROBLEM_FILE = " + PeerProblem.TSP_FILE, "TOUR_FILE = " + answerFile, "SEED = " + seed));
            settings.forEach((key, value) -> lines.add(key + " = " + value));
            Files.write(folder.resolve("parameters"), lines);
            return List.of("parameters");
        }

        @Override
        int[][] routes(List<String> words) {
            return tourFromOne(words.stream()
                    .dropWhile(word -> !word.equals("TOUR_SECTION"))
                    .skip(1)
                    .takeWhile(word -> !word.equals("-1"))
                    .toList());
        }

        @Override
        @Nullable
        String tourRefusal(Tsp tsp) {
            return null;
        }
    },

    /** Nagata's genetic algorithm. It takes neither a seed nor a limit, and runs until it converges. */
    GA_EAX("ga-eax", "answer_BestSol") {
        @Override
        Map<String, String> settings(int cities, RunBudget limit) {
            return Map.of("population", "100", "offspring", "30");
        }

        @Override
        List<String> arguments(Instance instance, Map<String, String> settings, long seed, Path folder) {
            return List.of("1", "answer", settings.get("population"), settings.get("offspring"), PeerProblem.TSP_FILE);
        }

        /** The number of cities, the length, then the tour. */
        @Override
        int[][] routes(List<String> words) {
            return tourFromOne(words.stream().skip(2).toList());
        }

        @Override
        boolean reads(String weightType) {
            return List.of("EUC_2D", "CEIL_2D", "ATT").contains(weightType);
        }
    },

    /** Vidal's hybrid genetic search for the CVRP. It takes no limit on iterations, and its time is CPU time. */
    HGS("hgs", "answer") {
        @Override
        Map<String, String> settings(int cities, RunBudget limit) {
            return limit.seconds() == null
                    ? Map.of()
                    : Map.of("-t", BigDecimal.valueOf(limit.seconds()).toPlainString());
        }

        @Override
        List<String> arguments(Instance instance, Map<String, String> settings, long seed, Path folder) {
            VehicleInstance vehicles = (VehicleInstance) instance;
            List<String> arguments = new ArrayList<>(List.of(PeerProblem.VRP_FILE, answerFile));
            arguments.addAll(List.of("-seed", String.valueOf(seed)));
            arguments.addAll(List.of("-round", vehicles.place(0).rounding() == Rounding.NEAREST ? "1" : "0"));
            if (vehicles.limitsFleet()) {
                arguments.addAll(List.of("-veh", String.valueOf(vehicles.fleetSize())));
            }
            settings.forEach((flag, value) -> arguments.addAll(List.of(flag, value)));
            return arguments;
        }

        /** Each route as "Route #1:" and its stops, which count from 0 at the depot. Then the cost. */
        @Override
        int[][] routes(List<String> words) {
            String routes = String.join(
                    " ", words.stream().takeWhile(word -> !word.equals("Cost")).toList());
            return Arrays.stream(routes.split("Route #\\d+:", -1))
                    .filter(route -> !route.isBlank())
                    .map(route -> Arrays.stream(route.strip().split(" ", -1))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .toArray(int[][]::new);
        }

        @Override
        @Nullable
        String refusal(Instance instance) {
            if (!(instance instanceof VehicleInstance vehicles)) {
                return "single tours";
            }
            for (ProblemFeature feature : ProblemFeature.values()) {
                if (vehicles.has(feature)) {
                    return "problems with the feature "
                            + feature.name().toLowerCase(Locale.ROOT).replace('_', '-');
                }
            }
            if (vehicles.depots() > 1) {
                return "several depots";
            } else if (vehicles.putsVehiclesFirst()) {
                return "the fewest vehicles as an objective";
            }
            return switch (vehicles.place(0).rounding()) {
                case NEAREST, NONE, NONE_ON_A_SMALL_MAP -> null;
                default -> "distances that are neither unrounded nor rounded to the nearest whole number";
            };
        }
    };

    /** Above this, LKH's default preprocessing takes far longer than a run. */
    private static final int MOST_CITIES_FOR_ALPHA = 3000;

    private static final long UNLIMITED = 2_000_000_000;

    final String title;
    final String answerFile;

    Peer(String title, String answerFile) {
        this.title = title;
        this.answerFile = answerFile;
    }

    /** Everything that is set apart from the seed and the files. */
    abstract Map<String, String> settings(int cities, RunBudget limit);

    abstract List<String> arguments(Instance instance, Map<String, String> settings, long seed, Path folder)
            throws IOException;

    /** The routes among the words of the answer file, in 0-based stops. A tour is one route. */
    abstract int[][] routes(List<String> words);

    /** What the program cannot handle in this problem, if anything. */
    @Nullable
    String refusal(Instance instance) {
        if (!(instance instanceof TourInstance tour)) {
            return "vehicle problems";
        }
        String type = PeerProblem.weightType(tour.file());
        if (!reads(type)) {
            return type + " distances";
        }
        if (type.equals(PeerProblem.MATRIX) && tour.size() > PeerProblem.MOST_CITIES_IN_A_MATRIX) {
            return "a matrix of more than " + PeerProblem.MOST_CITIES_IN_A_MATRIX + " cities";
        }
        return tourRefusal(tour.tsp());
    }

    @Nullable
    String tourRefusal(Tsp tsp) {
        if (!tsp.isSymmetric()) {
            return "asymmetric distances";
        }
        return tsp.fixedEdges().length > 0 ? "fixed edges" : null;
    }

    boolean reads(String weightType) {
        return true;
    }

    private static Map<String, String> limits(RunBudget limit, String timeKey, String iterationsKey) {
        Map<String, String> settings = new LinkedHashMap<>();
        if (limit.seconds() != null) {
            settings.put(timeKey, BigDecimal.valueOf(limit.seconds()).toPlainString());
            settings.put(iterationsKey, String.valueOf(UNLIMITED));
        }
        if (limit.iterations() != null) {
            settings.put(iterationsKey, String.valueOf(limit.iterations()));
        }
        return settings;
    }

    private static int[][] tourFromOne(List<String> numbers) {
        return new int[][] {
            numbers.stream().mapToInt(word -> Integer.parseInt(word) - 1).toArray()
        };
    }
}
