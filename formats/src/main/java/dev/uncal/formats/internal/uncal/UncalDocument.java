package dev.uncal.formats.internal.uncal;

import dev.uncal.formats.internal.graph.Numerals;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.PatchableDocument;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.typing.TypedProgram;
import io.vavr.collection.Set;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** A {@code .uncal} file. */
final class UncalDocument extends PatchableDocument {
    private final ReadSettings settings;
    private final Graph graph;
    /** Where the graph stands in the text; or else the part of the text that computes. */
    private final Either<Span, Literal> literal;

    private UncalDocument(EncodedText text, ReadSettings settings, Graph graph, Either<Span, Literal> literal) {
        super(new UncalFormat(), text);
        this.settings = settings;
        this.graph = graph;
        this.literal = literal;
    }

    static UncalDocument read(EncodedText text, ReadSettings settings) {
        return DeepStack.call(() -> {
            TypedProgram typed = MarkerInference.check(Parsers.uncal(text.source(), settings.limits()));
            Expr body = typed.program().body();
            Option<Span> computation = Computations.first(body);
            if (computation.isEmpty()) {
                Literal literal = LiteralReader.read(body, settings.limits());
                return new UncalDocument(text, settings, literal.graph(), Either.right(literal));
            }
            Computations.requireClosed(body);
            Graph graph = settings.evaluator()
                    .getOrElseThrow(() -> UncalException.badInput(
                            Diagnostic.at(computation.get(), "only constructors can be read here")))
                    .apply(text.source());
            return new UncalDocument(text, settings, graph, Either.left(computation.get()));
        });
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return literal.isRight() && literal.get().placeOfEdge(edge).expr() instanceof Expr.Edge written
                ? Option.some(written.label().span())
                : Option.none();
    }

    @Override
    public TypedText textOf(int edge) {
        return graph.label(edge) instanceof Label.Int || graph.label(edge) instanceof Label.Real
                ? placeOf(edge).fold(() -> TypedText.NONE, place -> TypedText.spelled(format.name(), place.text()))
                : TypedText.NONE;
    }

    @Override
    public Set<TextTrait> traits() {
        return Numerals.traitsOf(text().text());
    }

    @Override
    protected String spell(Label label) {
        return Terms.label(label);
    }

    @Override
    protected Option<Diagnostic> formatObjection(Delta delta) {
        if (literal.isLeft()) {
            return Option.some(Diagnostic.at(
                            literal.getLeft(), "this file computes its graph, so its edges have no place to be edited")
                    .withHint("write the graph out with `uncal convert`, and use that file as the source"));
        }
        return new EditPlan(literal.get(), delta.edits(), node -> true).objection();
    }

    @Override
    protected String splice(Delta delta) {
        return new UncalPatcher(text(), literal.get(), delta).patch();
    }

    @Override
    protected StoredGraph reread(EncodedText changed) {
        return read(changed, settings);
    }
}
