package dev.uncal.runtime.internal.insert.embed;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Operator;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.insert.derive.SourceForm;
import dev.uncal.runtime.internal.solve.Facts;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.function.Function;

/** Thinks of labels for edges that neither the view nor the program determines. A put asks before it uses one. */
final class Inventor {
    private static final List<Label> ONE_OF_EACH_KIND =
            List.of(Label.symbol("x"), Label.text("x"), Label.of(1), Label.of(1.5), Label.of(true), Label.of(false));

    private final Draft draft;
    private final SourceForm form;

    Inventor(Draft draft, SourceForm form) {
        this.draft = draft;
        this.form = form;
    }

    /** For an edge that leaves the node: if conditions test it, what its peers have; an unused label like
     * theirs; then those near what the conditions mention. */
    List<Label> guesses(int node, Facts facts, int unknown) {
        List<Label> mentioned = facts.waiting()
                .filter(constraint -> List.of(constraint.left(), constraint.right())
                        .exists(side -> facts.resolve(side).unknowns().contains(unknown)))
                .flatMap(constraint -> facts.valueOf(constraint.left()).orElse(facts.valueOf(constraint.right())));
        List<Label> usual = mentioned.isEmpty()
                ? List.empty()
                : peerLabels(node)
                        .filter(label -> Labels.isValue(label)
                                || form.repeats(draft, node, label)
                                || !form.conventions().has(draft, node, label));
        List<Label> guesses = usual.append(unusedLabel(node))
                .appendAll(mentioned.flatMap(Inventor::around))
                .appendAll(ONE_OF_EACH_KIND);
        return form.types()
                .of(draft, node)
                .fold(
                        () -> guesses,
                        type -> guesses.appendAll(type.labels())
                                .filter(label -> type.below(label).isDefined()));
    }

    /** Of the kind that nodes like this one have. It is new to the source, so that it joins with nothing by accident. */
    Label unusedLabel(int node) {
        boolean takesText = form.types()
                .of(draft, node)
                .exists(type -> type.below(Label.text("x")).isDefined());
        Label model = peerLabels(node).headOption().getOrElse(takesText ? Label.text("x") : Label.symbol("x"));
        return Stream.from(1)
                .map(number -> numbered(model, number))
                .find(label ->
                        draft.graph().idOf(label) < 0 && !draft.addedByLabel().containsKey(label))
                .get();
    }

    /** Whether nodes like this one have labels of that kind. */
    boolean isOfUsualKind(int node, Label label) {
        return peerLabels(node).exists(peer -> peer.getClass() == label.getClass());
    }

    private List<Label> peerLabels(int node) {
        return form.examples().firstLabels(form.examples().of(draft, node)).distinct();
    }

    private static Label numbered(Label model, int number) {
        if (Labels.isNumber(model)) {
            return Operator.ADD.tryApply(model, Label.of(number)).getOrElse(Label.of(number));
        }
        return model instanceof Label.Text ? Label.text("new" + number) : Label.symbol("new" + number);
    }

    /** A label, and its neighbours in order. */
    private static List<Label> around(Label label) {
        if (Labels.isNumber(label)) {
            return List.of(Operator.ADD, Operator.SUBTRACT)
                    .flatMap(operator -> operator.tryApply(label, Label.of(1)))
                    .prepend(label);
        }
        String text = Labels.textOf(label);
        Function<String, Label> like = label instanceof Label.Text ? Label::text : Label::symbol;
        return text == null ? List.of(label) : List.of(label, like.apply(text + "x"), like.apply("A"));
    }
}
