package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.lang.format.layout.Extent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pair of braces. A named subgraph may have several. */
public final class Block {
    public final DotElement owner;
    public final @Nullable Block outer;
    /** From the first keyword through the opening brace. */
    public final Extent header;
    /** Empty if there is no name. */
    public final Extent name;

    public final List<ResolvedStatement> statements = new ArrayList<>();

    /** The closing brace. */
    public Extent brace;
    /** The defaults in force: so far while it is read, and at its end afterwards. */
    public AttributeDefaults defaults;
    /** Where its last subgraph starts, or 0. */
    public int lastChild;
    /** The edge statement that has it as an endpoint. */
    public @Nullable ResolvedStatement user;

    Block(DotElement owner, @Nullable Block outer, Extent header, Extent name, AttributeDefaults defaults) {
        this.owner = owner;
        this.outer = outer;
        this.header = header;
        this.name = name;
        this.brace = header;
        this.defaults = defaults;
    }

    /** Whether it is a mere list of nodes at one end of an edge, as in <code>a -&gt; {b c}</code>. */
    public boolean isGroup() {
        return user != null
                && owner.name == null
                && lastChild == 0
                && statements.stream()
                        .allMatch(resolved -> resolved.declaresNodes()
                                && resolved.statement.attributes().isEmpty());
    }
}
