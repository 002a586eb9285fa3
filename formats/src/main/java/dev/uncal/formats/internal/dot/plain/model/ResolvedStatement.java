package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement, with the elements that it speaks of. */
public final class ResolvedStatement {
    /** The attribute that tells parallel edges apart. Statements with the same ends and key state one edge. */
    public static final String KEY = "key";

    static final String TAIL_PORT = "tailport";
    static final String HEAD_PORT = "headport";

    /**
     * A node at one of a statement's endpoints.
     *
     * @param text where it stands, unless a subgraph stands for it
     * @param group that subgraph
     */
    public record End(
            DotElement node,
            Endpoint.@Nullable Node text,
            @Nullable Block group) {}

    /**
     * One statement of an edge.
     *
     * @param ports as the attributes that they set; each one's value starts at its colon
     */
    public record Hop(DotElement edge, End tail, End head, List<Attribute> ports) {}

    public final Statement statement;
    /** What its attributes are for. */
    public final ElementKind subject;

    public final Block block;
    public final AttributeDefaults defaults;
    public final List<End> ends = new ArrayList<>(2);
    public final List<Hop> hops = new ArrayList<>(0);
    /** The endpoints that are subgraphs. */
    public final List<Block> groups = new ArrayList<>(0);
    /** The nearest statement up to this one that has an attribute list to copy the style of. */
    public final @Nullable Statement listModel;

    ResolvedStatement(Statement statement, ElementKind subject, Block block, @Nullable Statement listModel) {
        this.statement = statement;
        this.subject = subject;
        this.block = block;
        this.defaults = block.defaults;
        this.listModel = listModel;
    }

    public boolean declaresNodes() {
        return statement.endpoints().size() == 1;
    }

    public boolean declaresEdges() {
        return statement.endpoints().size() > 1;
    }

    /** Whether it is {@code name = value}. */
    public static boolean isAssignment(Statement statement) {
        return statement.attributes().size() == 1
                && statement.attributes().get(0).start() == statement.extent().start();
    }
}
