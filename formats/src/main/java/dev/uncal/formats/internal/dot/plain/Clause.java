package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement, with the elements that it speaks of. */
final class Clause {
    /** The attribute that tells parallel edges apart. Statements with the same ends and key state one edge. */
    static final String KEY = "key";

    static final String TAIL_PORT = "tailport";
    static final String HEAD_PORT = "headport";

    /**
     * A node at one of a statement's endpoints.
     *
     * @param text where it stands, unless a subgraph stands for it
     * @param group that subgraph
     */
    record End(
            Element node,
            Endpoint.@Nullable Node text,
            @Nullable Block group) {}

    /**
     * One statement of an edge.
     *
     * @param ports as the attributes that they set; each one's value starts at its colon
     */
    record Hop(Element edge, End tail, End head, List<Attribute> ports) {}

    final Statement statement;
    /** What its attributes are for. */
    final Kind subject;

    final Block block;
    final Defaults defaults;
    final List<End> ends = new ArrayList<>(2);
    final List<Hop> hops = new ArrayList<>(0);
    /** The endpoints that are subgraphs. */
    final List<Block> groups = new ArrayList<>(0);
    /** The nearest statement up to this one that has an attribute list to copy the style of. */
    final @Nullable Statement listModel;

    Clause(Statement statement, Kind subject, Block block, @Nullable Statement listModel) {
        this.statement = statement;
        this.subject = subject;
        this.block = block;
        this.defaults = block.defaults;
        this.listModel = listModel;
    }

    boolean declaresNodes() {
        return statement.endpoints().size() == 1;
    }

    boolean declaresEdges() {
        return statement.endpoints().size() > 1;
    }

    /** Whether it is {@code name = value}. */
    static boolean isAssignment(Statement statement) {
        return statement.attributes().size() == 1
                && statement.attributes().get(0).start() == statement.extent().start();
    }
}
