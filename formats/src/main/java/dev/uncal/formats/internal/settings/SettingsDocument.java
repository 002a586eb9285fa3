package dev.uncal.formats.internal.settings;

import dev.uncal.formats.internal.settings.syntax.SettingLine;
import dev.uncal.formats.internal.settings.syntax.SettingsSyntax;
import dev.uncal.formats.internal.tree.TreeDocument;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.RepeatedKey;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.Function;

/** A {@code .properties} or a {@code .env} file. */
final class SettingsDocument extends TreeDocument<SettingsTree> {
    private final SettingsTree tree;
    private final Lazy<SettingsSyntax> styled;
    private final Lazy<SettingsComments> comments;
    private final SettingsSyntax syntax;

    SettingsDocument(Format format, EncodedText text, SettingsSyntax syntax) {
        this(
                format,
                text,
                syntax,
                new SettingsTree(text.source(), syntax.scan(text.source()), setting -> Label.text(setting.value())));
    }

    private SettingsDocument(Format format, EncodedText text, SettingsSyntax syntax, SettingsTree tree) {
        super(format, text);
        this.tree = tree;
        this.syntax = syntax;
        this.styled = Lazy.of(() -> syntax.inStyleOf(tree.written, text.charset()));
        this.comments = Lazy.of(() -> new SettingsComments(tree, syntax));
    }

    /** The same text, read with other values than its strings. */
    SettingsDocument withValues(Function<SettingLine, Label> valueOf) {
        return new SettingsDocument(format, text, syntax, new SettingsTree(tree.source, tree.written, valueOf));
    }

    @Override
    protected SettingsTree parsed() {
        return tree;
    }

    @Override
    protected TreeRules<SettingsTree> rules() {
        return new SettingsRules(styled.get());
    }

    @Override
    public Seq<RepeatedKey> repeatedKeys() {
        return Vector.ofAll(tree.written)
                .filter(setting -> !tree.counts(setting))
                .map(setting -> new RepeatedKey(
                        setting.keyPlace(), tree.lastLike(setting).keyPlace()));
    }

    @Override
    public TypedText textOf(int edge) {
        SettingLine setting = tree.settingOf(edge);
        TypedText spelled = TypedText.spelled(
                syntax.name(), SettingsSyntax.withLineFeeds(tree.placeOf(edge).text()));
        if (tree.isKey(edge)) {
            return spelled.withCommentsAbove(comments.get().words(comments.get().above(setting)));
        }
        return syntax.takesCommentBehind() ? spelled.withCommentBehind(setting.comment()) : spelled;
    }

    @Override
    public TypedText textOfNode(int node) {
        SettingsComments own = comments.get();
        return node == ParsedTree.ROOT
                ? TypedText.NONE.withCommentsAbove(own.words(own.header)).withCommentsAtEnd(own.words(own.closing))
                : TypedText.NONE;
    }

    @Override
    protected String spell(Label label) {
        if (label instanceof Label.Symbol key) {
            return styled.get().spellKey(key.name());
        }
        return label instanceof Label.Text value ? styled.get().spellValue(value.value(), "") : "";
    }

    @Override
    protected String splice(Delta delta) {
        return new SettingsPatcher(tree, styled.get(), comments.get(), delta).patch();
    }

    @Override
    protected StoredGraph reread(EncodedText changed) {
        return new SettingsDocument(format, changed, syntax);
    }
}
