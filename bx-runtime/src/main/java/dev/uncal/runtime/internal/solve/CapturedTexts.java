package dev.uncal.runtime.internal.solve;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.CapturedGroup;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** Solves for a new text of which only captured groups are known. No one equation tells it, so they are taken together. */
final class CapturedTexts {
    /** That a term has a value. */
    record Demanded(LabelTerm term, Label value) {}

    /** That a call of {@code group} has a value. */
    private record Part(LabelTerm.Call call, Label value) {
        LabelTerm whole() {
            return call.operands().head();
        }

        String regex() {
            return text(call.operands().get(1));
        }

        String name() {
            return text(call.operands().get(2));
        }

        private static String text(LabelTerm term) {
            return term.value().map(Labels::spelling).getOrElse("");
        }
    }

    private CapturedTexts() {}

    /** Values for the unknowns of one text, or why it cannot be built. A group that is itself taken apart is put together first. */
    static Either<String, List<Map<Integer, Label>>> solve(List<Demanded> equations) {
        List<Part> parts = equations.flatMap(CapturedTexts::parts).sortBy(part -> -depth(part.call()));
        if (parts.isEmpty()) {
            return Either.right(List.empty());
        }
        LabelTerm whole = parts.head().whole();
        String regex = parts.head().regex();
        List<Part> own =
                parts.filter(part -> part.whole().equals(whole) && part.regex().equals(regex));
        List<Demanded> others = parts.removeAll(own).map(part -> new Demanded(part.call(), part.value()));
        return CapturedGroup.assemble(regex, own.toMap(Part::name, part -> Labels.spelling(part.value())))
                .flatMap(text -> groupsIn(whole).isEmpty()
                        ? Either.right(List.of(Label.text(text), Label.symbol(text))
                                .flatMap(label -> Equation.solve(whole, label, id -> Option.none())))
                        : solve(others.append(new Demanded(whole, Label.text(text)))));
    }

    /** Solves an equation for its outermost groups, as if they were the unknowns. */
    private static List<Part> parts(Demanded equation) {
        List<LabelTerm.Call> groups = groupsIn(equation.term());
        return Equation.solve(numbered(equation.term(), groups), equation.value(), id -> Option.none())
                .map(values -> values.filterKeys(id -> id < 0))
                .find(values -> values.values().forAll(Label.Text.class::isInstance))
                .toList()
                .flatMap(values -> values.toList().map(value -> new Part(groups.get(~value._1()), value._2())));
    }

    private static List<LabelTerm.Call> groupsIn(LabelTerm term) {
        if (!(term instanceof LabelTerm.Call call) || call.unknowns().isEmpty()) {
            return List.empty();
        }
        return call.function() == CapturedGroup.FUNCTION
                ? List.of(call)
                : call.operands().flatMap(CapturedTexts::groupsIn).distinct();
    }

    private static LabelTerm numbered(LabelTerm term, List<LabelTerm.Call> groups) {
        if (!(term instanceof LabelTerm.Call call)) {
            return term;
        }
        return groups.contains(call)
                ? new LabelTerm.Unknown(~groups.indexOf(call))
                : new LabelTerm.Call(call.function(), call.operands().map(operand -> numbered(operand, groups)));
    }

    private static int depth(LabelTerm.Call group) {
        return 1
                + groupsIn(group.operands().head())
                        .map(CapturedTexts::depth)
                        .max()
                        .getOrElse(0);
    }
}
