package dev.uncal.casestudies.internal.matching;

import static dev.uncal.casestudies.internal.matching.Railway.Reference.CONNECTS_TO;
import static dev.uncal.casestudies.internal.matching.Railway.Reference.ENTRY;
import static dev.uncal.casestudies.internal.matching.Railway.Reference.EXIT;
import static dev.uncal.casestudies.internal.matching.Railway.Reference.FOLLOWS;
import static dev.uncal.casestudies.internal.matching.Railway.Reference.MONITORED_BY;
import static dev.uncal.casestudies.internal.matching.Railway.Reference.REQUIRES;
import static dev.uncal.casestudies.internal.matching.Railway.Reference.TARGET;

import dev.uncal.matching.Constraint;
import dev.uncal.matching.Pattern;

/** The Train Benchmark's six queries. They are shareable, as the benchmark defines them. */
public enum TrainQuery {
    POS_LENGTH,
    SWITCH_MONITORED,
    ROUTE_SENSOR,
    SWITCH_SET,
    CONNECTED_SEGMENTS,
    SEMAPHORE_NEIGHBOR;

    static final int CHAIN = 6;

    /** A new pattern, which bears the benchmark's name for the query. */
    public Pattern pattern() {
        Pattern pattern = switch (this) {
            case POS_LENGTH ->
                Pattern.named("PosLength", "Segment")
                        .body(b -> b.entity("Segment", "Segment")
                                .check(match -> Integer.parseInt(match.get(0).value()) <= 0, "Segment"));
            case SWITCH_MONITORED ->
                Pattern.named("SwitchMonitored", "Switch")
                        .body(b -> b.entity("Switch", "Switch").not(edge(MONITORED_BY), "Switch", "Sensor"));
            case ROUTE_SENSOR ->
                Pattern.named("RouteSensor", "Route", "Position", "Switch", "Sensor")
                        .body(b -> b.relation("Route", FOLLOWS.qualified(), "Position")
                                .relation("Position", TARGET.qualified(), "Switch")
                                .relation("Switch", MONITORED_BY.qualified(), "Sensor")
                                .not(edge(REQUIRES), "Route", "Sensor"));
            case SWITCH_SET ->
                Pattern.named("SwitchSet", "Semaphore", "Route", "Position", "Switch")
                        .body(b -> b.relation("Route", ENTRY.qualified(), "Semaphore")
                                .relation("Route", FOLLOWS.qualified(), "Position")
                                .relation("Position", TARGET.qualified(), "Switch")
                                .value("Route", "true")
                                .value("Semaphore", "GO")
                                .check(
                                        match -> !match.get(0)
                                                .value()
                                                .equals(match.get(1).value()),
                                        "Position",
                                        "Switch"));
            case CONNECTED_SEGMENTS ->
                Pattern.named("ConnectedSegments", "Sensor", "S1", "S2", "S3", "S4", "S5", "S6")
                        .body(b -> {
                            for (int i = 1; i <= CHAIN; i++) {
                                b.entity("S" + i, "Segment").relation("S" + i, MONITORED_BY.qualified(), "Sensor");
                                if (i < CHAIN) {
                                    b.relation("S" + i, CONNECTS_TO.qualified(), "S" + (i + 1));
                                }
                            }
                        });
            case SEMAPHORE_NEIGHBOR ->
                Pattern.named(
                                "SemaphoreNeighbor",
                                "Semaphore",
                                "Route1",
                                "Route2",
                                "Sensor1",
                                "Sensor2",
                                "Element1",
                                "Element2")
                        .body(b -> b.relation("Route1", EXIT.qualified(), "Semaphore")
                                .relation("Route1", REQUIRES.qualified(), "Sensor1")
                                .relation("Element1", MONITORED_BY.qualified(), "Sensor1")
                                .relation("Element1", CONNECTS_TO.qualified(), "Element2")
                                .relation("Element2", MONITORED_BY.qualified(), "Sensor2")
                                .relation("Route2", REQUIRES.qualified(), "Sensor2")
                                .link(Constraint.Link.DIFFERENT, "Route1", "Route2")
                                .not(edge(ENTRY), "Route2", "Semaphore"));
        };
        return pattern.shareable();
    }

    private static Pattern edge(Railway.Reference type) {
        return Pattern.named(type.label, "A", "B").shareable().body(b -> b.relation("A", type.qualified(), "B"));
    }
}
