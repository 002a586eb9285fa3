package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A VTML file that stands on its own, with its model and that model's graph. */
public final class VtmlDocument implements StoredGraph {
    private record Attempt(Seq<Edit> edits, Either<Diagnostic, VtmlDocument> outcome) {}

    final StatementTable outline;
    final ModelTree encoding;
    final Limits limits;
    private final EncodedText text;

    /** For each element, the statement that declares it. */
    private final int[] declarations;

    /** A put asks for an objection and then for the patch, and the same work finds both. */
    private volatile @Nullable Attempt last;

    VtmlDocument(EncodedText text, Limits limits) {
        this.text = text;
        this.limits = limits;
        outline = StatementTable.parse(text.source(), limits);
        ModelStore store = new ModelStore();
        VtmlLinker.link(List.of(outline), store);
        encoding = new ModelTree(store);
        declarations = new int[store.count(Kind.ENTITY) + store.count(Kind.RELATION) + 1];
        Arrays.fill(declarations, StatementTable.NONE);
        for (int statement = 0; statement < outline.size(); statement++) {
            if (outline.form(statement) == StatementForm.ENTITY || outline.form(statement) == StatementForm.RELATION) {
                declarations[outline.subject(statement)] = statement;
            }
        }
    }

    /** It must not be changed. */
    public ModelStore model() {
        return encoding.store;
    }

    /** None for the root, and for an entity that only the namespace names. */
    int declarationOf(int element) {
        return declarations[element];
    }

    @Override
    public Format format() {
        return new VtmlFormat();
    }

    @Override
    public SourceText text() {
        return text.source();
    }

    @Override
    public byte[] bytes() {
        return text.bytes();
    }

    @Override
    public Option<IntFunction<String>> nodeNames() {
        return Option.none();
    }

    @Override
    public Graph graph() {
        return encoding.graph;
    }

    @Override
    public Option<Span> placeOf(int edge) {
        int holder = encoding.holder(edge);
        int statement = encoding.role(holder) == ModelTree.Role.ELEMENT
                ? declarationOf(encoding.subject(holder))
                : StatementTable.NONE;
        if (statement == StatementTable.NONE) {
            return Option.none();
        }
        int value = outline.value(statement);
        return Option.some(
                encoding.role(graph().target(edge)) == ModelTree.Role.VALUE
                        ? new Span(text(), value, Quoting.end(text().text(), value))
                        : outline.span(outline.argument(statement, 0)));
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return ImpliedModelEdits.of(encoding, edits, limits);
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return edits.isEmpty() ? Option.none() : attempt(edits).swap().toOption();
    }

    @Override
    public StoredGraph patch(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return edits.isEmpty() ? this : attempt(edits).getOrElseThrow(UncalException::badInput);
    }

    /** Only reading the new text shows that no name has come to hide another, so this takes time linear in the file. */
    private Either<Diagnostic, VtmlDocument> attempt(Seq<Edit> edits) {
        Attempt known = last;
        if (known == null || !known.edits.equals(edits)) {
            known = new Attempt(
                    edits,
                    text.objection(edits, Label::toString)
                            .toEither(edits)
                            .swap()
                            .flatMap(this::patched));
            last = known;
        }
        return known.outcome;
    }

    private Either<Diagnostic, VtmlDocument> patched(Seq<Edit> edits) {
        try {
            EditedModel revision = new EditedModel(this, edits);
            VtmlDocument patched = new VtmlDocument(text.withText(VtmlPatcher.patch(this, revision)), limits);
            revision.verify(patched.graph());
            return Either.right(patched);
        } catch (UncalException refusal) {
            Diagnostic why = refusal.diagnostic();
            return Either.left(new Diagnostic(
                    text().name() + " cannot take this edit: " + why.message(),
                    why.span().filter(span -> span.source().equals(text())),
                    io.vavr.collection.List.empty(),
                    why.hints()));
        }
    }
}
