package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.List;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Builds the graph expressions that are written with sugar, and notes which variables a program binds. */
final class Trees {
    private static final Pattern GROUP_NAME = Pattern.compile("\\(\\?<([a-zA-Z][a-zA-Z0-9]*)>");

    private final Set<String> boundNames = new LinkedHashSet<>();

    static Name name(Token variable) {
        return Name.of(variable.image.substring(1));
    }

    Name binder(Token variable) {
        Name name = name(variable);
        boundNames.add(name.text());
        return name;
    }

    /** Notes the variables that the groups of a {@code capture} bind. */
    void bindGroups(String regex) {
        GROUP_NAME.matcher(regex).results().forEach(group -> boundNames.add(group.group(1)));
    }

    Set<String> boundNames() {
        return boundNames;
    }

    /** An edge written without a target. The leaf that it implies has the label's span. */
    static Expr bareEdge(LabelExpr label, Span span) {
        return new Expr.Edge(label, new Expr.Leaf(label.span()), span);
    }

    static boolean isBare(Expr.Edge edge) {
        return edge.target().span().start() == edge.label().span().start();
    }

    /** The union of any number of operands, given last first. */
    static Expr union(List<Expr> reversed, Span span) {
        if (reversed.isEmpty()) {
            return new Expr.Leaf(span);
        }
        return reversed.tail().isEmpty() ? reversed.head() : new Expr.Union(reversed.reverse(), span);
    }

    /** The disjoint union of any number of operands, given last first. */
    static Expr disjoint(List<Expr> reversed, Span span) {
        if (reversed.isEmpty()) {
            return new Expr.Nothing(span);
        }
        return reversed.tail().isEmpty() ? reversed.head() : new Expr.Disjoint(reversed.reverse(), span);
    }
}
