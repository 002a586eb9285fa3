package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.NearestLabel;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Says why a label is not among the edges of some nodes, and what may have been meant. */
final class SchemaAdvice {
    private static final int MOST_LISTED = 8;

    private SchemaAdvice() {}

    /** With the schema's reason, if all the nodes have the same one, and a hint. */
    static Diagnostic forSource(Diagnostic problem, Option<Label> wanted, Iterable<Outline> nodes) {
        if (wanted.isEmpty()) {
            return problem;
        }
        List<Outline> all = List.ofAll(Outline.closure(nodes));
        List<String> reasons = all.flatMap(node -> node.type)
                .map(type -> type.whyNot(new PossibleLabel.Known(wanted.get())))
                .distinct();
        boolean hasOneReason = reasons.size() == 1
                && all.forAll(node -> node.type.isDefined() || node.arcs.isEmpty())
                && !Outline.arcsOf(all).exists(arc -> arc.label().mayEqual(wanted.get()));
        return withHint(hasOneReason ? problem.withNote(reasons.head()) : problem, wanted.get(), all);
    }

    static Diagnostic withHint(Diagnostic problem, Label wanted, Iterable<Outline> nodes) {
        List<Outline.Arc> arcs = plainArcs(nodes);
        List<Label> present = labelsOf(arcs);
        Option<Label> near = NearestLabel.to(wanted, present);
        return near.filter(label -> Labels.spelling(label).equals(Labels.spelling(wanted)))
                .map(SchemaAdvice::didYouMean)
                .orElse(() -> stepsBefore(wanted, arcs))
                .orElse(() -> near.map(SchemaAdvice::didYouMean))
                .orElse(() -> NearestLabel.to(wanted, labelsOf(plainArcs(arcs.map(Outline.Arc::target))))
                        .flatMap(deeper -> stepsBefore(deeper, arcs)))
                .orElse(() -> Option.when(present.nonEmpty(), () -> "what can stand here is " + listed(present)))
                .map(problem::withHint)
                .getOrElse(problem);
    }

    /** For a test that no label passes, most often since it is made on the name of a type and not on the value. */
    static Diagnostic forTest(Diagnostic problem, Iterable<Outline> nodes) {
        List<Outline.Arc> arcs = plainArcs(nodes);
        List<Label> present = labelsOf(arcs);
        if (present.isEmpty()) {
            return problem;
        }
        boolean isAboveValues = arcs.forAll(arc -> arc.target().type.exists(SchemaNode::holdsValues))
                && !present.exists(Labels::isValue);
        return problem.withHint(
                isAboveValues
                        ? "a step is missing: the value is below " + listed(present)
                        : "what can stand here is " + listed(present));
    }

    /** For a path that leaves out a class or a type. */
    private static Option<String> stepsBefore(Label wanted, List<Outline.Arc> arcs) {
        List<Label> steps = labelsOf(arcs.filter(arc -> plainArcs(List.of(arc.target()))
                .exists(below -> below.label().mayEqual(wanted)
                        && (below.label().known().isDefined() || Labels.isValue(wanted)))));
        return steps.headOption()
                .map(first -> "a step is missing before it, as in `" + first + "." + wanted + "`"
                        + (steps.size() == 1 ? "" : "; `_." + wanted + "` takes any of " + listed(steps)));
    }

    private static List<Outline.Arc> plainArcs(Iterable<Outline> nodes) {
        return Outline.arcsOf(nodes).filter(arc -> arc.usage() == SchemaNode.Usage.PLAIN);
    }

    private static List<Label> labelsOf(List<Outline.Arc> arcs) {
        return arcs.flatMap(arc -> arc.label().known()).distinct();
    }

    private static String didYouMean(Label label) {
        return "did you mean `" + label + "`?";
    }

    private static String listed(List<Label> labels) {
        int more = labels.size() - MOST_LISTED;
        return labels.take(MOST_LISTED).mkString(", ") + (more > 0 ? " and " + more + " more" : "");
    }
}
