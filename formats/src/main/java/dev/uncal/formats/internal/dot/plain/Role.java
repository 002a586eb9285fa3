package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.graph.Label;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How one element refers to another, in the order that an element lists them. */
enum Role {
    NODE(Kind.GRAPH, Kind.NODE),
    EDGE(Kind.GRAPH, Kind.EDGE),
    SUBGRAPH(Kind.GRAPH, Kind.GRAPH),
    OUT(Kind.NODE, Kind.EDGE),
    IN(Kind.NODE, Kind.EDGE),
    TAIL(Kind.EDGE, Kind.NODE),
    HEAD(Kind.EDGE, Kind.NODE);

    final Kind owner;
    final Kind target;

    @SuppressWarnings("ImmutableEnumChecker") // Labels are immutable.
    final Label label = Label.symbol(name().toLowerCase(Locale.ROOT));

    Role(Kind owner, Kind target) {
        this.owner = owner;
        this.target = target;
    }

    static @Nullable Role of(Kind owner, Label label) {
        for (Role role : values()) {
            if (role.owner == owner && role.label.equals(label)) {
                return role;
            }
        }
        return null;
    }

    /** The role in which a graph lists elements of a kind. */
    static Role listing(Kind kind) {
        return switch (kind) {
            case GRAPH -> SUBGRAPH;
            case NODE -> NODE;
            case EDGE -> EDGE;
        };
    }
}
