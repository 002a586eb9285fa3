package dev.uncal.casestudies.internal.matching;

import static java.util.stream.Collectors.joining;
import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.in;
import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.out;

import dev.uncal.matching.Match;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/**
 * The Train Benchmark in TinkerGraph. Each traversal starts from an index, is ordered by hand, and filters as early as
 * it can. Lengths are stored as numbers.
 */
public final class GremlinPeer {
    /** TinkerGraph has no index of labels, so each vertex repeats its label as a property. */
    private static final String TYPE = "type";

    private static final String VALUE = "value";

    private final TinkerGraph graph = TinkerGraph.open();

    public GremlinPeer(Railway railway) {
        graph.createIndex(TYPE, Vertex.class);
        List<Vertex> vertices = new ArrayList<>();
        for (Railway.Node node : railway.nodes()) {
            Object value = node.type().equals("Segment") ? Integer.valueOf(node.value()) : node.value();
            vertices.add(graph.addVertex(T.id, node.id(), T.label, node.type(), TYPE, node.type(), VALUE, value));
        }
        railway.edges()
                .forEach(edge -> vertices.get(edge.source()).addEdge(edge.type().label, vertices.get(edge.target())));
    }

    /** Each is a vertex, or a map from the pattern's parameters to vertices. */
    public List<?> matches(TrainQuery query) {
        GraphTraversal<Vertex, ?> traversal = switch (query) {
            case POS_LENGTH -> all("Segment").has(VALUE, P.lte(0));
            case SWITCH_MONITORED -> all("Switch").not(out("monitoredBy"));
            case ROUTE_SENSOR ->
                all("Route")
                        .as("Route")
                        .out("follows")
                        .as("Position")
                        .out("target")
                        .as("Switch")
                        .out("monitoredBy")
                        .as("Sensor")
                        .not(in("requires").where(P.eq("Route")))
                        .select("Route", "Position", "Switch", "Sensor");
            case SWITCH_SET ->
                all("Semaphore")
                        .has(VALUE, "GO")
                        .as("Semaphore")
                        .in("entry")
                        .has(VALUE, "true")
                        .as("Route")
                        .out("follows")
                        .as("Position")
                        .out("target")
                        .as("Switch")
                        .where(P.neq("Position"))
                        .by(VALUE)
                        .select("Semaphore", "Route", "Position", "Switch");
            case CONNECTED_SEGMENTS -> connectedSegments();
            case SEMAPHORE_NEIGHBOR ->
                all("Semaphore")
                        .as("Semaphore")
                        .in("exit")
                        .as("Route1")
                        .out("requires")
                        .as("Sensor1")
                        .in("monitoredBy")
                        .as("Element1")
                        .out("connectsTo")
                        .as("Element2")
                        .out("monitoredBy")
                        .as("Sensor2")
                        .in("requires")
                        .where(P.neq("Route1"))
                        .as("Route2")
                        .not(out("entry").where(P.eq("Semaphore")))
                        .select("Semaphore", "Route1", "Route2", "Sensor1", "Sensor2", "Element1", "Element2");
        };
        return traversal.toList();
    }

    /** Whether both name the same nodes for the same parameters, equally often. */
    public static boolean agree(List<Match> ours, List<?> theirs) {
        Stream<String> found = ours.stream()
                .map(match -> match.variables()
                        .sorted()
                        .map(name -> match.get(name).name())
                        .mkString(" "));
        Stream<String> expected = theirs.stream()
                .map(row -> row instanceof Map<?, ?> map ? new TreeMap<>(map).values() : List.of(row))
                .map(row -> row.stream()
                        .map(vertex -> ((Vertex) vertex).id().toString())
                        .collect(joining(" ")));
        return found.sorted().toList().equals(expected.sorted().toList());
    }

    private GraphTraversal<Vertex, ?> connectedSegments() {
        GraphTraversal<Vertex, Vertex> chain =
                all("Sensor").as("Sensor").in("monitoredBy").hasLabel("Segment").as("S1");
        for (int i = 2; i <= TrainQuery.CHAIN; i++) {
            chain = chain.out("connectsTo")
                    .hasLabel("Segment")
                    .filter(out("monitoredBy").where(P.eq("Sensor")))
                    .as("S" + i);
        }
        return chain.select("Sensor", "S1", "S2", "S3", "S4", "S5", "S6");
    }

    private GraphTraversal<Vertex, Vertex> all(String type) {
        return graph.traversal().V().has(TYPE, type);
    }
}
