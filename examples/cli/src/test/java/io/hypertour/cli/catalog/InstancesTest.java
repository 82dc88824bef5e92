package io.hypertour.cli.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.Instance;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.cli.input.InputOptions;
import io.hypertour.problem.Tsp;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstancesTest {

    private static final String VEHICLES = """
            TYPE : CVRP
            DIMENSION : 2
            EDGE_WEIGHT_TYPE : EUC_2D
            CAPACITY : 5
            NODE_COORD_SECTION
            1 0 0
            2 3 4
            DEMAND_SECTION
            1 0
            2 4
            DEPOT_SECTION
            1
            -1
            """;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void recognisesVehiclesInEveryEncodingPlainOrGzipped(String encoding) throws IOException {
        Instance clean = load(VEHICLES.getBytes(StandardCharsets.UTF_8));
        assertThat(Engines.defaultFor(clean).name()).isEqualTo("timefold");
        for (String mark : new String[] {"", "\uFEFF"}) {
            byte[] bytes = (mark + VEHICLES).getBytes(Charset.forName(encoding));
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
                out.write(bytes);
            }

            assertThat(load(bytes).fingerprint()).isEqualTo(clean.fingerprint());
            assertThat(load(packed.toByteArray()).fingerprint()).isEqualTo(clean.fingerprint());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"EUC_2D", "CEIL_2D", "ATT"})
    void coordinatesBelowOneKeepTheirPrecision(String type) {
        String text = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1 0 0\n2 0.03 0.04";
        Tsp tsp = ((TourInstance) load(text.getBytes(StandardCharsets.UTF_8))).tsp();

        assertThat(tsp.unscale(tsp.distance(0, 1))).isBetween(0.0499999, 0.0500001);
    }

    @Test
    void answersEveryMutationOfVehiclesWithAResultOrAClearError() {
        List<String> splinters =
                List.of(" ", "\n", "-", ".", ",", ":", "0", "e9", "NaN", "2000000000", "EOF", "TW", "\0", "\u001b");
        String timed = VEHICLES.replace("CVRP", "VRPTW").replace("DEPOT", "TIME_WINDOW_SECTION\n1 0 99\n2 5 20\nDEPOT");
        Random random = new Random(3);
        int accepted = 0;
        for (int trial = 0; trial < 4_000; trial++) {
            StringBuilder text = new StringBuilder(trial % 2 == 0 ? VEHICLES : timed);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), splinters.get(random.nextInt(splinters.size())));
            }
            try {
                assertThat(load(text.toString().getBytes(StandardCharsets.UTF_8))
                                .size())
                        .isEqualTo(2);
                accepted++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).matches("two\\.vrp, line [1-9]\\d*: .{10,400}");
            }
        }
        assertThat(accepted).isBetween(40, 3_600);
    }

    private static Instance load(byte[] bytes) {
        return Instances.load(new ByteArrayInputStream(bytes), "two.vrp", new InputOptions(), note -> {});
    }
}
