package dev.uncal.casestudies.internal.speed;

import dev.uncal.casestudies.internal.data.Generator;
import dev.uncal.casestudies.internal.data.XmiClassModels;
import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.graph.Graph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A query and a source of any size. Paths start at the folder {@code case-studies}, which must be the current one. */
public enum Job {
    RELABEL("uncal", "dot"),
    PIPELINE("uncal", "dot"),
    DEEP("uncal", "dot"),
    ORDERS("unql", "dot"),
    SEARCH("unql", "dot"),
    JOIN("unql", "dot"),
    SENIORS("unql", "json"),
    CLASS2RDB("unql", "xmi");

    /** What is done to one place of a view. */
    public enum Change {
        RENAME,
        DELETE,
        INSERT
    }

    /** About what an object of a class model takes, with its name and its type. */
    public static final int EDGES_PER_OBJECT = 10;

    private static final String END_OF_TABLES = "</tables:Schema>\n";

    private final String language;
    private final String format;

    Job(String language, String format) {
        this.language = language;
        this.format = format;
    }

    public Path query() {
        return switch (this) {
            case CLASS2RDB -> Path.of("class2rdb-xmi", "class2rdb.unql");
            case PIPELINE -> Path.of("pipeline", "pipeline.uncal");
            case DEEP -> RELABEL.query();
            case RELABEL, ORDERS, SEARCH, JOIN, SENIORS -> Path.of("speed", this + "." + language);
        };
    }

    /** The extension of its source and its view. */
    public String format() {
        return format;
    }

    /** What {@code get} and {@code put} need besides the files. */
    public List<String> options() {
        return this == CLASS2RDB
                ? List.of("--schema", "class2rdb-xmi/classes.ecore", "--view-schema", "class2rdb-xmi/tables.ecore")
                : List.of();
    }

    /** What the put of a change needs besides those. A new senior needs an age, which the view does not show. */
    public List<String> choices(Change change) {
        return this == SENIORS && change == Change.INSERT ? List.of("--choose", "1") : List.of();
    }

    /** The source of a job on DOT. */
    public Graph graph(int edges) {
        return switch (this) {
            case RELABEL, PIPELINE -> Sources.tangle(edges);
            case DEEP -> Sources.chain(edges);
            case ORDERS, SEARCH -> Sources.shop(edges);
            case JOIN -> Sources.tables(edges);
            case SENIORS, CLASS2RDB -> throw new IllegalStateException(this + " has only a text");
        };
    }

    public void writeSource(int edges, Appendable out) throws IOException {
        switch (this) {
            case SENIORS -> Sources.writeUsers(edges, out);
            case CLASS2RDB ->
                XmiClassModels.write(Math.max(XmiClassModels.LEAST_OBJECTS, edges / EDGES_PER_OBJECT), 1, out);
            default -> Formats.INSTALLED.named(format).write(graph(edges), out);
        }
    }

    /** The view's text after the change. */
    public String edit(Change change, String view) {
        return switch (change) {
            case RENAME -> renameLabel(view);
            case DELETE -> deletePart(view);
            case INSERT -> insertPart(view);
        };
    }

    private String deletePart(String view) {
        return switch (this) {
            case SENIORS -> view.replaceFirst("\\{[^{}]*\"n61\"[^{}]*},", "");
            case CLASS2RDB -> view.substring(0, view.lastIndexOf("  <tables ")) + END_OF_TABLES;
            default -> view.substring(0, view.stripTrailing().lastIndexOf("\n  ")) + "\n}\n";
        };
    }

    private String insertPart(String view) {
        return switch (this) {
            case SENIORS -> view.replaceFirst("\\[", "[{\"name\": \"Ann\", \"city\": \"Oslo\"},");
            case CLASS2RDB -> view.replace(END_OF_TABLES, "  <tables name=\"Added\"/>\n" + END_OF_TABLES);
            case ORDERS, JOIN -> addEdgeBelow("no", view);
            case SEARCH -> addEdgeBelow("hit", view);
            case RELABEL, PIPELINE, DEEP -> addEdgeBelow("b", view);
        };
    }

    private static String addEdgeBelow(String label, String dot) {
        return dot.replaceFirst("-> (\"\\d+\") \\[label=\"" + label + "\"]", "$0\n  $1 -> \"new\" [label=\"z\"]");
    }

    private String renameLabel(String view) {
        return switch (this) {
            case RELABEL, PIPELINE, DEEP -> view.replaceFirst("label=\"b\"", "label=\"z\"");
            case ORDERS, SEARCH, JOIN -> view.replaceFirst("\"n1\\\\", "\"Ann\\\\");
            case SENIORS -> view.replaceFirst("\"n61\"", "\"Ann\"");
            case CLASS2RDB -> view.replaceFirst("name=\"" + Generator.LANDMARK + "\"", "name=\"Renamed\"");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
