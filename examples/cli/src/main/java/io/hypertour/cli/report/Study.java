package io.hypertour.cli.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.hypertour.cli.results.Entrant;
import io.hypertour.cli.results.InstanceInfo;
import io.hypertour.cli.results.Results;
import io.hypertour.cli.results.Run;
import io.hypertour.cli.results.Status;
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

/** Runs arranged as instances by entrants. Runs with different settings never share a cell. */
final class Study {
    private final List<Run> runs;
    private final List<Row> rows = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Map<Column, List<Run>>> runsByInstance = new HashMap<>();

    private record Group(Entrant entrant, String rule) {}

    Study(Results results) {
        runs = results.runs();
        addRows(results);
        Map<Group, List<Run>> groups =
                group(runs, run -> new Group(run.settings().entrant(), rule(run)));
        groups.forEach((group, members) -> {
            String name = name(group, groups.keySet());
            Set<String> conflicts = conflicts(members);
            new TreeMap<>(group(members, run -> describe(run, conflicts)))
                    .forEach((settings, part) -> addColumn(name + settings, group, part));
        });
    }

    private void addRows(Results results) {
        Map<InstanceInfo, List<Run>> byInstance = group(runs, results::instanceOf);
        Map<String, List<InstanceInfo>> namesakes = group(byInstance.keySet(), Study::name);
        byInstance.forEach((instance, members) -> {
            double best = members.stream()
                    .map(Run::outcome)
                    .filter(outcome -> outcome.status() == Status.OK)
                    .mapToDouble(Cell::length)
                    .min()
                    .orElse(Double.NaN);
            boolean shared = namesakes.getOrDefault(name(instance), List.of()).size() > 1;
            rows.add(new Row(
                    instance,
                    name(instance) + (shared ? " #" + instance.id().replaceFirst("(?s)/.*", "") : ""),
                    instance.optimum() == null ? best : instance.optimum()));
        });
        rows.sort(Comparator.comparingInt((Row row) -> row.instance().cities()).thenComparing(Row::name));
    }

    private void addColumn(String name, Group group, List<Run> members) {
        Column column = new Column(columns.size(), name, group.entrant().algorithm(), group.rule());
        columns.add(column);
        for (Run run : members) {
            runsByInstance
                    .computeIfAbsent(run.settings().instance(), id -> new HashMap<>())
                    .computeIfAbsent(column, c -> new ArrayList<>())
                    .add(run);
        }
    }

    private static String name(InstanceInfo instance) {
        return instance.name() + (instance.distance() == null ? "" : " (" + instance.distance() + ")");
    }

    /** Says the rule and the build only where they tell entrants apart. */
    private static String name(Group group, Set<Group> all) {
        Entrant entrant = group.entrant();
        boolean rules = all.stream().anyMatch(other -> !other.rule().equals(group.rule()));
        boolean builds = all.stream()
                .map(Group::entrant)
                .anyMatch(other -> other.name().equals(entrant.name()) && !other.equals(entrant));
        return entrant.name() + (builds ? ", build " + entrant.build() : "") + (rules ? ", " + group.rule() : "");
    }

    /** The settings that differ between runs of one entrant on one instance, as they do after a default changed. */
    private static Set<String> conflicts(List<Run> members) {
        Set<String> conflicts = new TreeSet<>();
        for (List<Run> same : group(members, run -> run.settings().instance()).values()) {
            List<Map<String, String>> all =
                    same.stream().map(Study::inForce).distinct().toList();
            all.forEach(one -> one.forEach((key, value) -> {
                if (all.stream().anyMatch(other -> !value.equals(other.get(key)))) {
                    conflicts.add(key);
                }
            }));
        }
        return conflicts;
    }

    private static Map<String, String> inForce(Run run) {
        Map<String, String> settings = new HashMap<>(run.settings().parameters());
        settings.put("budget seconds", String.valueOf(run.settings().limit().seconds()));
        settings.put("budget iterations", String.valueOf(run.settings().limit().iterations()));
        return settings;
    }

    private static String describe(Run run, Set<String> keys) {
        return keys.stream()
                .map(key -> ", " + key + "=" + inForce(run).getOrDefault(key, "unset"))
                .collect(Collectors.joining());
    }

    static String rule(Run run) {
        return run.settings().limit().rule();
    }

    static <T, K> Map<K, List<T>> group(Collection<T> items, Function<T, K> key) {
        return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
    }

    List<Run> runs() {
        return runs;
    }

    List<Row> rows() {
        return rows;
    }

    List<Column> columns() {
        return columns;
    }

    Cell cell(Row row, Column column) {
        Map<Column, List<Run>> byColumn =
                runsByInstance.getOrDefault(row.instance().id(), Map.of());
        return new Cell(row, column, byColumn.getOrDefault(column, List.of()));
    }

    /** The cells of an instance that have runs. */
    List<Cell> cells(Row row) {
        return columns.stream()
                .map(column -> cell(row, column))
                .filter(cell -> !cell.runs().isEmpty())
                .toList();
    }

    /** The cells of an entrant that have runs. */
    List<Cell> cells(Column column) {
        return rows.stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.runs().isEmpty())
                .toList();
    }

    List<Cell> cells() {
        return rows.stream().flatMap(row -> cells(row).stream()).toList();
    }
}
