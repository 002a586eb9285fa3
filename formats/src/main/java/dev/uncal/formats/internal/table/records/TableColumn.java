package dev.uncal.formats.internal.table.records;

import dev.uncal.formats.internal.table.syntax.ColumnNames;
import dev.uncal.formats.internal.tree.unfold.GroupedGraph;
import dev.uncal.lang.graph.Label;
import java.util.List;

/** The keys that lead from a record to a cell. Columns go by their names, since a header cannot show a key's kind. */
public record TableColumn(String name, List<Label> path) {
    public static TableColumn of(List<Label> path) {
        return new TableColumn(ColumnNames.of(keysOf(path)), List.copyOf(path));
    }

    public static TableColumn ofKeys(List<String> keys) {
        return of(keys.stream().map(Label::symbol).toList());
    }

    public List<String> keys() {
        return keysOf(path);
    }

    /** Whether the other column is for a member of this one's value. */
    public boolean encloses(TableColumn other) {
        return path.size() < other.path.size()
                && other.path.subList(0, path.size()).equals(path);
    }

    private static List<String> keysOf(List<Label> path) {
        return path.stream().map(GroupedGraph::keyOf).toList();
    }
}
