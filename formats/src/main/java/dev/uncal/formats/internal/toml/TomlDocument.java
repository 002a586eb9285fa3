package dev.uncal.formats.internal.toml;

import dev.uncal.formats.internal.toml.patch.TomlCommentPass;
import dev.uncal.formats.internal.toml.patch.TomlPatcher;
import dev.uncal.formats.internal.toml.syntax.TomlReader;
import dev.uncal.formats.internal.toml.syntax.TomlScalars;
import dev.uncal.formats.internal.toml.syntax.TomlTexts;
import dev.uncal.formats.internal.toml.syntax.TomlTree;
import dev.uncal.formats.internal.tree.TreeDocument;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;

/** A TOML file. */
final class TomlDocument extends TreeDocument<TomlTree> {
    private final Limits limits;
    private final TomlTree tree;
    private final TomlTexts texts;

    TomlDocument(Format format, EncodedText text, Limits limits) {
        super(format, text);
        this.limits = limits;
        this.tree = TomlReader.read(text.source(), limits);
        this.texts = new TomlTexts(tree);
    }

    @Override
    protected TomlTree parsed() {
        return tree;
    }

    @Override
    protected TreeRules<TomlTree> rules() {
        return new TomlRules();
    }

    /** A table's pairs precede its subtables, wherever an edit puts them. */
    @Override
    protected boolean keysHaveOrder() {
        return false;
    }

    @Override
    public TypedText textOf(int edge) {
        return texts.ofEdge(edge);
    }

    @Override
    public TypedText textOfNode(int node) {
        return texts.ofNode(node);
    }

    @Override
    protected String spell(Label label) {
        return TomlScalars.spell(label);
    }

    @Override
    protected String splice(Delta delta) {
        String values = new TomlPatcher(edited(delta), texts, limits).patch();
        return TomlCommentPass.areIn(delta)
                ? new TomlCommentPass(
                                edited(delta),
                                TomlReader.read(text.withText(values).source(), limits))
                        .write()
                : values;
    }

    @Override
    protected StoredGraph reread(EncodedText changed) {
        return new TomlDocument(format, changed, limits);
    }
}
