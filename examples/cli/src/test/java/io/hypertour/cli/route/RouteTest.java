package io.hypertour.cli.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.PlaceFinder;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.TsplibInstance;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTest {

    private static final Tsp LINE = Tsp.ofPoints(new double[] {0, 1, 2, 3, 4}, new double[5]);

    private static final List<List<String>> ROWS = List.of(
            List.of("Zürich", "CH"),
            List.of("Newport", "GB"),
            List.of("Newport", "US"),
            List.of("2", "GB"),
            List.of("Saint Petersburg", "RU"));

    private static final TourInstance PLACES = new TourInstance(
            TsplibInstance.of("places", LINE),
            Optional.of(
                    new Sheet(List.of(), ROWS, ROWS.stream().map(List::getFirst).toList(), ',', false)),
            Optional.empty());

    private final List<String> notes = new ArrayList<>();
    private final PlaceFinder finder = new PlaceFinder(PLACES, notes::add);

    @ParameterizedTest
    @CsvSource({"Zürich, 0", "zurich, 0", "3, 2", "node:2, 1", "us, 2"})
    void findsAPlace(String place, int city) {
        assertThat(finder.find("--start", place)).isEqualTo(city);
        assertThat(notes).isEmpty();
    }

    @Test
    void aNameComesBeforeANumberWithANote() {
        assertThat(finder.find("--start", "2")).isEqualTo(3);
        assertThat(notes).singleElement().asString().contains("node 4", "node:2");
    }

    @ParameterizedTest
    @CsvSource({
        "Newport, 'node:2, node:3'",
        "newport, is the name of 2 rows",
        "GB, a cell in 2 rows",
        "Zürcih, Maybe you meant Zürich?",
        "Petersb, Maybe you meant Saint Petersburg?",
        "Timbuktu, from 1 to 5",
        "0, from 1 to 5",
        "99999999999, is no node",
        "'', from 1 to 5"
    })
    void refusesAPlaceItCannotTell(String place, String remedy) {
        assertThatThrownBy(() -> finder.find("--end", place))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("--end (" + place + ")", remedy);
    }

    @Test
    void turnsAnInitialTourToItsEnds() {
        int[] cycle = {2, 3, 4, 0, 1};

        assertThat(TourFitter.fitted(LINE.withEnds(PathEnds.closed().startingAt(3)), cycle))
                .containsExactly(3, 4, 0, 1, 2);
        assertThat(TourFitter.fitted(LINE.withEnds(PathEnds.open().startingAt(4)), cycle))
                .containsExactly(4, 3, 2, 1, 0);
        assertThat(TourFitter.fitted(LINE.withEnds(PathEnds.open().endingAt(4)), cycle))
                .containsExactly(0, 1, 2, 3, 4);
        assertThat(TourFitter.fitted(LINE.withEnds(PathEnds.open().startingAt(0).endingAt(3)), cycle))
                .containsExactly(0, 1, 2, 4, 3);
    }

    @Test
    void aTableMustStillAgreeWithItsPlaces(@TempDir Path folder) throws IOException {
        String table = "visit,node,name\n1,1,Zürich\n2,2,Newport\n3,3,Newport\n4,4,2\n5,5,Saint Petersburg\n";
        Path resaved = Files.writeString(folder.resolve("resaved.csv"), table, StandardCharsets.ISO_8859_1);
        Path stale = Files.writeString(folder.resolve("stale.csv"), table.replace("3,Newport", "3,Bern"));

        assertThat(PlanReader.exact(resaved, PLACES, notes::add).length()).isEqualTo(8);
        assertThatThrownBy(() -> PlanReader.exact(stale, PLACES, notes::add))
                .hasMessageContainingAll("line 4", "another name");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"tour\": [1, 2, 3, 4, 5], \"names\": [\"Zürich\", \"Bern\"]}",
                "{\"features\": [{\"properties\": {\"name\": \"Bern\", \"node\": 2}}]}"
            })
    void soMustJson(String json, @TempDir Path folder) throws IOException {
        Path stale = Files.writeString(folder.resolve("stale.json"), json);

        assertThatThrownBy(() -> PlanReader.exact(stale, PLACES, notes::add))
                .hasMessageContaining("Node 2 has another name");
    }

    @Test
    void theNodePrefixAlwaysMeansTheNumberAndAPostcodeIsOnlySuggested() {
        List<List<String>> rows = Stream.of("node:2 100", "b 200", "c 300", "d 400", "'=e 500")
                .map(row -> List.of(row.split(" ", -1)))
                .toList();
        Sheet sheet =
                new Sheet(List.of(), rows, rows.stream().map(List::getFirst).toList(), ',', false);
        PlaceFinder other =
                new PlaceFinder(new TourInstance(PLACES.file(), Optional.of(sheet), Optional.empty()), notes::add);

        assertThat(other.find("--start", "node:2")).isEqualTo(1);
        assertThat(other.find("--start", "=e")).isEqualTo(4);
        assertThatThrownBy(() -> other.find("--start", "300")).hasMessageContaining("node:3");
    }
}
