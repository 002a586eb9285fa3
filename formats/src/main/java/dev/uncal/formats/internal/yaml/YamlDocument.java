package dev.uncal.formats.internal.yaml;

import dev.uncal.formats.internal.yaml.graph.InheritedEdits;
import dev.uncal.formats.internal.yaml.graph.Merges;
import dev.uncal.formats.internal.yaml.graph.YamlDraft;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.graph.YamlObjections;
import dev.uncal.formats.internal.yaml.graph.YamlReader;
import dev.uncal.formats.internal.yaml.patch.YamlPatcher;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextDocument;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** A YAML file. */
final class YamlDocument extends TextDocument {
    private final Limits limits;
    private final Lazy<YamlGraph> content;
    private final Lazy<Merges> merges;
    private final Lazy<YamlObjections> objections;

    private YamlDocument(EncodedText text, Limits limits, Lazy<YamlGraph> content) {
        super(new YamlFormat(), text);
        this.limits = limits;
        this.content = content;
        this.merges = content.map(Merges::new);
        this.objections = merges.map(known -> new YamlObjections(content.get(), known));
    }

    static YamlDocument read(EncodedText text, Limits limits) {
        YamlGraph content = YamlReader.read(text.source(), limits);
        return new YamlDocument(text, limits, Lazy.of(() -> content));
    }

    @Override
    public Graph graph() {
        return content.get().graph();
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return Option.some(content.get().placeOf(edge));
    }

    @Override
    public Option<Span> inheritedAt(int edge) {
        return Option.when(
                merges.get().isInherited(edge),
                () -> content.get().tree().span(merges.get().mergeKey(graph().source(edge))));
    }

    @Override
    public boolean hasArrays() {
        return true;
    }

    @Override
    public boolean isArray(int node) {
        return content.get().isArray(node);
    }

    @Override
    public Option<String> spellingOf(int edge) {
        Label label = graph().label(edge);
        boolean isNumber = label instanceof Label.Int || label instanceof Label.Real;
        int item = content.get().itemOfEdge(edge);
        YamlTree tree = content.get().tree();
        return isNumber && tree.kind(item) == ItemKind.PLAIN && tree.tag(item).isEmpty()
                ? Option.some(tree.span(item).text())
                : Option.none();
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return merges.get().isEmpty()
                ? Vector.empty()
                : Vector.ofAll(InheritedEdits.implied(new YamlDraft(content.get(), edits), merges.get()));
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return text.objection(edits, Label::toString)
                .orElse(() -> objections.get().to(new YamlDraft(content.get(), edits)));
    }

    @Override
    public StoredGraph patch(Delta delta) {
        Seq<Edit> edits = delta.edits();
        if (edits.isEmpty()) {
            return this;
        }
        for (Diagnostic objection : objection(edits)) {
            throw UncalException.badInput(objection);
        }
        YamlPatcher patcher = new YamlPatcher(new YamlDraft(content.get(), edits), merges.get(), limits);
        for (String swapped : patcher.swapWords()) {
            return unread(text.withText(swapped), limits);
        }
        YamlGraph patched = patcher.patch();
        return new YamlDocument(text.withText(patched.tree().source().text()), limits, Lazy.of(() -> patched));
    }

    /** Most patched files are only written, so their graph is not asked for. */
    private static YamlDocument unread(EncodedText text, Limits limits) {
        return new YamlDocument(text, limits, Lazy.of(() -> YamlReader.read(text.source(), limits)));
    }
}
