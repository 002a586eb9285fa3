package dev.uncal.formats.internal.toml.syntax;

import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads TOML 1.1, of which 1.0 is a part, in one pass. */
public final class TomlReader {
    private record Step(Label key, Span place) {}

    /** Starts that no TOML has: a brace, a bracket before a line end or a brace, and a string alone. */
    private static final Pattern JSON = Pattern.compile("\\{|\\[ *+[{\\r\\n]|\"[^\"]*+\"\\s*+\\z");

    private final SourceText source;
    private final Limits limits;
    private final TomlScanner in;
    private final GraphBuilder builder = new GraphBuilder();
    private final List<TomlItem> items = new ArrayList<>();
    private final List<TomlItem> statements = new ArrayList<>();
    private final TomlItem root = new TomlItem(builder.addNode(), 1, TomlForm.SECTION);

    private TomlReader(SourceText source, Limits limits) {
        this.source = source;
        this.limits = limits;
        this.in = new TomlScanner(source);
        items.add(root);
    }

    public static TomlTree read(SourceText source, Limits limits) {
        return new TomlReader(source, limits).file();
    }

    private TomlTree file() {
        TomlItem section = root;
        in.skipLines();
        refuseJson();
        for (; in.peek() != TomlScanner.END; in.skipLines()) {
            boolean isHeader = in.peek() == '[';
            TomlItem statement = isHeader ? header() : pair(section);
            section = isHeader ? statement : section;
            statement.previous = statements.isEmpty() ? null : statements.get(statements.size() - 1);
            statements.add(statement);
            if (!in.takeLineEnd() && in.peek() != TomlScanner.END) {
                throw in.expected("the end of the line");
            }
        }
        builder.setInput(Marker.DEFAULT, ParsedTree.ROOT);
        return new TomlTree(source, builder.build(), items, statements);
    }

    /** A view that is no table is written as JSON, and a pipe does not tell its format. */
    private void refuseJson() {
        if (JSON.matcher(source.text())
                .region(in.offset(), source.text().length())
                .lookingAt()) {
            throw UncalException.badInput(Diagnostic.at(
                            new Span(source, in.offset(), in.offset() + 1), "this looks like JSON, and is read as TOML")
                    .withHint("name its format: --from json for a source, --view-format json for a view"));
        }
    }

    private TomlItem header() {
        int start = in.offset();
        String closing = in.take("[[") ? "]]" : "]";
        if (closing.length() == 1) {
            in.take("[");
        }
        List<Step> path = path();
        in.expect(closing, closing + " to close the header");
        TomlItem table = root;
        for (Step step : path.subList(0, path.size() - 1)) {
            table = enter(table, step, TomlForm.IMPLIED, form -> !form.isValue());
            table = table.form == TomlForm.TABLE_ARRAY ? table.children.get(table.children.size() - 1) : table;
        }
        Step last = path.get(path.size() - 1);
        TomlForm wanted = closing.length() == 1 ? TomlForm.IMPLIED : TomlForm.TABLE_ARRAY;
        table = enter(table, last, wanted, wanted::equals);
        if (wanted == TomlForm.TABLE_ARRAY) {
            table = add(table, Label.ELEMENT, TomlForm.SECTION, last.place());
        }
        table.form = TomlForm.SECTION;
        table.start = start;
        table.valueStart = start;
        table.end = in.offset();
        return table;
    }

    private TomlItem pair(TomlItem holder) {
        int start = in.offset();
        List<Step> path = path();
        in.expect("=", "= after the key");
        in.skipBlanks();
        TomlItem table = holder;
        for (Step step : path.subList(0, path.size() - 1)) {
            table = enter(table, step, TomlForm.DOTTED, form -> form == TomlForm.DOTTED || form == TomlForm.IMPLIED);
            table.form = TomlForm.DOTTED;
        }
        return value(enter(table, path.get(path.size() - 1), TomlForm.SCALAR, form -> false), holder, start);
    }

    private List<Step> path() {
        List<Step> path = new ArrayList<>(2);
        do {
            in.skipBlanks();
            int start = in.offset();
            path.add(new Step(Label.symbol(in.key()), new Span(source, start, in.offset())));
            in.skipBlanks();
        } while (in.take("."));
        return path;
    }

    /** The member that a step names, which is made if it is new, and must otherwise be open to additions. */
    private TomlItem enter(TomlItem table, Step step, TomlForm ifNew, Predicate<TomlForm> isOpen) {
        TomlItem member = table.member(step.key());
        if (member == null) {
            member = add(table, step.key(), ifNew, step.place());
        } else if (!isOpen.test(member.form)) {
            throw UncalException.badInput(
                    Diagnostic.at(step.place(), step.place().text() + " is defined already")
                            .withNote(member.mentions.get(0), "it is first named here"));
        }
        member.mentions.add(step.place());
        return member;
    }

    private TomlItem add(TomlItem parent, Label label, TomlForm form, Span place) {
        limits.checkEdges(items.size());
        TomlItem item = new TomlItem(builder.addNode(), parent.depth + 1, form);
        if (form != TomlForm.SCALAR) {
            TomlTree.checkDepth(item.depth, limits, place);
        }
        items.add(item);
        parent.adopt(label, item);
        builder.addEdge(parent.node, label, item.node);
        return item;
    }

    private TomlItem value(TomlItem item, TomlItem holder, int start) {
        item.start = start;
        item.valueStart = in.offset();
        item.holder = holder;
        item.position = holder.entries.size();
        item.previous = item.position == 0 ? null : holder.entries.get(item.position - 1);
        holder.entries.add(item);
        if (in.take("[")) {
            item.form = in.skipLines() ? TomlForm.SPREAD_ARRAY : TomlForm.ARRAY;
            list(item, "]");
        } else if (in.take("{")) {
            item.form = in.skipLines() ? TomlForm.SPREAD_TABLE : TomlForm.INLINE_TABLE;
            list(item, "}");
        } else {
            limits.checkEdges(items.size());
            builder.addEdge(item.node, in.scalar(), builder.addNode());
            items.add(item);
        }
        item.end = in.offset();
        return item;
    }

    private void list(TomlItem list, String closing) {
        Span bracket = new Span(source, list.valueStart, list.valueStart + 1);
        TomlTree.checkDepth(list.depth, limits, bracket);
        while (!in.take(closing)) {
            if (list.form.shape() == NodeShape.ARRAY) {
                value(add(list, Label.ELEMENT, TomlForm.SCALAR, bracket), list, in.offset());
            } else {
                pair(list);
            }
            in.skipLines();
            if (!in.take(",") && in.peek() != closing.charAt(0)) {
                throw UncalException.badInput(
                        in.expected("a comma or " + closing).diagnostic().withNote(bracket, "the list opens here"));
            }
            in.skipLines();
        }
    }
}
