package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.files.FileSet;
import dev.uncal.formats.internal.files.JoinedDocument;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** A document whose references are followed. */
final class RefDocument extends JoinedDocument {
    private final RefTargetFiles referenced;
    private final FollowedGraph followed;

    RefDocument(StoredGraph written, RefTargetFiles referenced) {
        this(new FollowedGraph(written, referenced), referenced);
    }

    private RefDocument(FollowedGraph followed, RefTargetFiles referenced) {
        super(followed.files(), followed.graph());
        this.referenced = referenced;
        this.followed = followed;
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        if (RefObjections.first(followed, delta).isDefined()) {
            return List.empty();
        }
        RefLowering lowering = new RefLowering(followed, delta);
        return lowering.lower().map(files::implied).getOrElse(List.empty()).flatMap(lowering::raise);
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return lower(delta).fold(Option::some, files::objection);
    }

    @Override
    public Option<Diagnostic> veto(Delta delta) {
        return lower(delta).fold(Option::some, files::veto);
    }

    @Override
    public Option<String> ownNameOf(int node) {
        return files.first().hasNode(node) ? own.ownNameOf(node) : Option.none();
    }

    @Override
    public StoredGraph patch(Delta delta) {
        if (delta.isEmpty()) {
            return this;
        }
        FileSet written = files.patch(lower(delta).getOrElseThrow(UncalException::badInput));
        RefDocument patched = new RefDocument(written.first().document(), referenced);
        if (!Bisimulation.equivalent(delta.after(), patched.graph())) {
            throw new IllegalStateException("the patched text does not hold the intended graph");
        }
        return patched;
    }

    private Either<Diagnostic, Delta> lower(Delta delta) {
        for (Diagnostic objection : RefObjections.first(followed, delta)) {
            return Either.left(objection);
        }
        return new RefLowering(followed, withoutImpliedInsertions(delta))
                .lower()
                .map(lowered -> lowered.and(files.implied(lowered)));
    }

    /**
     * A member that a map comes to inherit is a second edge to its value, yet must not become a reference. It follows either
     * from edits that link to no old node, or from the first of the insertions that look like it.
     */
    private Delta withoutImpliedInsertions(Delta delta) {
        Seq<Edit> edits = delta.edits();
        Seq<Edit> firsts = edits.distinctBy(
                edit -> edit instanceof Edit.Insert insert ? Tuple.of(insert.label(), insert.target()) : edit);
        Seq<Edit> plain =
                firsts.filter(edit -> !(edit instanceof Edit.Insert insert && insert.target() < graph().nodeCount()));
        if (plain.size() == edits.size()) {
            return delta;
        }
        Set<Edit> inherited = implied(plain)
                .appendAll(implied(firsts))
                .filter(Edit.Insert.class::isInstance)
                .toSet();
        return new Delta(graph(), edits.filter(edit -> !inherited.contains(edit)));
    }
}
