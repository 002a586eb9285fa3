package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.internal.patch.Extent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pair of braces. A named subgraph may have several. */
final class Block {
    final Element owner;
    final @Nullable Block outer;
    /** From the first keyword through the opening brace. */
    final Extent header;
    /** Empty if there is no name. */
    final Extent name;

    final List<Clause> clauses = new ArrayList<>();

    /** The closing brace. */
    Extent brace;
    /** The defaults in force: so far while it is read, and at its end afterwards. */
    Defaults defaults;
    /** Where its last subgraph starts, or 0. */
    int lastChild;
    /** The edge statement that has it as an endpoint. */
    @Nullable
    Clause user;

    Block(Element owner, @Nullable Block outer, Extent header, Extent name, Defaults defaults) {
        this.owner = owner;
        this.outer = outer;
        this.header = header;
        this.name = name;
        this.brace = header;
        this.defaults = defaults;
    }

    /** Whether it is a mere list of nodes at one end of an edge, as in <code>a -&gt; {b c}</code>. */
    boolean isGroup() {
        return user != null
                && owner.name == null
                && lastChild == 0
                && clauses.stream()
                        .allMatch(clause -> clause.declaresNodes()
                                && clause.statement.attributes().isEmpty());
    }
}
