package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.lang.graph.Label;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How one element refers to another, in the order that an element lists them. */
public enum LinkRole {
    NODE(ElementKind.GRAPH, ElementKind.NODE),
    EDGE(ElementKind.GRAPH, ElementKind.EDGE),
    SUBGRAPH(ElementKind.GRAPH, ElementKind.GRAPH),
    OUT(ElementKind.NODE, ElementKind.EDGE),
    IN(ElementKind.NODE, ElementKind.EDGE),
    TAIL(ElementKind.EDGE, ElementKind.NODE),
    HEAD(ElementKind.EDGE, ElementKind.NODE);

    public final ElementKind owner;
    public final ElementKind target;

    @SuppressWarnings("ImmutableEnumChecker") // Labels are immutable.
    public final Label label = Label.symbol(name().toLowerCase(Locale.ROOT));

    LinkRole(ElementKind owner, ElementKind target) {
        this.owner = owner;
        this.target = target;
    }

    public static @Nullable LinkRole of(ElementKind owner, Label label) {
        for (LinkRole role : values()) {
            if (role.owner == owner && role.label.equals(label)) {
                return role;
            }
        }
        return null;
    }

    /** The role in which a graph lists elements of a kind. */
    public static LinkRole listing(ElementKind kind) {
        return switch (kind) {
            case GRAPH -> SUBGRAPH;
            case NODE -> NODE;
            case EDGE -> EDGE;
        };
    }
}
