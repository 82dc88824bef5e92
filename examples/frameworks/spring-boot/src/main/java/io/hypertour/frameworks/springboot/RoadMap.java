package io.hypertour.frameworks.springboot;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The bean that knows driving times. Yours may hold a road matrix. */
@Component
public class RoadMap {
    private final int secondsPerBlock;

    RoadMap(@Value("${roads.seconds-per-block}") int secondsPerBlock) {
        this.secondsPerBlock = secondsPerBlock;
    }

    public int seconds(Location from, Location to) {
        return secondsPerBlock * (Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y()));
    }
}
