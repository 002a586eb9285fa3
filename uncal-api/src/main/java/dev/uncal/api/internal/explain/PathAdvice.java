package dev.uncal.api.internal.explain;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * Compares one step of a pattern with what the source has where it was tried.
 *
 * @param root what those places are, if they are the source's root
 */
record PathAdvice(ClauseStep.Move move, NodeSet here, Vector<Label> labels, QueryRun.Root root, Graph source) {
    Advice advice(WrittenQuery query) {
        Span way = move.span();
        Advice plain = Advice.of("nothing matches " + LabelPhrases.code(LabelPhrases.shortened(way.text())));
        if (labels.isEmpty()) {
            return plain.note("the source has nothing below this place");
        }
        for (Label given : move.variable().flatMap(variable -> query.parameter(variable.name()))) {
            Advice listed = plain.note("the parameter is " + given).note(contents());
            return missing(listed, Label.symbol(Labels.spelling(given))).getOrElse(listed);
        }
        List<PathExpr> firsts = move.firstSteps();
        List<Label> wanted = firsts.flatMap(
                path -> path instanceof PathExpr.Step step && !step.negated() ? step.labels() : List.empty());
        boolean isOneEdge = move.member().way().fold(variable -> true, PathExpr.Step.class::isInstance);
        if (isOneEdge && (takesAny() || wanted.exists(labels::contains))) {
            return join(wanted.find(labels::contains)
                    .map(label -> here.below(label).labels())
                    .getOrElse(labels));
        } else if (wanted.contains(Label.ELEMENT) || firsts.exists(PathExpr.Index.class::isInstance)) {
            return noElement(plain, way.text());
        }
        Advice listed = plain.note(contents());
        return wanted.iterator()
                .filter(label -> !labels.contains(label))
                .flatMap(label -> missing(listed, label))
                .headOption()
                .getOrElse(listed);
    }

    private boolean takesAny() {
        return move.member()
                .way()
                .fold(
                        variable -> true,
                        path -> path instanceof PathExpr.Step step
                                && step.negated()
                                && step.labels().isEmpty());
    }

    /** The edge is there, so what fails is a variable that is bound a second time. */
    private Advice join(Seq<Label> found) {
        return Advice.of("nothing here equals what an earlier pattern bound")
                .note("a variable that is bound twice is a join; here the source has " + LabelPhrases.list(found))
                .hint("if you meant no join, give the variable another name");
    }

    private String contents() {
        if (!isArray()) {
            String kind = labels.forAll(Label.Symbol.class::isInstance)
                    ? "key"
                    : labels.forAll(Labels::isValue) ? "value" : "label";
            return "the source has the " + kind + (labels.size() == 1 ? " " : "s ") + LabelPhrases.list(labels)
                    + " here";
        } else if (root == QueryRun.Root.DOCUMENTS) {
            return "the source has " + LabelPhrases.counted(here.widest(), "document")
                    + ", and is read as an array of them";
        }
        Seq<Label> inside = here.below(Label.ELEMENT).labels();
        return "the source has an array here"
                + (inside.isEmpty() ? "" : ", whose elements have " + LabelPhrases.list(inside));
    }

    private boolean isArray() {
        return labels.size() == 1 && labels.head() == Label.ELEMENT;
    }

    private Advice noElement(Advice plain, String written) {
        if (labels.contains(Label.ELEMENT)) {
            return plain.note("the longest array here has " + LabelPhrases.counted(here.widest(), "element"))
                    .hint("an index counts from 0, and `[-1]` is the last element");
        } else if (root == QueryRun.Root.ONE_DOCUMENT) {
            return plain.note("the source is one document, not an array of several")
                    .mend("leave out `" + written + "`, or read any number of documents as an array with --documents");
        }
        Advice listed = plain.note(contents() + ", and no array");
        return labels.forAll(Labels::isValue)
                ? listed.hint("leave out `" + written + "`")
                : listed.mend("leave out `" + written + "`, or write `_` for each member of a map");
    }

    private Option<Advice> missing(Advice listed, Label wanted) {
        if (wanted instanceof Label.Int && labels.contains(Label.ELEMENT) && !elementsHave(wanted)) {
            return Option.some(listed.mend("write an index in brackets: `[" + wanted + "]`"));
        }
        return inElements(listed, wanted)
                .orElse(() -> withDots(listed, wanted))
                .orElse(() -> Misspellings.suggest(listed, wanted, labels).filter(Advice::isSlip))
                .orElse(() -> deeper(listed, wanted))
                .orElse(() -> Misspellings.suggest(listed, wanted, labels))
                .orElse(() -> elsewhere(listed, wanted));
    }

    private boolean elementsHave(Label wanted) {
        return move.member().below() instanceof GraphPattern.Members
                && here.below(Label.ELEMENT).labels().contains(wanted);
    }

    private Option<Advice> inElements(Advice listed, Label wanted) {
        Seq<Label> inside = here.below(Label.ELEMENT).labels();
        String each = root == QueryRun.Root.DOCUMENTS ? "each document" : "each element";
        return inside.find(label -> Labels.spelling(label).equals(Labels.spelling(wanted)))
                .orElse(() -> Misspellings.nearest(wanted, isArray() ? inside : List.empty()))
                .map(found -> listed.mend("go into " + each + " with `[]`: " + LabelPhrases.code("[]." + found)));
    }

    /** In {@code lodash.merge}, the dot ends the key. */
    private Option<Advice> withDots(Advice listed, Label wanted) {
        String rest = move.member()
                .span()
                .source()
                .text()
                .substring(move.member().span().start());
        return labels.find(label -> label instanceof Label.Symbol key
                        && key.name().startsWith(Labels.spelling(wanted) + ".")
                        && rest.startsWith(key.name()))
                .map(key -> listed.mend("a key with a dot needs backticks: " + key));
    }

    private Option<Advice> elsewhere(Advice listed, Label wanted) {
        return NodeSet.rootOf(source)
                .pathTo(wanted)
                .map(path -> listed.note("it has " + LabelPhrases.quoted(wanted) + " in other places, as at "
                        + LabelPhrases.code(
                                path.filter(label -> label != Label.EPSILON).mkString("."))));
    }

    private Option<Advice> deeper(Advice listed, Label wanted) {
        return here.pathTo(wanted)
                .map(path -> listed.hint(
                        LabelPhrases.quoted(wanted) + " is further down: " + LabelPhrases.code(path.mkString(".")),
                        Advice.Mistake.LIKELY));
    }
}
