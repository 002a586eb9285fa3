package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.lang.graph.Label;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of a DOT graph's elements. A subgraph is a graph. */
public enum ElementKind {
    GRAPH("_*(name|directed|strict|node|edge|subgraph)"),
    NODE("_*(name|in|out)"),
    EDGE("_*(tail|head)");

    public static final Label NAME = Label.symbol("name");
    public static final Label DIRECTED = Label.symbol("directed");
    public static final Label STRICT = Label.symbol("strict");

    /** The attributes that would clash with the structure's own labels, and so get one more underscore. */
    private final Pattern reserved;

    ElementKind(String reserved) {
        this.reserved = Pattern.compile(reserved);
    }

    public Label labelOf(String attribute) {
        return Label.symbol(reserved.matcher(attribute).matches() ? "_" + attribute : attribute);
    }

    /** The attribute that a label stands for, unless it is part of the structure or no symbol. */
    public @Nullable String attributeOf(Label label) {
        if (!(label instanceof Label.Symbol symbol)) {
            return null;
        } else if (!reserved.matcher(symbol.name()).matches()) {
            return symbol.name();
        }
        return symbol.name().startsWith("_") ? symbol.name().substring(1) : null;
    }

    /** The value that Graphviz gives an attribute that was never set. Stating it is the only way to undo a default. */
    public String unset(String attribute) {
        return this == NODE && attribute.equals("label") ? "\\N" : "";
    }

    public boolean isSet(String attribute, String value) {
        return !value.equals(unset(attribute));
    }

    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }
}
