package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The markers in a node's label: inputs in braces at its start, outputs in braces on its last line. */
record NodeMarkers(SortedSet<Marker> inputs, SortedSet<Marker> outputs) {
    static final NodeMarkers NONE = new NodeMarkers(TreeSet.empty(), TreeSet.empty());

    /** Narrow enough that a record's label that starts with an HTML entity is not taken for markers. */
    private static final Pattern MARKER = Pattern.compile("&[^\\s,;|{}\\\\]*");

    static NodeMarkers read(@Nullable Attribute label) {
        if (label == null || label.value().indexOf('&') < 0) {
            return NONE;
        }
        String text = DotLabels.text(label);
        int close = text.indexOf('}');
        int open = text.lastIndexOf("\n{");
        return new NodeMarkers(
                text.startsWith("{") && close > 0 ? list(text.substring(1, close)) : TreeSet.empty(),
                open >= 0 && text.endsWith("}") ? list(text.substring(open + 2, text.length() - 1)) : TreeSet.empty());
    }

    static boolean canSpell(Marker marker) {
        return MARKER.matcher(marker.toString()).matches();
    }

    boolean isEmpty() {
        return inputs.isEmpty() && outputs.isEmpty();
    }

    /** The value of a {@code label} attribute, in its quotes, that shows the node's name between its markers. */
    String spell() {
        String before = inputs.isEmpty() ? "" : inputs.mkString("{", ",", "}\\n");
        String after = outputs.isEmpty() ? "" : outputs.mkString("\\n{", ",", "}");
        return DotText.spell(before + "\\N" + after, false);
    }

    private static SortedSet<Marker> list(String text) {
        SortedSet<Marker> markers = TreeSet.empty();
        for (String item : text.split(",", -1)) {
            if (!MARKER.matcher(item.strip()).matches()) {
                return TreeSet.empty();
            }
            markers = markers.add(Marker.of(item.strip()));
        }
        return markers;
    }
}
