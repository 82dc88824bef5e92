package io.hypertour.cli.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hypertour.cli.input.CellGrid;
import io.hypertour.cli.input.InputSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads JSON: a list of rows, a list of objects, an object that holds one of these, or GeoJSON. */
final class JsonCells {

    /** The fields that hold the data, the most likely first. */
    private static final List<Pattern> DATA = Stream.of(
                    "features", "(?i).*(distance|matrix).*", "(?i).*(cost|duration|time)s?", ".*")
            .map(Pattern::compile)
            .toList();

    private static final Pattern NAMES = Pattern.compile("(?i)names|labels|cities|locations|places|nodes|ids|columns");
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(?i)type|name|title|description|comment|code|status|units?|version|bbox|crs|generator|copyright|timestamp|metadata");

    /** An element of a list, with its line. */
    private record Item(int line, JsonNode value) {}

    private final InputSource origin;
    private final Map<String, List<Item>> lists = new LinkedHashMap<>();
    /** The fields that are no lists. */
    private final ObjectNode rest = JsonNodeFactory.instance.objectNode();

    private JsonCells(InputSource origin) {
        this.origin = origin;
    }

    static CellGrid read(String text, InputSource origin) throws IOException {
        JsonCells reader = new JsonCells(origin);
        JsonMapper mapper = JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser json = mapper.createParser(text)) {
            try {
                reader.readAll(json);
            } catch (JsonProcessingException e) {
                throw origin.error(
                        json.currentLocation().getLineNr(),
                        "The JSON is malformed (" + InputSource.quote(String.valueOf(e.getOriginalMessage()))
                                + "). Maybe the file is cut short.");
            }
        }
        return reader.grid();
    }

    private void readAll(JsonParser json) throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            lists.put("", items(json));
        } else {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY) {
                    lists.put(field, items(json));
                } else {
                    rest.set(field, json.readValueAsTree());
                }
            }
        }
        if (json.nextToken() != null) {
            throw origin.error(
                    json.currentLocation().getLineNr(),
                    "More JSON follows the first value. Maybe put all values into one list.");
        }
    }

    private static List<Item> items(JsonParser json) throws IOException {
        List<Item> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(new Item(json.currentTokenLocation().getLineNr(), json.readValueAsTree()));
        }
        return items;
    }

    private CellGrid grid() {
        if (rest.has("geometry")
                || (rest.has("type") && (lists.containsKey("coordinates") || lists.containsKey("geometries")))) {
            lists.forEach((field, items) ->
                    items.forEach(item -> rest.withArrayProperty(field).add(item.value())));
            return features(List.of(new Item(1, rest)));
        }
        String field = DATA.stream()
                .flatMap(pattern -> lists.keySet().stream().filter(pattern.asMatchPredicate()))
                .filter(name -> list(name).stream()
                        .limit(1)
                        .anyMatch(item -> item.value().isContainerNode()))
                .findFirst()
                .orElseThrow(() -> origin.error(1, "The JSON has no list of places or of rows of distances."));
        List<Item> items = Objects.requireNonNull(lists.remove(field));
        JsonNode first = items.getFirst().value();
        for (Item item : items) {
            if (item.value().getNodeType() != first.getNodeType()) {
                throw origin.error(
                        item.line(),
                        "The list must hold only objects or only lists, but has "
                                + InputSource.quote(item.value().toString()) + ".");
            }
        }
        CellGrid grid = first.isArray() ? rows(items) : first.has("geometry") ? features(items) : objects(items);
        noteUnused(field);
        return grid;
    }

    private List<Item> list(String field) {
        return lists.getOrDefault(field, List.of());
    }

    private CellGrid features(List<Item> items) {
        GeoJsonPlaces places = new GeoJsonPlaces(origin);
        items.forEach(item -> places.add(item.value(), item.line()));
        return places.grid();
    }

    private CellGrid objects(List<Item> items) {
        NamedRows rows = new NamedRows(origin);
        items.forEach(item -> rows.add(item.line(), GeoJsonPlaces.cells(item.value())));
        return rows.grid();
    }

    /** Routing services write null where there is no road. */
    private CellGrid rows(List<Item> items) {
        List<Item> names = lists.keySet().stream()
                .filter(field -> NAMES.matcher(field).matches()
                        && list(field).size() == items.size()
                        && list(field).getFirst().value().isTextual())
                .findFirst()
                .map(lists::remove)
                .orElse(List.of());
        CellGrid grid = CellGrid.empty(origin);
        for (int row = 0; row < items.size(); row++) {
            List<String> cells = new ArrayList<>(
                    names.isEmpty() ? List.of() : List.of(names.get(row).value().asText()));
            items.get(row).value().forEach(cell -> cells.add(cell.isNull() ? "inf" : GeoJsonPlaces.text(cell)));
            grid.addRow(items.get(row).line(), cells);
        }
        return grid;
    }

    private void noteUnused(String used) {
        String unused = Stream.concat(
                        lists.keySet().stream(), rest.propertyStream().map(Map.Entry::getKey))
                .filter(DESCRIPTIVE.asMatchPredicate().negate())
                .limit(10)
                .map(InputSource::quote)
                .collect(Collectors.joining(", "));
        if (!unused.isEmpty()) {
            origin.note("The field " + InputSource.quote(used) + " is read. Not used: " + unused + ".");
        }
    }
}
