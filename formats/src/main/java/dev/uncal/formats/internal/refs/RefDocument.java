package dev.uncal.formats.internal.refs;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** A document whose references are followed. */
final class RefDocument implements StoredGraph {
    private final StoredGraph written;
    private final ReferencedFiles neighbours;
    private final FollowedGraph joined;

    RefDocument(StoredGraph written, ReferencedFiles neighbours) {
        this.written = written;
        this.neighbours = neighbours;
        this.joined = new FollowedGraph(written, neighbours);
    }

    @Override
    public Graph graph() {
        return joined.graph();
    }

    @Override
    public Format format() {
        return written.format();
    }

    @Override
    public SourceText text() {
        return written.text();
    }

    @Override
    public byte[] bytes() {
        return written.bytes();
    }

    @Override
    public Option<IntFunction<String>> nodeNames() {
        return Option.none();
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return joined.parts().placeOf(edge);
    }

    @Override
    public Option<Span> inheritedAt(int edge) {
        Part part = joined.parts().ofEdge(edge);
        return part.file().inheritedAt(edge - part.firstEdge());
    }

    @Override
    public boolean hasArrays() {
        return written.hasArrays();
    }

    @Override
    public boolean isArray(int node) {
        Part part = joined.parts().ofNode(node);
        return part.file().isArray(node - part.firstNode());
    }

    @Override
    public Option<String> spellingOf(int edge) {
        Part part = joined.parts().ofEdge(edge);
        return part.file().spellingOf(edge - part.firstEdge());
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        Seq<Edit> edits = delta.edits();
        if (RefObjections.first(joined, edits).isDefined()) {
            return List.empty();
        }
        RefLowering lowering = new RefLowering(joined, edits);
        return lowering.lower().map(written::implied).getOrElse(List.empty()).flatMap(lowering::raise);
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return lower(edits).fold(Option::some, written::objection);
    }

    @Override
    public StoredGraph patch(Delta delta) {
        Seq<Edit> edits = delta.edits();
        if (edits.isEmpty()) {
            return this;
        }
        RefDocument patched =
                new RefDocument(written.patch(lower(edits).getOrElseThrow(UncalException::badInput)), neighbours);
        Graph intended = new EditedGraph(graph(), edits).graph();
        if (!Bisimulation.equivalent(intended, patched.graph())) {
            throw new IllegalStateException("the patched text does not hold the intended graph");
        }
        return patched;
    }

    private Either<Diagnostic, Seq<Edit>> lower(Seq<Edit> edits) {
        for (Diagnostic objection : RefObjections.first(joined, edits)) {
            return Either.left(objection);
        }
        return new RefLowering(joined, withoutImpliedInsertions(edits))
                .lower()
                .map(lowered -> lowered.appendAll(written.implied(lowered)));
    }

    /**
     * A member that a map comes to inherit is a second edge to its value, yet must not become a reference. It follows either
     * from edits that link to no old node, or from the first of the insertions that look like it.
     */
    private Seq<Edit> withoutImpliedInsertions(Seq<Edit> edits) {
        Seq<Edit> firsts = edits.distinctBy(
                edit -> edit instanceof Edit.Insert insert ? Tuple.of(insert.label(), insert.target()) : edit);
        Seq<Edit> plain =
                firsts.filter(edit -> !(edit instanceof Edit.Insert insert && insert.target() < graph().nodeCount()));
        if (plain.size() == edits.size()) {
            return edits;
        }
        Set<Edit> inherited = implied(plain)
                .appendAll(implied(firsts))
                .filter(Edit.Insert.class::isInstance)
                .toSet();
        return edits.filter(edit -> !inherited.contains(edit));
    }
}
