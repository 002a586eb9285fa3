package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.Set;
import java.util.LinkedHashMap;

/** Gives every binder a name of its own, so that the translation can move expressions without capture. */
final class Names {
    private final Set<String> usersOwn;
    private int serial;

    /** The paths that were translated, by the label variable of the {@code rec} that follows each. */
    final LinkedHashMap<Name, PathExpr> paths = new LinkedHashMap<>();

    Names(Set<String> usersOwn) {
        this.usersOwn = usersOwn;
    }

    Name written(String text) {
        return new Name(text, ++serial);
    }

    /** A variable for a tree that the translation makes on the way, which hides no other. */
    Template.Variable variable(String text, Span span) {
        return new Template.Variable(invented(text + (serial + 1)).text(), span);
    }

    /** A name that the user has not used, so that {@code on-delete} never means it by accident. */
    Name invented(String text) {
        return usersOwn.contains(text) ? invented(text + "'") : written(text);
    }
}
