package io.hypertour.frameworks.quarkus;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The bean that knows driving times. Yours may hold a road matrix. */
@Singleton
public class RoadMap {
    private final int secondsPerBlock;

    RoadMap(@ConfigProperty(name = "roads.seconds-per-block") int secondsPerBlock) {
        this.secondsPerBlock = secondsPerBlock;
    }

    public int seconds(Location from, Location to) {
        return secondsPerBlock * (Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y()));
    }
}
