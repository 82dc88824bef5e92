package io.hypertour.cli.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypertour.cli.engine.Instance;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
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

    private static Instance load(byte[] bytes) {
        return Instances.load(new ByteArrayInputStream(bytes), "two.vrp", null);
    }
}
