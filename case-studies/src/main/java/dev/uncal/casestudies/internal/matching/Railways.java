package dev.uncal.casestudies.internal.matching;

import dev.uncal.casestudies.internal.matching.Railway.Reference;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Generates a ring of routes in the shape of the Train Benchmark's models: a route has some switches, a switch some
 * sensors, and a sensor five segments. A few parts have the faults that the queries look for.
 */
public final class Railways {
    private static final List<String> POSITIONS = List.of("STRAIGHT", "DIVERGING", "FAILURE");
    private static final int FAULTS_IN_100 = 5;

    private final List<Railway.Node> nodes = new ArrayList<>();
    private final List<Railway.Edge> edges = new ArrayList<>();
    private final IntList track = new IntArrayList();
    private final Random random;

    private Railways(long seed) {
        random = new Random(seed);
    }

    /** It has at least this many nodes and edges, and less than one route more. */
    public static Railway generate(int elements, long seed) {
        return new Railways(seed).ring(elements);
    }

    private Railway ring(int elements) {
        int semaphore = node("Semaphore", "GO");
        while (nodes.size() + edges.size() + track.size() < elements) {
            semaphore = route(semaphore);
        }
        for (int i = 0; i < track.size(); i++) {
            edge(track.getInt(i), Reference.CONNECTS_TO, track.getInt((i + 1) % track.size()));
        }
        return new Railway(nodes, edges);
    }

    /** Gives its exit. */
    private int route(int entry) {
        int route = node("Route", Boolean.toString(!isFaulty()));
        int exit = node("Semaphore", isFaulty() ? "STOP" : "GO");
        edge(route, Reference.EXIT, exit);
        if (!isFaulty()) {
            edge(route, Reference.ENTRY, entry);
        }
        for (int switches = 1 + random.nextInt(9); switches > 0; switches--) {
            int wanted = random.nextInt(POSITIONS.size());
            int position = node("SwitchPosition", POSITIONS.get(wanted));
            int turnout = node("Switch", POSITIONS.get(isFaulty() ? (wanted + 1) % POSITIONS.size() : wanted));
            edge(route, Reference.FOLLOWS, position);
            edge(position, Reference.TARGET, turnout);
            track.add(turnout);
            boolean isMonitored = !isFaulty();
            for (int sensors = 1 + random.nextInt(8); sensors > 0; sensors--) {
                int sensor = sensor(route);
                if (isMonitored) {
                    edge(turnout, Reference.MONITORED_BY, sensor);
                }
            }
        }
        return exit;
    }

    private int sensor(int route) {
        int sensor = node("Sensor", "");
        if (!isFaulty()) {
            edge(route, Reference.REQUIRES, sensor);
        }
        for (int segments = isFaulty() ? 6 : 5; segments > 0; segments--) {
            int segment =
                    node("Segment", Integer.toString(isFaulty() ? -random.nextInt(1000) : 1 + random.nextInt(1000)));
            edge(segment, Reference.MONITORED_BY, sensor);
            track.add(segment);
        }
        return sensor;
    }

    private boolean isFaulty() {
        return random.nextInt(100) < FAULTS_IN_100;
    }

    private int node(String type, String value) {
        nodes.add(new Railway.Node(Integer.toString(nodes.size()), type, value));
        return nodes.size() - 1;
    }

    private void edge(int source, Reference type, int target) {
        edges.add(new Railway.Edge(source, type, target));
    }
}
