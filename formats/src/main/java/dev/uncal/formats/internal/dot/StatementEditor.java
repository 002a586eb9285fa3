package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.formats.internal.dot.syntax.Statements;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out the changes to one edge statement: in place where it can, else by splitting the statement up. */
final class StatementEditor {
    private final String text;
    private final TextLayout layout;
    private final TextPatch patch;
    private final NodeNames names;
    private final Statement statement;
    private final EdgeStyle style;
    private final MovedEdges moves;

    StatementEditor(
            String text,
            TextLayout layout,
            TextPatch patch,
            NodeNames names,
            Statement statement,
            EdgeStyle style,
            MovedEdges moves) {
        this.moves = moves;
        this.text = text;
        this.layout = layout;
        this.patch = patch;
        this.names = names;
        this.statement = statement;
        this.style = style;
    }

    /** Gives all the statement's edges one label. */
    void relabel(Label label) {
        relabel(text, statement, label, patch, 0);
    }

    /** Adds the links' new siblings around the whole statement. */
    void addSiblings(List<StatedEdge> links) {
        for (StatedEdge link : links) {
            link.before().forEach(edge -> layout.addBefore(patch, statement.extent(), spell(edge) + style.semicolon()));
        }
        for (StatedEdge link : links) {
            link.after().forEach(edge -> layout.addAfter(patch, statement.extent(), spell(edge) + style.semicolon()));
        }
    }

    /** Whether an endpoint says more than which nodes it stands for, and so must outlive its statement. */
    boolean saysMore(Endpoint endpoint) {
        if (!(endpoint instanceof Endpoint.Subgraph subgraph)) {
            return false;
        }
        String body = text.substring(endpoint.start(), endpoint.end());
        return subgraph.scope().name() != null || body.chars().anyMatch(c -> "=-/#:,".indexOf(c) >= 0);
    }

    /**
     * Replaces the statement by one for each edge, or unchanged part of a chain. Subgraphs that {@link #saysMore say
     * more} stay where they are, as statements of their own, so that changes inside them still apply.
     */
    void split(List<StatedEdge> links) {
        new Statements(text, layout, patch).split(statement, this::saysMore, pieces(links));
    }

    private List<String> pieces(List<StatedEdge> links) {
        List<String> pieces = new ArrayList<>();
        int next = 0;
        while (next < links.size()) {
            StatedEdge link = links.get(next++);
            link.before().forEach(edge -> pieces.add(spell(edge)));
            if (!link.removed()) {
                StringBuilder chain = new StringBuilder(node(link.step() - 1, link.tail()));
                chain.append(style.operator()).append(node(link.step(), link.head()));
                while (next < links.size() && continues(link, links.get(next))) {
                    link = links.get(next++);
                    chain.append(style.operator()).append(node(link.step(), link.head()));
                }
                pieces.add(chain + attributes(text, statement, link.label()));
            }
            link.after().forEach(edge -> pieces.add(spell(edge)));
        }
        return pieces;
    }

    private static boolean continues(StatedEdge link, StatedEdge next) {
        return next.step() == link.step() + 1
                && next.tail() == link.head()
                && !next.removed()
                && Objects.equals(link.label(), next.label())
                && link.after().isEmpty()
                && next.before().isEmpty();
    }

    private String node(int position, int index) {
        Endpoint endpoint = statement.endpoints().get(position);
        if (endpoint instanceof Endpoint.Subgraph) {
            return names.spell(endpoint.node(index), style.bareNames());
        }
        Endpoint node = endpoint instanceof Endpoint.Nodes nodes ? nodes.items().get(index) : endpoint;
        return text.substring(node.start(), node.end());
    }

    /** The text of a statement's attribute lists, with another label if one is given. */
    static String attributes(String text, Statement statement, @Nullable Label label) {
        TextPatch copy = new TextPatch(text.substring(statement.endpointsEnd(), statement.end()));
        if (label != null) {
            relabel(text, statement, label, copy, statement.endpointsEnd());
        }
        return copy.apply();
    }

    /** Sets the label in a text that starts at {@code origin}. An inherited label is overridden. */
    private static void relabel(String text, Statement statement, Label label, TextPatch target, int origin) {
        Attribute own = statement.own("label");
        List<Attribute> all = statement.attributes();
        if (own != null) {
            target.replace(own.valueStart() - origin, own.end() - origin, DotLabels.spell(label, staysBare(text, own)));
        } else if (!all.isEmpty()) {
            target.insert(all.get(all.size() - 1).end() - origin, ", label=" + DotLabels.spell(label, false));
        } else if (statement.end() > statement.endpointsEnd()) {
            target.insert(statement.end() - 1 - origin, "label=" + DotLabels.spell(label, false));
        } else {
            target.insert(statement.end() - origin, " [label=" + DotLabels.spell(label, false) + "]");
        }
    }

    /** A word must not run into the next attribute, which a number may touch. */
    private static boolean staysBare(String text, Attribute label) {
        return EdgeStyle.isBare(text, label) && !Character.isLetterOrDigit(text.charAt(label.end()));
    }

    private String spell(Edit.Insert edge) {
        return moves.spell(edge, names, style, statement.scope());
    }
}
