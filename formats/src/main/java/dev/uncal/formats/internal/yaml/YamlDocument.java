package dev.uncal.formats.internal.yaml;

import dev.uncal.formats.internal.graph.Numerals;
import dev.uncal.formats.internal.tree.TreeDocument;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.formats.internal.yaml.graph.InheritedEdits;
import dev.uncal.formats.internal.yaml.graph.Merges;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.graph.YamlReader;
import dev.uncal.formats.internal.yaml.graph.YamlRules;
import dev.uncal.formats.internal.yaml.graph.YamlTexts;
import dev.uncal.formats.internal.yaml.patch.EntryPositions;
import dev.uncal.formats.internal.yaml.patch.WordSwap;
import dev.uncal.formats.internal.yaml.patch.YamlPatcher;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.RepeatedKey;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** A YAML file. */
final class YamlDocument extends TreeDocument<YamlGraph> {
    private final ReadSettings settings;
    private final Lazy<YamlGraph> content;
    private final Lazy<Merges> merges;
    private final Lazy<EntryPositions> positions;
    private final Lazy<YamlTexts> texts;

    private YamlDocument(Format format, EncodedText text, ReadSettings settings, Lazy<YamlGraph> content) {
        super(format, text);
        this.settings = settings;
        this.content = content;
        this.merges = content.map(Merges::new);
        this.positions = content.map(graph -> new EntryPositions(graph.tree()));
        this.texts = content.map(YamlTexts::new);
    }

    static YamlDocument read(Format format, EncodedText text, ReadSettings settings) {
        YamlGraph content = graphOf(text, settings);
        return new YamlDocument(format, text, settings, Lazy.of(() -> content));
    }

    private static YamlGraph graphOf(EncodedText text, ReadSettings settings) {
        return YamlReader.read(text.source(), settings.limits(), settings.asDocuments());
    }

    @Override
    public boolean isStream() {
        return content.get().tree().isStream();
    }

    @Override
    public Seq<RepeatedKey> repeatedKeys() {
        YamlTree syntax = content.get().tree();
        return Vector.ofAll(syntax.overriders().keySet())
                .sorted()
                .map(key -> new RepeatedKey(
                        syntax.firstLine(key),
                        syntax.firstLine(syntax.overriders().get(key.intValue()))));
    }

    @Override
    protected YamlGraph parsed() {
        return content.get();
    }

    @Override
    protected TreeRules<YamlGraph> rules() {
        return new YamlRules(merges.get(), settings.asDocuments());
    }

    @Override
    public boolean isAlias(int edge) {
        return content.get().isAlias(edge);
    }

    @Override
    public Option<Span> inheritedAt(int edge) {
        return Option.when(
                merges.get().isInherited(edge),
                () -> content.get().tree().span(merges.get().mergeKey(graph().source(edge))));
    }

    @Override
    public Set<TextTrait> traits() {
        Set<TextTrait> numbers = Numerals.traitsOf(text().text());
        return text().text().contains("\\u") ? numbers.add(TextTrait.ESCAPES) : numbers;
    }

    @Override
    public TypedText textOf(int edge) {
        return texts.get().ofEdge(edge);
    }

    @Override
    public TypedText textOfNode(int node) {
        return texts.get().ofNode(node);
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        return merges.get().isEmpty() ? Vector.empty() : InheritedEdits.implied(content.get(), merges.get(), delta);
    }

    @Override
    protected String spell(Label label) {
        return label.toString();
    }

    @Override
    protected String splice(Delta delta) {
        Option<WordSwap> swap = WordSwap.of(edited(delta), positions.get());
        return swap.isDefined() ? swap.get().write() : patcher(delta).write();
    }

    @Override
    protected StoredGraph reread(EncodedText changed) {
        return read(format, changed, settings);
    }

    @Override
    protected StoredGraph verified(Delta delta, String spliced) {
        if (WordSwap.of(edited(delta), positions.get()).exists(swap -> swap.readsBack(spliced))) {
            // Most patched files are only written, so their graph is not asked for.
            EncodedText swapped = text.withText(spliced);
            return new YamlDocument(format, swapped, settings, Lazy.of(() -> graphOf(swapped, settings)));
        }
        YamlGraph settled = patcher(delta).settle(spliced, written -> ((YamlDocument) readBack(written)).parsed());
        return new YamlDocument(
                format, text.withText(settled.tree().source().text()), settings, Lazy.of(() -> settled));
    }

    private YamlPatcher patcher(Delta delta) {
        return new YamlPatcher(edited(delta), merges.get(), positions.get(), settings.limits());
    }
}
