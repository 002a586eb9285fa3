package dev.uncal.formats.internal.xmi;

import dev.uncal.formats.internal.files.FileSet;
import dev.uncal.formats.internal.files.FolderDocument;
import dev.uncal.formats.internal.files.JoinedDocument;
import dev.uncal.formats.internal.files.JoinedFile;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * A model, or a folder with models, in which each {@code href} into a local file leads to its object. Files that are no part
 * of the source are only read.
 */
public final class HrefDocument extends JoinedDocument {
    private final ReadSettings settings;
    /** The class edges of proxies, which lead elsewhere than in their files. */
    private final IntSet followed;

    private HrefDocument(FileSet files, Graph graph, IntSet followed, ReadSettings settings) {
        super(files, graph);
        this.followed = followed;
        this.settings = settings;
    }

    /** The document itself if it has no such reference. */
    public static StoredGraph follow(StoredGraph document, ReadSettings settings) {
        FileSet files = new FileSet();
        Int2ObjectMap<FileSet.Redirection> followed = HrefResolver.resolve(document, files, settings);
        if (followed.isEmpty()) {
            return document;
        }
        GraphBuilder builder = files.join((edge, label, target) -> followed.get(edge));
        builder.setInput(Marker.DEFAULT, files.first().root());
        return new HrefDocument(files, builder.build(), followed.keySet(), settings);
    }

    @Override
    public Option<String> ownNameOf(int node) {
        return own.ownNameOf(node);
    }

    @Override
    public Option<ModelObjects> modelObjects() {
        return own.modelObjects();
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        return foreignEdit(delta).isDefined() ? List.empty() : files.implied(delta);
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return foreignEdit(delta).orElse(() -> files.objection(delta));
    }

    @Override
    public Option<Diagnostic> veto(Delta delta) {
        return files.veto(delta)
                .orElse(() -> Option.when(movesTarget(delta), delta).flatMap(this::misledHref));
    }

    /** Whether the edits touch a file of a folder that an {@code href} leads into. */
    private boolean movesTarget(Delta delta) {
        return FolderDocument.in(own).map(folder -> folder.joined().files()).exists(members -> {
            Set<JoinedFile> targets = HashSet.ofAll(followed).map(edge -> members.ofNode(graph().target(edge)));
            return delta.touched()
                    .intStream()
                    .anyMatch(node -> delta.isOld(node)
                            && (node == members.nodeCount() || targets.contains(members.ofNode(node))));
        });
    }

    /** An {@code href} names its object by a file and an id or a position, and edits can change each of them. */
    private Option<Diagnostic> misledHref(Delta delta) {
        String hint = "change the href in the same put, without --follow-refs";
        try {
            return Option.when(
                    !Bisimulation.equivalent(delta.after(), patch(delta).graph()),
                    () -> Diagnostic.of("after this put, an href in another file would lead to another object")
                            .withHint(hint));
        } catch (UncalException dangling) {
            return Option.some(Diagnostic.of("after this put, an href would lead nowhere")
                    .followedBy(dangling.diagnostic())
                    .withHint(hint));
        }
    }

    @Override
    public StoredGraph patch(Delta delta) {
        for (Diagnostic objection : foreignEdit(delta)) {
            throw UncalException.badInput(objection);
        }
        return delta.isEmpty() ? this : follow(files.patch(delta).first().document(), settings);
    }

    private Option<Diagnostic> foreignEdit(Delta delta) {
        for (int edge : delta.editedEdges()) {
            boolean isNew = delta.isNewEdge(edge);
            if (isForeign(delta.source(edge)) || (isNew ? isForeign(delta.target(edge)) : followed.contains(edge))) {
                return Option.some(Diagnostic.at(
                                isNew ? Option.none() : placeOf(edge),
                                "this edit concerns an object of another file than " + text().name())
                        .withHint("make that file the source, or edit the href without --follow-refs"));
            }
        }
        return Option.none();
    }

    private boolean isForeign(int node) {
        return node < files.nodeCount() && !files.first().hasNode(node);
    }
}
