package dev.uncal.formats.internal.toml;

import dev.uncal.formats.internal.toml.print.TomlDraft;
import dev.uncal.formats.internal.toml.print.TomlPrinter;
import dev.uncal.formats.internal.toml.syntax.TomlForm;
import dev.uncal.formats.internal.toml.syntax.TomlScalars;
import dev.uncal.formats.internal.toml.syntax.TomlTree;
import dev.uncal.formats.internal.tree.unfold.Notation;
import dev.uncal.formats.internal.tree.unfold.TreeSink;
import dev.uncal.formats.internal.tree.unfold.Unfolding;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a graph as TOML. A table's pairs must precede its subtables, so the whole is drafted first. */
final class TomlWriter implements TreeSink {
    private static final Notation TOML = new Notation("TOML", false, (label, text) -> true);

    /** A collection that is being drafted. Its step is its key or its index, for messages. */
    private record OpenDraft(String key, String step, TypedText entry, List<TomlDraft> parts) {}

    private final ArrayDeque<OpenDraft> open = new ArrayDeque<>();
    private String key = "";
    private TypedText entry = TypedText.NONE;
    private String file = "";

    private TomlWriter() {}

    static void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        TomlWriter writer = new TomlWriter();
        Unfolding.of(graph, settings, TOML).writeTo(writer);
        out.append(writer.file);
    }

    @Override
    public void open(boolean isArray, int node, TypedText text) {
        if (isArray && open.isEmpty()) {
            throw notATable("an array");
        } else if (open.size() == TomlTree.MAX_DEPTH) {
            throw UncalException.limit(Diagnostic.of("TOML can nest at most " + TomlTree.MAX_DEPTH + " deep"));
        }
        open.addLast(new OpenDraft(key, step(), entry, new ArrayList<>()));
    }

    @Override
    public void close(boolean isArray, TypedText text) {
        OpenDraft done = open.removeLast();
        TomlDraft draft = TomlDraft.of(done.key(), isArray, TomlForm.of(text), done.parts(), done.entry(), text);
        if (open.isEmpty()) {
            file = TomlPrinter.file(draft);
        } else {
            open.getLast().parts().add(draft);
        }
    }

    @Override
    public void key(String name, TypedText text) {
        requireSpelling(Label.symbol(name));
        key = TomlScalars.key(name, text);
        entry = text;
    }

    @Override
    public void element(TypedText text) {
        key = "";
        entry = text;
    }

    @Override
    public void value(Label value, TypedText text) {
        if (open.isEmpty()) {
            throw notATable("a single value");
        }
        requireSpelling(value);
        TypedText comments = text.commentBehind().fold(() -> entry, entry::withCommentBehind);
        open.getLast().parts().add(TomlDraft.ofToken(key, TomlScalars.value(value, text, ""), comments));
    }

    /** A query that finds nothing gives an empty file, even where it would have given an array. */
    @Override
    public void empty(boolean isArray, TypedText text) {
        open(isArray && !open.isEmpty(), UNNAMED, text);
        close(isArray, text);
    }

    @Override
    public void reference(int node) {
        throw refusal("TOML cannot hold a cycle, at " + path());
    }

    private void requireSpelling(Label label) {
        for (String problem : TomlScalars.problem(label)) {
            throw refusal(problem + ", at " + path());
        }
    }

    private String step() {
        if (open.isEmpty()) {
            return "";
        }
        return key.isEmpty() ? "[" + open.getLast().parts().size() + "]" : (open.size() > 1 ? "." : "") + key;
    }

    private String path() {
        return open.stream().map(OpenDraft::step).collect(Collectors.joining()) + step();
    }

    private static UncalException notATable(String what) {
        return refusal("a TOML file is a table, and this is " + what);
    }

    private static UncalException refusal(String message) {
        return UncalException.badInput(Diagnostic.of(message)
                .withHint("write it as JSON or YAML, with --to or a file that ends in .json or .yaml"));
    }
}
