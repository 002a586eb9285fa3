package dev.uncal.runtime.internal.solve;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.CapturedGroup;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Regex;
import io.vavr.collection.List;
import io.vavr.collection.Map;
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

        Option<String> operand(int position) {
            return call.operands().get(position).value().map(Labels::spelling);
        }
    }

    private CapturedTexts() {}

    /** Values for the unknowns of one text. A group that is itself taken apart is put together first. */
    static List<Map<Integer, Label>> solve(List<Demanded> equations) {
        List<Part> parts = equations.flatMap(CapturedTexts::parts).sortBy(part -> -depth(part.call()));
        if (parts.isEmpty()) {
            return List.empty();
        }
        LabelTerm whole = parts.head().whole();
        Option<String> regex = parts.head().operand(1);
        List<Part> own = parts.filter(
                part -> part.whole().equals(whole) && part.operand(1).equals(regex));
        List<Demanded> others = parts.removeAll(own).map(part -> new Demanded(part.call(), part.value()));
        return regex.flatMap(source -> build(source, own))
                .toList()
                .flatMap(text -> groupsIn(whole).isEmpty()
                        ? List.of(Label.text(text), Label.symbol(text))
                                .flatMap(label -> Equation.solve(whole, label, id -> Option.none()))
                        : solve(others.append(new Demanded(whole, Label.text(text)))));
    }

    private static Option<String> build(String regex, List<Part> parts) {
        try {
            return Regex.of(regex)
                    .build(parts.toMap(part -> part.operand(2).getOrElse(""), part -> Labels.spelling(part.value())));
        } catch (LabelFault malformed) {
            return Option.none();
        }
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
