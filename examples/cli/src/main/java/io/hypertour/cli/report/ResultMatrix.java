package io.hypertour.cli.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.InstanceInfo;
import io.hypertour.cli.results.Results;
import io.hypertour.cli.results.RunRecord;
import io.hypertour.cli.results.RunStatus;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The runs of a benchmark, with a row for each instance and a column for each entrant. Runs with different settings
 * never share a cell.
 */
final class ResultMatrix {
    private final List<RunRecord> runs;
    private final List<InstanceRow> rows = new ArrayList<>();
    private final List<EntrantColumn> columns = new ArrayList<>();
    private final Map<String, Map<EntrantColumn, List<RunRecord>>> runsByInstance = new HashMap<>();

    private record Group(Entrant entrant, String rule) {}

    ResultMatrix(Results results) {
        runs = results.runs();
        addRows(results);
        Map<Group, List<RunRecord>> groups =
                group(runs, run -> new Group(run.settings().entrant(), rule(run)));
        boolean rules = groups.keySet().stream().map(Group::rule).distinct().count() > 1;
        groups.forEach((group, members) -> {
            String entrant = name(group.entrant(), groups.keySet());
            String name = rules ? entrant + ", " + group.rule() : entrant;
            Set<String> conflicts = conflicts(members);
            new TreeMap<>(group(members, run -> describe(run, conflicts)))
                    .forEach((settings, part) -> addColumn(name + settings, entrant + settings, group, part));
        });
    }

    private void addRows(Results results) {
        Map<InstanceInfo, List<RunRecord>> byInstance = group(runs, results::instanceOf);
        Map<String, List<InstanceInfo>> namesakes = group(byInstance.keySet(), ResultMatrix::name);
        byInstance.forEach((instance, members) -> {
            double best = members.stream()
                    .map(RunRecord::outcome)
                    .filter(outcome -> outcome.status() == RunStatus.OK)
                    .mapToDouble(RunStatistics::length)
                    .min()
                    .orElse(Double.NaN);
            boolean shared = namesakes.getOrDefault(name(instance), List.of()).size() > 1;
            rows.add(new InstanceRow(
                    instance,
                    name(instance) + (shared ? " #" + instance.id().replaceFirst("(?s)/.*", "") : ""),
                    instance.optimum() == null ? best : instance.optimum()));
        });
        rows.sort(Comparator.comparingInt((InstanceRow row) -> row.instance().cities())
                .thenComparing(InstanceRow::name));
    }

    private void addColumn(String name, String entrant, Group group, List<RunRecord> members) {
        EntrantColumn column =
                new EntrantColumn(columns.size(), name, entrant, group.entrant().algorithm(), group.rule());
        columns.add(column);
        for (RunRecord run : members) {
            runsByInstance
                    .computeIfAbsent(run.settings().instance(), id -> new HashMap<>())
                    .computeIfAbsent(column, c -> new ArrayList<>())
                    .add(run);
        }
    }

    private static String name(InstanceInfo instance) {
        return instance.name() + (instance.distance() == null ? "" : " (" + instance.distance() + ")");
    }

    /** Says the build only where it tells entrants apart. */
    private static String name(Entrant entrant, Set<Group> all) {
        boolean builds = all.stream()
                .map(Group::entrant)
                .anyMatch(other -> other.name().equals(entrant.name()) && !other.equals(entrant));
        return entrant.name() + (builds ? ", build " + entrant.build() : "");
    }

    /** The settings that differ between runs of one entrant on one instance, as they do after a default changed. */
    private static Set<String> conflicts(List<RunRecord> members) {
        Set<String> conflicts = new TreeSet<>();
        for (List<RunRecord> same :
                group(members, run -> run.settings().instance()).values()) {
            List<Map<String, String>> all =
                    same.stream().map(ResultMatrix::inForce).distinct().toList();
            all.forEach(one -> one.forEach((key, value) -> {
                if (all.stream().anyMatch(other -> !value.equals(other.get(key)))) {
                    conflicts.add(key);
                }
            }));
        }
        return conflicts;
    }

    private static Map<String, String> inForce(RunRecord run) {
        Map<String, String> settings = new HashMap<>(run.settings().parameters());
        settings.put("budget seconds", String.valueOf(run.settings().limit().seconds()));
        settings.put("budget iterations", String.valueOf(run.settings().limit().iterations()));
        return settings;
    }

    private static String describe(RunRecord run, Set<String> keys) {
        return keys.stream()
                .map(key -> ", " + key + "=" + inForce(run).getOrDefault(key, "unset"))
                .collect(Collectors.joining());
    }

    static String rule(RunRecord run) {
        return run.settings().limit().rule();
    }

    static <T, K> Map<K, List<T>> group(Collection<T> items, Function<T, K> key) {
        return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
    }

    List<RunRecord> runs() {
        return runs;
    }

    List<InstanceRow> rows() {
        return rows;
    }

    List<EntrantColumn> columns() {
        return columns;
    }

    RunStatistics cell(InstanceRow row, EntrantColumn column) {
        Map<EntrantColumn, List<RunRecord>> byColumn =
                runsByInstance.getOrDefault(row.instance().id(), Map.of());
        return new RunStatistics(row, column, byColumn.getOrDefault(column, List.of()));
    }

    /** The cells of an instance that have runs. */
    List<RunStatistics> cells(InstanceRow row) {
        return columns.stream()
                .map(column -> cell(row, column))
                .filter(cell -> !cell.runs().isEmpty())
                .toList();
    }

    /** The cells of an entrant that have runs. */
    List<RunStatistics> cells(EntrantColumn column) {
        return rows.stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.runs().isEmpty())
                .toList();
    }

    List<RunStatistics> cells() {
        return rows.stream().flatMap(row -> cells(row).stream()).toList();
    }
}
