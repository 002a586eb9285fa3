package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.DotEditor;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.TextPatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out the changes to one edge statement: in place where it can, else by splitting the statement up. */
final class StatementEditor {
    private final String text;
    private final DotEditor editor;
    private final NodeNames names;
    private final Statement statement;
    private final EdgeStyle style;
    private final MovedEdges moves;

    StatementEditor(DotEditor editor, NodeNames names, Statement statement, EdgeStyle style, MovedEdges moves) {
        this.moves = moves;
        this.text = editor.text;
        this.editor = editor;
        this.names = names;
        this.statement = statement;
        this.style = style;
    }

    /** Gives all the statement's edges one label. */
    void relabel(SpelledLabel label) {
        relabel(text, statement, label, editor.patch, 0);
    }

    /** Adds the links' new siblings around the whole statement. */
    void addSiblings(List<StatedEdge> links) {
        String semicolon = style.statement().semicolon();
        for (StatedEdge link : links) {
            link.before()
                    .forEach(
                            edge -> editor.layout.addBefore(editor.patch, statement.extent(), spell(edge) + semicolon));
        }
        for (StatedEdge link : links) {
            link.after()
                    .forEach(edge -> editor.layout.addAfter(editor.patch, statement.extent(), spell(edge) + semicolon));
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
        editor.split(statement, this::saysMore, pieces(links));
    }

    private List<String> pieces(List<StatedEdge> links) {
        List<String> pieces = new ArrayList<>();
        for (List<StatedEdge> run : DotEditor.chains(links, StatementEditor::continues)) {
            StatedEdge first = run.get(0);
            first.before().forEach(edge -> pieces.add(spell(edge)));
            if (!first.removed()) {
                StringBuilder chain = new StringBuilder(spell(first.arrow().tail()));
                run.forEach(link -> chain.append(style.statement().operator())
                        .append(spell(link.arrow().head())));
                pieces.add(chain + attributes(text, statement, first.label()));
            }
            run.get(run.size() - 1).after().forEach(edge -> pieces.add(spell(edge)));
        }
        return pieces;
    }

    private static boolean continues(StatedEdge link, StatedEdge next) {
        return next.arrow().tail().isAt(link.arrow().head())
                && !link.removed()
                && !next.removed()
                && Objects.equals(link.label(), next.label())
                && link.after().isEmpty()
                && next.before().isEmpty();
    }

    private String spell(Edit.Insert edge) {
        return moves.spell(edge, style, statement.scope());
    }

    private String spell(Statement.End end) {
        return names.spellAt(text, end, end.node(), style.statement());
    }

    /** The text of a statement's attribute lists, with another label if one is given. */
    static String attributes(String text, Statement statement, @Nullable SpelledLabel label) {
        TextPatch copy = new TextPatch(text.substring(statement.endpointsEnd(), statement.end()));
        if (label != null) {
            relabel(text, statement, label, copy, statement.endpointsEnd());
        }
        return copy.apply();
    }

    /** Sets the label in a text that starts at {@code origin}. An inherited label is overridden. */
    private static void relabel(String text, Statement statement, SpelledLabel label, TextPatch target, int origin) {
        Attribute own = statement.own("label");
        List<Attribute> all = statement.attributes();
        if (own != null) {
            target.replace(own.valueStart() - origin, own.end() - origin, label.spell(staysBare(text, own)));
        } else if (!all.isEmpty()) {
            target.insert(all.get(all.size() - 1).end() - origin, ", label=" + label.spell(false));
        } else if (statement.end() > statement.endpointsEnd()) {
            target.insert(statement.end() - 1 - origin, "label=" + label.spell(false));
        } else {
            target.insert(statement.end() - origin, " [label=" + label.spell(false) + "]");
        }
    }

    /** A word must not run into the next attribute, which a number may touch. */
    private static boolean staysBare(String text, Attribute label) {
        return EdgeStyle.isBare(text, label) && !Character.isLetterOrDigit(text.charAt(label.end()));
    }
}
