package dev.uncal.formats.internal.files;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.RepeatedKey;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Many files as one document, with the graph of a {@link FolderGraph}. Each node and edge is described by its file. */
public final class FolderDocument implements StoredGraph {
    private final String name;
    private final Format format;
    private final FolderRules rules;
    private final FolderGraph joined;
    private final FileSet files;
    private final Map<String, String> formerLabels;
    private final boolean hasArrays;
    private final Option<ModelObjects> objects;
    private final Lazy<Set<TextTrait>> traits;
    private final Lazy<SourceText> text = Lazy.of(this::allTexts);

    /**
     * @param format that of its files, or one to stand for them all
     * @param files in the order of their labels, which are their {@link JoinedFile#path paths}
     */
    public FolderDocument(String name, Format format, FileSet files, FolderRules rules) {
        this(name, format, files, rules, Map.of());
    }

    private FolderDocument(
            String name, Format format, FileSet files, FolderRules rules, Map<String, String> formerLabels) {
        this.name = name;
        this.format = format;
        this.rules = rules;
        this.files = files;
        this.formerLabels = formerLabels;
        this.joined = new FolderGraph(files);
        this.hasArrays = files.files().isEmpty()
                || files.files().stream().anyMatch(file -> file.document().hasArrays());
        this.objects = FolderObjects.of(files);
        this.traits = Lazy.of(files::traits);
    }

    /** The folder that a document is, perhaps with its references followed. Its nodes and edges keep their numbers. */
    public static Option<FolderDocument> in(StoredGraph document) {
        if (document instanceof JoinedDocument followed) {
            return in(followed.own);
        }
        return document instanceof FolderDocument folder ? Option.some(folder) : Option.none();
    }

    public FolderGraph joined() {
        return joined;
    }

    /** The format whose rules say what a typed value means: that of the files, if all of them hold only text. */
    public Format formatOfValues() {
        Seq<Format> used =
                Vector.ofAll(files.files()).map(file -> file.document().format());
        return used.nonEmpty() && used.forAll(Format::holdsOnlyText)
                ? used.find(Format::repeatsKeys).getOrElse(used.head())
                : format;
    }

    public FolderRules rules() {
        return rules;
    }

    /** What a file was called before the patch that gave this document. */
    public String formerLabel(String label) {
        return formerLabels.getOrDefault(label, label);
    }

    @Override
    public Graph graph() {
        return joined.graph();
    }

    @Override
    public Format format() {
        return format;
    }

    /** The texts of all files, each below its name, as {@code head} shows them. */
    @Override
    public SourceText text() {
        return text.get();
    }

    private SourceText allTexts() {
        return new SourceText(
                name,
                files.files().stream()
                        .map(file -> "==> " + file.path() + " <==\n"
                                + file.document().text().text())
                        .collect(Collectors.joining("\n")));
    }

    @Override
    public byte[] bytes() {
        return text().text().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Seq<RepeatedKey> repeatedKeys() {
        return files.repeatedKeys();
    }

    @Override
    public Option<IntFunction<String>> nodeNames() {
        return Option.none();
    }

    @Override
    public boolean hasArrays() {
        return hasArrays;
    }

    @Override
    public Set<TextTrait> traits() {
        return traits.get();
    }

    @Override
    public Option<ModelObjects> modelObjects() {
        return objects;
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return joined.written(edge) == EdgeFinder.NONE
                ? Option.some(new Span(joined.fileAt(edge).document().text(), 0, 0))
                : files.placeOf(joined.written(edge));
    }

    @Override
    public TypedText textOf(int edge) {
        int written = joined.written(edge);
        return written == EdgeFinder.NONE ? TypedText.NONE : files.askOfEdge(written, StoredGraph::textOf);
    }

    @Override
    public boolean isLoneItem(int edge) {
        return !joined.isAtRoot(edge) && files.askOfEdge(edge, StoredGraph::isLoneItem);
    }

    @Override
    public boolean isAlias(int edge) {
        return !joined.isAtRoot(edge) && files.askOfEdge(edge, StoredGraph::isAlias);
    }

    @Override
    public Option<Span> inheritedAt(int edge) {
        return joined.isAtRoot(edge) ? Option.none() : files.askOfEdge(edge, StoredGraph::inheritedAt);
    }

    @Override
    public TypedText textOfNode(int node) {
        return node >= joined.root() ? TypedText.NONE : files.askOfNode(node, StoredGraph::textOfNode);
    }

    @Override
    public boolean isArray(int node) {
        return node < joined.root() && files.askOfNode(node, StoredGraph::isArray);
    }

    @Override
    public Option<String> ownNameOf(int node) {
        return node >= joined.root() ? Option.none() : files.askOfNode(node, StoredGraph::ownNameOf);
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        return files.implied(Transplants.without(joined, delta), delta.nodeCount());
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return FolderEdits.of(this, delta).fold(Option::some, FolderEdits::objection);
    }

    /** Leave to change files is no objection, or a put without it would look for something else to delete. */
    @Override
    public Option<Diagnostic> veto(Delta delta) {
        return FolderEdits.of(this, delta)
                .fold(Option::some, edits -> edits.unallowed().orElse(() -> files.veto(edits.inFiles())));
    }

    @Override
    public StoredGraph patch(Delta delta) {
        if (delta.isEmpty()) {
            return this;
        }
        FolderEdits edits = FolderEdits.of(this, delta).getOrElseThrow(UncalException::badInput);
        for (Diagnostic refusal : edits.unallowed()) {
            throw UncalException.badInput(refusal);
        }
        return new FolderDocument(name, format, edits.patched(), rules, edits.formerLabels());
    }
}
