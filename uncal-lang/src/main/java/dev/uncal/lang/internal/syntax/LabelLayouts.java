package dev.uncal.lang.internal.syntax;

import static dev.uncal.lang.internal.syntax.Layout.bracket;
import static dev.uncal.lang.internal.syntax.Layout.concat;
import static dev.uncal.lang.internal.syntax.Layout.group;
import static dev.uncal.lang.internal.syntax.Layout.parenthesizeIf;
import static dev.uncal.lang.internal.syntax.Layout.space;
import static dev.uncal.lang.internal.syntax.Layout.text;

import io.vavr.collection.List;

/** Lays out labels and conditions. All their binary operators group to the left. */
final class LabelLayouts {
    private static final int OR = 0;
    private static final int AND = 1;
    private static final int SUM = 2;
    private static final int PRODUCT = 3;
    private static final int ATOM = 4;

    private final PrintedNames names;
    private final ExprLayouts graphs;

    LabelLayouts(PrintedNames names, ExprLayouts graphs) {
        this.names = names;
        this.graphs = graphs;
    }

    /** Before a colon a keyword is plainly a symbol, and a computation is easier to see in parentheses. */
    Layout ofEdge(LabelExpr label) {
        return label instanceof LabelExpr.Constant constant
                ? text(constant.value().toString())
                : at(ATOM, label);
    }

    Layout of(LabelExpr label) {
        return label.match(LabelLayouts::constant, variable -> text(names.use(variable.name())), this::call);
    }

    private static Layout constant(LabelExpr.Constant constant) {
        String spelling = constant.value().toString();
        return text(Keywords.ALL.contains(spelling) ? "`" + spelling + "`" : spelling);
    }

    private Layout call(LabelExpr.Call call) {
        String name = call.function().spelling();
        List<LabelExpr> operands = call.operands();
        int own = precedence(call);
        if (own == ATOM) {
            Layout listed = operands.map(this::of).reduceLeft((before, next) -> concat(before, text(", "), next));
            return concat(text(name + "("), listed, text(")"));
        }
        return concat(at(own, operands.get(0)), text(" " + name + " "), at(own + 1, operands.get(1)));
    }

    Layout of(Condition condition) {
        return group(ungrouped(condition));
    }

    /** The links of one chain share a group, so that they break together. */
    private Layout ungrouped(Condition condition) {
        if (condition instanceof Condition.Constant constant) {
            return text(Boolean.toString(constant.value()));
        } else if (condition instanceof Condition.Or or) {
            return link(OR, or.left(), "or ", or.right());
        } else if (condition instanceof Condition.And and) {
            return link(AND, and.left(), "and ", and.right());
        } else if (condition instanceof Condition.Not not) {
            return concat(text("not "), at(ATOM, not.operand()));
        } else if (condition instanceof Condition.Compare compare) {
            return compare.relation().isInfix()
                    ? concat(of(compare.left()), text(" " + compare.relation() + " "), of(compare.right()))
                    : bracket(compare.relation() + "(", List.of(of(compare.left()), of(compare.right())), ")");
        } else if (condition instanceof Condition.HasKind test) {
            return concat(text(test.test() + "("), of(test.operand()), text(")"));
        } else if (condition instanceof Condition.IsEmpty test) {
            return graphs.call("isempty", test.graph());
        }
        Condition.Bisimilar test = (Condition.Bisimilar) condition;
        return bracket("bisimilar(", List.of(graphs.of(test.left()), graphs.of(test.right())), ")");
    }

    private Layout link(int own, Condition left, String operator, Condition right) {
        Layout chain = precedence(left) == own ? ungrouped(left) : at(own, left);
        return concat(chain, space(), text(operator), at(own + 1, right));
    }

    private Layout at(int least, LabelExpr label) {
        return parenthesizeIf(precedence(label) < least, of(label));
    }

    private Layout at(int least, Condition condition) {
        return parenthesizeIf(precedence(condition) < least, of(condition));
    }

    private static int precedence(LabelExpr label) {
        return label.match(constant -> ATOM, variable -> ATOM, call -> switch (call.function()
                .notation()) {
            case SUM -> SUM;
            case PRODUCT -> PRODUCT;
            case PREFIX -> ATOM;
        });
    }

    private static int precedence(Condition condition) {
        return condition instanceof Condition.Or ? OR : condition instanceof Condition.And ? AND : ATOM;
    }
}
