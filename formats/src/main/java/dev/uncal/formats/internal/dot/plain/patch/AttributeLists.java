package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.change.StatementPosition;
import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.ListEditor;
import dev.uncal.lang.format.layout.ListSyntax;
import dev.uncal.lang.format.layout.TextList;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Collects what is removed from attribute lists and added to them, since the separators depend on both. */
final class AttributeLists {
    private static final ListSyntax SYNTAX = new ListSyntax(",;", true);

    private static final class Change {
        final Statement statement;
        final HashSet<Attribute> removed = new HashSet<>();
        Map<String, String> added = LinkedHashMap.empty();
        AttributeListStyle style = AttributeListStyle.PLAIN;

        Change(Statement statement) {
            this.statement = statement;
        }
    }

    private final ModelEditor editor;
    /** By where their statements start. */
    private final Int2ObjectMap<Change> changes = new Int2ObjectLinkedOpenHashMap<>();

    private final List<Tuple2<StatementPosition, String>> newStatements = new ArrayList<>();

    AttributeLists(ModelEditor editor) {
        this.editor = editor;
    }

    void remove(Statement statement, Attribute attribute) {
        changeOf(statement).removed.add(attribute);
    }

    void add(Statement statement, AttributeListStyle style, Map<String, String> attributes) {
        changeOf(statement).added = attributes;
        changeOf(statement).style = style;
    }

    /** Adds a whole statement, behind any list that its sibling gets. */
    void addStatement(StatementPosition position, String statement) {
        newStatements.add(Tuple.of(position, statement));
    }

    void write() {
        changes.values().forEach(change -> write(change.statement, change));
        newStatements.forEach(added -> editor.add(added._1(), List.of(added._2())));
    }

    private Change changeOf(Statement statement) {
        return changes.computeIfAbsent(statement.extent().start(), unseen -> new Change(statement));
    }

    private void write(Statement statement, Change change) {
        List<Attribute> all = statement.attributes();
        Attribute lastKept =
                Vector.ofAll(all).findLast(it -> !change.removed.contains(it)).getOrNull();
        if (lastKept == null) {
            replaceAll(statement, change);
            return;
        }
        int first = 0;
        for (int next = 1; next <= all.size(); next++) {
            if (next == all.size() || editor.text.charAt(all.get(next).gap() - 1) == '[') {
                edit(all.subList(first, next), lastKept, change);
                first = next;
            }
        }
    }

    /** Edits one pair of brackets. A statement may have several. */
    private void edit(List<Attribute> attributes, Attribute lastKept, Change change) {
        List<Extent> items = attributes.stream().map(AttributeLists::extentOf).toList();
        int close = editor.layout.skipTrivia(
                editor.withSeparator(items.get(items.size() - 1)).end());
        ListEditor list = new ListEditor(new TextList(editor.layout, SYNTAX, TextList.Items.of(items, close)));
        for (int index = 0; index < attributes.size(); index++) {
            int behind = index + 1;
            if (change.removed.contains(attributes.get(index))) {
                list.remove(index);
            } else if (attributes.get(index).equals(lastKept)) {
                change.added.forEach((key, value) -> list.insert(behind, change.style.attribute(key, value)));
            }
        }
        list.applyTo(editor.patch);
    }

    private void replaceAll(Statement statement, Change change) {
        String list = change.style.list(change.added);
        if (!statement.endpoints().isEmpty()) {
            boolean touches = list.isEmpty() && IdQuoting.joins(editor.text.charAt(statement.end()));
            editor.patch.replace(statement.endpointsEnd(), statement.end(), touches ? " " : list);
        } else if (list.isEmpty()) {
            editor.remove(statement.extent());
        } else {
            editor.patch.replace(statement.extent().start() + "graph".length(), statement.end(), list);
        }
    }

    private static Extent extentOf(Attribute attribute) {
        return new Extent(attribute.gap(), attribute.start(), attribute.end());
    }
}
