package io.hypertour.frameworks.springboot;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;

/** A delivery. In JSON a route lists its stops by their ids. */
@JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
public class Stop {
    public String id;
    public Location location;
    public int demand;
}
