package io.hypertour.frameworks.quarkus;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The properties of the test end the solve at the optimum. The time-out turns a miss into a failure. */
@Timeout(120)
@QuarkusTest
class PlanResourceTest {
    @Test
    void findsTheShortestRoundTrip() throws InterruptedException {
        List<String> log = new CopyOnWriteArrayList<>();
        Logger phase = Logger.getLogger("io.hypertour.timefold.HypertourPhase");
        phase.setFilter(line -> log.add(line.getMessage()));

        JsonPath progress = given().contentType(ContentType.JSON)
                .body(grid())
                .post("/plans")
                .jsonPath();
        while (!progress.getString("status").equals("NOT_SOLVING")
                || !"0hard/-8000soft".equals(progress.getString("plan.score"))) {
            Thread.sleep(50);
            progress = get("/plans/" + progress.getString("id")).jsonPath();
        }

        assertEquals(400, Set.copyOf(progress.getList("plan.vehicles[0].stops")).size());
        assertTrue(log.stream().anyMatch(line -> line.startsWith("Hypertour phase (0) ended")), log::toString);
    }

    @Test
    void refusesAnEmptyPlanAndAnUnknownId() {
        given().contentType(ContentType.JSON)
                .body(Map.of())
                .post("/plans")
                .then()
                .statusCode(400);
        get("/plans/none").then().statusCode(404);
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
