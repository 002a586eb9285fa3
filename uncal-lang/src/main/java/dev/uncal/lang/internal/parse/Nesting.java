package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;

/**
 * Holds a program to the depth limit. Grouping parentheses and the tree's height are counted apart, so that the
 * parentheses which a tree needs in print never push it over.
 */
final class Nesting {
    /** Steps of the parser that are no level of the tree: the innermost operand, a test in it, and that test's label. */
    private static final int UNCOUNTED_STEPS = 4;

    private final Limits limits;
    private int groups;
    private int steps;

    Nesting(Limits limits) {
        this.limits = limits;
    }

    void enterGroup(Span parenthesis) {
        limits.checkDepth(++groups, parenthesis);
    }

    void leaveGroup() {
        groups--;
    }

    /** Stops the parser's own recursion once the text is plainly too deep, before it fills the stack. */
    void enter(Span place) {
        limits.checkDepth(++steps - groups - UNCOUNTED_STEPS, place);
    }

    void leave() {
        steps--;
    }

    /** Checks the finished tree, in which a chain such as {@code a @ b @ c} is as deep as it is long. */
    void checkHeight(Expr tree) {
        check(tree, 0);
    }

    private void check(Expr expr, int depth) {
        if (expr instanceof Expr.Union union) {
            union.operands().forEach(operand -> check(operand, depth));
        } else if (expr instanceof Expr.Disjoint disjoint) {
            disjoint.operands().forEach(operand -> check(operand, depth));
        } else if (expr instanceof Expr.Edge edge) {
            check(edge.label(), depth);
            if (!Trees.isBare(edge)) {
                checkBelow(expr, depth, edge.target());
            }
        } else if (expr instanceof Expr.Input input) {
            checkBelow(expr, depth, input.body());
        } else if (expr instanceof Expr.Append append) {
            checkBelow(expr, depth, append.upper(), append.lower());
        } else if (expr instanceof Expr.Cycle cycle) {
            checkBelow(expr, depth, cycle.body());
        } else if (expr instanceof Expr.Primitive primitive) {
            checkBelow(expr, depth, primitive.body());
        } else if (expr instanceof Expr.If choice) {
            check(choice.condition(), depth);
            checkBelow(expr, depth, choice.then(), choice.otherwise());
        } else if (expr instanceof Expr.Let let) {
            checkBelow(expr, depth, let.value(), let.body());
        } else if (expr instanceof Expr.LabelLet let) {
            check(let.value(), depth);
            checkBelow(expr, depth, let.body());
        } else if (expr instanceof Expr.Rec rec) {
            checkBelow(expr, depth, rec.body(), rec.argument());
        }
    }

    private void checkBelow(Expr parent, int depth, Expr... children) {
        for (Expr child : children) {
            check(child, below(depth, parent.span()));
        }
    }

    void check(Condition condition, int depth) {
        Span span = condition.span();
        if (condition instanceof Condition.Not not) {
            check(not.operand(), below(depth, span));
        } else if (condition instanceof Condition.And and) {
            check(and.left(), below(depth, span));
            check(and.right(), below(depth, span));
        } else if (condition instanceof Condition.Or or) {
            check(or.left(), below(depth, span));
            check(or.right(), below(depth, span));
        } else if (condition instanceof Condition.Compare compare) {
            check(compare.left(), depth);
            check(compare.right(), depth);
        } else if (condition instanceof Condition.HasKind test) {
            check(test.operand(), depth);
        } else if (condition instanceof Condition.IsEmpty test) {
            check(test.graph(), below(depth, span));
        } else if (condition instanceof Condition.Bisimilar test) {
            check(test.left(), below(depth, span));
            check(test.right(), below(depth, span));
        }
    }

    void check(LabelExpr label, int depth) {
        for (LabelExpr operand : label.operands()) {
            check(operand, below(depth, label.span()));
        }
    }

    void checkLoops(int loops, Span member) {
        try {
            limits.checkDepth(loops, member);
        } catch (UncalException tooMany) {
            throw UncalException.limit(tooMany.diagnostic()
                    .withNote("in one `where`, each member of a pattern is a loop inside those before it"));
        }
    }

    int below(int depth, Span place) {
        limits.checkDepth(depth + 1, place);
        return depth + 1;
    }
}
