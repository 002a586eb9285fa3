package dev.uncal.formats.internal.dot.syntax;

import dev.uncal.lang.format.layout.Extent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node statement, which has one endpoint, or an edge statement, which has more.
 *
 * @param extent includes the semicolon, if there is one
 * @param end where it ends without the semicolon
 */
public record Statement(
        GraphScope scope, List<Endpoint> endpoints, List<Attribute> attributes, Extent extent, int end) {
    /** One of the nodes that an endpoint stands for. */
    public record End(Endpoint endpoint, int index) {
        public int node() {
            return endpoint.node(index);
        }

        /** Whether both are the same mention, and not merely of the same node. */
        public boolean isAt(End other) {
            return endpoint.start() == other.endpoint.start() && index == other.index;
        }
    }

    /** One of the edges that a statement states, in the direction that it is written. */
    public record Arrow(End tail, End head) {}

    /** In the order that they come into being. */
    public List<Arrow> arrows() {
        List<Arrow> arrows = new ArrayList<>(1);
        for (int step = 1; step < endpoints.size(); step++) {
            Endpoint tails = endpoints.get(step - 1);
            Endpoint heads = endpoints.get(step);
            for (int i = 0; i < tails.size(); i++) {
                for (int j = 0; j < heads.size(); j++) {
                    arrows.add(new Arrow(new End(tails, i), new End(heads, j)));
                }
            }
        }
        return arrows;
    }

    /** The attribute as the statement itself sets it; the last one counts. */
    public @Nullable Attribute own(String name) {
        for (int i = attributes.size() - 1; i >= 0; i--) {
            if (attributes.get(i).name().equals(name)) {
                return attributes.get(i);
            }
        }
        return null;
    }

    /** The attribute of the statement's edges, its own or inherited. Valid only while the listener has it. */
    public @Nullable Attribute ofEdges(String name) {
        Attribute own = own(name);
        return own != null ? own : scope.edgeDefault(name);
    }

    /** Where the last endpoint ends, and the attribute lists may begin. */
    public int endpointsEnd() {
        return endpoints.get(endpoints.size() - 1).end();
    }

    public boolean hasSemicolon() {
        return extent.end() > end;
    }
}
