package io.hypertour.frameworks.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.client.TestRestTemplate;
import org.springframework.http.HttpStatus;

/** The properties of the test end the solve at the optimum. The time-out turns a miss into a failure. */
@Timeout(120)
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@ExtendWith(OutputCaptureExtension.class)
class PlanControllerTest {
    @Autowired
    TestRestTemplate http;

    @Test
    void findsTheShortestRoundTrip(CapturedOutput log) throws InterruptedException {
        JsonNode progress = http.postForObject("/plans", grid(), JsonNode.class);
        while (!progress.get("status").asText().equals("NOT_SOLVING")
                || !progress.at("/plan/score").asText().equals("0hard/-8000soft")) {
            Thread.sleep(50);
            progress = http.getForObject("/plans/" + progress.get("id").asText(), JsonNode.class);
        }

        assertThat(progress.at("/plan/vehicles/0/stops")).hasSize(400).doesNotHaveDuplicates();
        assertThat(log).contains("Hypertour phase (0) ended").doesNotContain("may not be fully initialized");
    }

    @Test
    void refusesAnEmptyPlanAndAnUnknownId() {
        assertThat(http.postForEntity("/plans", Map.of(), String.class).getStatusCode())
                .isEqualTo(HttpStatus.BAD_REQUEST);
        assertThat(http.getForEntity("/plans/none", String.class).getStatusCode())
                .isEqualTo(HttpStatus.NOT_FOUND);
    }

    /** A stop on each corner of a grid of 20 by 20. The shortest round trip is 400 blocks, of 20 seconds each. */
    private static Map<String, Object> grid() {
        List<Map<String, Object>> stops = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            stops.add(Map.of("id", "stop" + i, "location", new Location(i % 20, i / 20), "demand", 1));
        }
        Collections.shuffle(stops, new Random(1));
        return Map.of("stops", stops, "vehicles", List.of(Map.of("depot", new Location(7, 7), "capacity", 400)));
    }
}
