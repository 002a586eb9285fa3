package dev.uncal.formats.internal.table.records;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The graph of a table, in which each node knows its record and its place. */
public final class TableTree implements ParsedTree {
    /** The format's name in a spelling. */
    private static final String FORMAT = "csv";

    /** @param spelling of the number on the edge into the node */
    private record Site(int record, Span place, @Nullable String spelling) {}

    private final List<Site> sites = new ArrayList<>();
    private final Graph graph;
    private final EdgeFinder members;
    private final int[] edgesInto;

    /** No record may have cells in two columns of which one encloses the other. */
    public TableTree(RecordTable table, SourceText source) {
        GraphBuilder builder = new GraphBuilder();
        builder.setInput(Marker.DEFAULT, builder.addNode());
        sites.add(new Site(NONE, new Span(source, 0, 0), null));
        for (int index = 0; index < table.records().size(); index++) {
            addRecord(builder, table.records().get(index), index);
        }
        graph = builder.build();
        members = new EdgeFinder(graph);
        edgesInto = new int[graph.nodeCount()];
        edgesInto[ROOT] = NONE;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            edgesInto[graph.target(edge)] = edge;
        }
    }

    private void addRecord(GraphBuilder builder, TableRecord record, int index) {
        int row = add(builder, ROOT, Label.ELEMENT, new Site(index, record.place(), null));
        Map<List<Label>, Integer> maps = new HashMap<>();
        for (TableCell cell : record.cells().values()) {
            Site site = new Site(index, cell.place(), null);
            List<Label> path = cell.column().path();
            int node = row;
            for (int step = 0; step < path.size() - 1; step++) {
                int parent = node;
                node = maps.computeIfAbsent(
                        path.subList(0, step + 1), keys -> add(builder, parent, keys.get(keys.size() - 1), site));
            }
            node = add(builder, node, path.get(path.size() - 1), site);
            CellValue value = cell.value();
            if (value.label() != null) {
                add(
                        builder,
                        node,
                        value.label(),
                        value.isNumber() ? new Site(index, cell.place(), value.text()) : site);
            }
        }
    }

    private int add(GraphBuilder builder, int parent, Label label, Site site) {
        int node = builder.addNode();
        builder.addEdge(parent, label, node);
        sites.add(site);
        return node;
    }

    /** The index of the record that a node is, or is a part of; {@link #NONE} for the root. */
    public int recordOf(int node) {
        return sites.get(node).record();
    }

    /** Only a number has a spelling. Quotes belong to the table, and not to a string. */
    public TypedText textOf(int edge) {
        String spelling = sites.get(graph.target(edge)).spelling();
        return spelling == null ? TypedText.NONE : TypedText.spelled(FORMAT, spelling);
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public EdgeFinder members() {
        return members;
    }

    @Override
    public boolean isArray(int node) {
        return node == ROOT;
    }

    @Override
    public int edgeInto(int node) {
        return edgesInto[node];
    }

    @Override
    public Span placeOf(int edge) {
        return placeOfNode(graph.target(edge));
    }

    @Override
    public Span placeOfNode(int node) {
        return sites.get(node).place();
    }
}
