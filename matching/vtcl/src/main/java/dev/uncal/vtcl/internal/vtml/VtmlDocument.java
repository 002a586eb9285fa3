package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.PatchableDocument;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A VTML file that stands on its own, with its model and that model's graph. */
public final class VtmlDocument extends PatchableDocument {
    final StatementTable table;
    final ModelTree tree;
    final Limits limits;
    final Lazy<NameUses> nameUses;

    /** For each element, the statement that declares it. */
    private final int[] declarations;

    /** A put asks for an objection and then for the patch, and the work for one serves the other. */
    private volatile @Nullable Attempt last;

    VtmlDocument(Format format, EncodedText text, Limits limits) {
        super(format, text);
        this.limits = limits;
        table = StatementTable.parse(text.source(), limits);
        ModelStore store = new ModelStore();
        VtmlLinker.link(List.of(table), store);
        tree = new ModelTree(store);
        nameUses = Lazy.of(() -> new NameUses(table, store));
        declarations = new int[store.count(Kind.ENTITY) + store.count(Kind.RELATION) + 1];
        Arrays.fill(declarations, StatementTable.NONE);
        for (int statement = 0; statement < table.size(); statement++) {
            if (table.form(statement) == StatementForm.ENTITY || table.form(statement) == StatementForm.RELATION) {
                declarations[table.subject(statement)] = statement;
            }
        }
    }

    /** It must not be changed. */
    public ModelStore model() {
        return tree.store;
    }

    /** None for the root, and for an entity that only the namespace names. */
    int declarationOf(int element) {
        return declarations[element];
    }

    @Override
    public Graph graph() {
        return tree.graph;
    }

    @Override
    public Option<Span> placeOf(int edge) {
        int holder = tree.holder(edge);
        int statement =
                tree.role(holder) == ModelTree.Role.ELEMENT ? declarationOf(tree.subject(holder)) : StatementTable.NONE;
        if (statement == StatementTable.NONE) {
            return Option.none();
        }
        int value = table.value(statement);
        return Option.some(
                tree.role(graph().target(edge)) == ModelTree.Role.VALUE
                        ? new Span(text(), value, Quoting.end(text().text(), value))
                        : table.span(table.argument(statement, 0)));
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        return ImpliedModelEdits.of(tree, delta);
    }

    @Override
    protected String spell(Label label) {
        return label.toString();
    }

    @Override
    protected Option<Diagnostic> formatObjection(Delta delta) {
        return SafeEdits.areSafe(this, delta) ? Option.none() : objectionByTrial(delta);
    }

    /** For edits that are not plainly safe, only the new text shows whether a name has come to hide another. */
    Option<Diagnostic> objectionByTrial(Delta delta) {
        return attempt(delta).objection.get();
    }

    @Override
    protected String splice(Delta delta) {
        return attempt(delta).spliced.get();
    }

    @Override
    protected StoredGraph reread(EncodedText changed) {
        Attempt known = last;
        return known != null
                        && known.read.isEvaluated()
                        && known.spliced.get().equals(changed.source().text())
                ? known.read.get()
                : new VtmlDocument(format, changed, limits);
    }

    @Override
    protected boolean holds(Delta delta, StoredGraph patched) {
        return attempt(delta).model.get().isHeldBy(patched.graph());
    }

    private Attempt attempt(Delta delta) {
        Attempt known = last;
        if (known == null || !known.edits.equals(delta.edits())) {
            known = new Attempt(delta);
            last = known;
        }
        return known;
    }

    /** The steps of one patch that take time in proportion to the file. Each is made at most once. */
    private final class Attempt {
        final Seq<Edit> edits;
        final Lazy<EditedModel> model;
        final Lazy<String> spliced;
        final Lazy<VtmlDocument> read;
        final Lazy<Option<Diagnostic>> objection = Lazy.of(this::findObjection);

        Attempt(Delta delta) {
            edits = delta.edits();
            model = Lazy.of(() -> new EditedModel(VtmlDocument.this, delta));
            spliced = model.map(edited -> VtmlPatcher.patch(VtmlDocument.this, edited));
            read = spliced.map(changed -> new VtmlDocument(format, text.withText(changed), limits));
        }

        private Option<Diagnostic> findObjection() {
            try {
                Graph graph = read.get().graph();
                model.get().requireCanonical();
                if (!model.get().isHeldBy(graph)) {
                    throw EditedModel.refusal(
                            "a name would hide another, or a list would come in another order",
                            "choose another name, add to the end of the list, or edit the file itself");
                }
                return Option.none();
            } catch (UncalException refusal) {
                Diagnostic why = refusal.diagnostic();
                return Option.some(new Diagnostic(
                        text().name() + " cannot take this edit: " + why.message(),
                        why.span().filter(span -> span.source().equals(text())),
                        io.vavr.collection.List.empty(),
                        why.hints()));
            }
        }
    }
}
