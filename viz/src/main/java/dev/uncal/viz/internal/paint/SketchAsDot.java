package dev.uncal.viz.internal.paint;

import dev.uncal.viz.internal.sketch.ShapeStyle;
import dev.uncal.viz.internal.sketch.Sketch;
import dev.uncal.viz.internal.text.Caption;
import dev.uncal.viz.scene.NodeGroups;
import java.util.Locale;

/** Writes a sketch as DOT for other tools to draw. Unlike a request for a layout, it has the texts and the colours. */
public final class SketchAsDot {
    private static final String INDENT = "  ";

    private final Sketch sketch;
    private final StringBuilder dot = new StringBuilder();

    private SketchAsDot(Sketch sketch) {
        this.sketch = sketch;
    }

    public static String of(Sketch sketch) {
        return new SketchAsDot(sketch).graph();
    }

    private String graph() {
        dot.append("digraph {\n");
        line(INDENT, "graph [rankdir=%s, labelloc=t, %s];", sketch.direction().rankdir(), label(sketch.note()));
        members(NodeGroups.NONE, INDENT);
        for (Sketch.Edge edge : sketch.edges()) {
            line(
                    INDENT,
                    "n%d -> n%d [id=edge%d, %s, %s];",
                    edge.from(),
                    edge.to(),
                    edge.id(),
                    label(edge.caption()),
                    style(edge.style(), ""));
        }
        return dot.append("}\n").toString();
    }

    private void members(int cluster, String indent) {
        for (int i = 0; i < sketch.nodes().size(); i++) {
            Sketch.Node node = sketch.nodes().get(i);
            if (node.cluster() == cluster) {
                String shape = node.outline().name().toLowerCase(Locale.ROOT);
                line(
                        indent,
                        "n%d [shape=%s, %s, %s];",
                        i,
                        shape,
                        label(node.caption()),
                        style(node.style(), "filled,"));
            }
        }
        for (int i = cluster + 1; i < sketch.clusters().size(); i++) {
            Sketch.Cluster inner = sketch.clusters().get(i);
            if (inner.parent() == cluster) {
                line(indent, "subgraph cluster%d {", i);
                line(indent + INDENT, "graph [%s, %s];", label(inner.caption()), style(inner.style(), "filled,"));
                members(i, indent + INDENT);
                line(indent, "}");
            }
        }
    }

    private void line(String indent, String format, Object... parts) {
        dot.append(indent).append(String.format(Locale.ROOT, format, parts)).append('\n');
    }

    /** Graphviz expands escapes such as {@code \N} and HTML entities in a label. */
    private static String label(Caption caption) {
        String text = caption.text()
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("&", "&amp;")
                .replace("\n", "\\n");
        return "label=\"" + text + "\""
                + caption.lines()
                        .headOption()
                        .map(first -> String.format(", fontcolor=\"#%06x\"", first.colour()))
                        .getOrElse("");
    }

    private static String style(ShapeStyle style, String filling) {
        return String.format(
                Locale.ROOT,
                "color=\"#%06x\", fillcolor=\"#%06x\", penwidth=%.0f, style=\"%s%s\"",
                style.stroke(),
                style.fill(),
                style.width(),
                filling,
                style.dotted() ? "dotted" : "solid");
    }
}
