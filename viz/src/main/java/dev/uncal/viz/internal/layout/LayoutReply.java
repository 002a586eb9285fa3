package dev.uncal.viz.internal.layout;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.uncal.viz.internal.layout.SketchLayout.Route;
import dev.uncal.viz.internal.sketch.Sketch;
import dev.uncal.viz.scene.Scene.Box;
import dev.uncal.viz.scene.Scene.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the layout from Graphviz's {@code json0} answer to a {@link LayoutRequest}. */
final class LayoutReply {
    /** The attributes of a graph, node or edge, with its members by their kind and id. */
    private record Element(Map<String, String> attributes, Map<String, Element> members) {
        String get(String name) throws IOException {
            return required(attributes, name);
        }
    }

    private final double height;

    private LayoutReply(double height) {
        this.height = height;
    }

    static SketchLayout read(String json, Sketch sketch) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            parser.nextToken();
            Element graph = element(parser);
            String[] bounds = graph.get("bb").split(",", -1);
            LayoutReply reply = new LayoutReply(Double.parseDouble(bounds[3]));
            List<Box> nodes = new ArrayList<>();
            for (int i = 0; i < sketch.nodes().size(); i++) {
                nodes.add(reply.box(required(graph.members(), "objects " + i)));
            }
            List<Route> edges = new ArrayList<>();
            for (int i = 0; i < sketch.edges().size(); i++) {
                edges.add(reply.route(required(graph.members(), "edges " + i)));
            }
            List<Box> clusters = new ArrayList<>();
            for (int i = 0; i < sketch.clusters().size(); i++) {
                clusters.add(reply.frame(required(graph.members(), "objects c" + i)));
            }
            return new SketchLayout(Double.parseDouble(bounds[2]), reply.height, nodes, edges, clusters);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new IOException("its answer has a malformed position", e);
        }
    }

    private static Element element(JsonParser parser) throws IOException {
        Element element = new Element(new HashMap<>(), new HashMap<>());
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && (name.equals("objects") || name.equals("edges"))) {
                // A cluster lists its edges by number.
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    if (parser.currentToken() == JsonToken.START_OBJECT) {
                        Element member = element(parser);
                        element.members().put(name + " " + member.get("id"), member);
                    }
                }
            } else {
                element.attributes().put(name, parser.getText());
                parser.skipChildren();
            }
        }
        return element;
    }

    private Box box(Element node) throws IOException {
        return new Box(
                point(node.get("pos")),
                Double.parseDouble(node.get("width")) * LayoutRequest.POINTS_PER_INCH,
                Double.parseDouble(node.get("height")) * LayoutRequest.POINTS_PER_INCH);
    }

    private Box frame(Element cluster) throws IOException {
        double[] sides = Arrays.stream(cluster.get("bb").split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Point centre = new Point((sides[0] + sides[2]) / 2, height - (sides[1] + sides[3]) / 2);
        return new Box(centre, sides[2] - sides[0], sides[3] - sides[1]);
    }

    /** An edge's position reads {@code e,x,y x,y x,y ...}: the arrow's tip, then the spline. */
    private Route route(Element edge) throws IOException {
        String[] words = edge.get("pos").strip().split("\\s+", -1);
        List<Point> spline = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            spline.add(point(words[i]));
        }
        Point tip = point(words[0].substring("e,".length()));
        String label = edge.attributes().get("lp");
        return new Route(spline, tip, label == null ? spline.get(spline.size() / 2) : point(label));
    }

    private Point point(String text) {
        String[] coordinates = text.split(",", -1);
        return new Point(Double.parseDouble(coordinates[0]), height - Double.parseDouble(coordinates[1]));
    }

    private static <T> T required(Map<String, T> map, String key) throws IOException {
        T value = map.get(key);
        if (value == null) {
            throw new IOException("its answer lacks \"" + key + "\"");
        }
        return value;
    }
}
