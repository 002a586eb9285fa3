package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.Filter;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.Sfun;
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.lang.internal.unql.tree.TemplateAsLabel;
import io.vavr.collection.List;

/** Holds a finished UnQL+ tree to the depth limit, as {@link Nesting#checkHeight} does one of UnCAL. */
final class QueryHeight {
    private final Nesting nesting;

    QueryHeight(Nesting nesting) {
        this.nesting = nesting;
    }

    void check(Template template, int depth) {
        Span span = template.span();
        if (template instanceof Template.Union union) {
            union.operands().forEach(operand -> check(operand, depth));
        } else if (template instanceof Template.Edge edge) {
            check(edge.label(), depth);
            if (!edge.target().span().equals(edge.label().span())) {
                checkBelow(span, depth, edge.target());
            }
        } else if (template instanceof Template.If choice) {
            check(choice.condition(), depth);
            checkBelow(span, depth, choice.then(), choice.otherwise());
        } else if (template instanceof Template.Let let) {
            checkBelow(span, depth, let.value(), let.body());
        } else if (template instanceof Template.Call call) {
            checkBelow(span, depth, call.argument());
        } else if (template instanceof Template.Functions functions) {
            for (Sfun.Case each : functions.functions().flatMap(Sfun::cases)) {
                check(each.edge().below(), depth);
                countLoops(each.edge().below(), 0);
                checkBelow(span, depth, each.result());
            }
            checkBelow(span, depth, functions.body());
        } else if (template instanceof Template.Select select) {
            checkBelow(span, depth, select.result());
            check(select.where(), depth);
            select.order().forEach(key -> check(key.label(), depth));
        } else if (template instanceof Template.Marked marked) {
            marked.operands().forEach(operand -> checkBelow(span, depth, operand));
        } else if (template instanceof Template.OrElse choice) {
            checkBelow(span, depth, choice.first(), choice.second());
        } else if (template instanceof Template.Update update) {
            checkBelow(span, depth, update.content(), update.source());
            check(update.where(), depth);
        }
    }

    private void checkBelow(Span parent, int depth, Template... children) {
        for (Template child : children) {
            check(child, nesting.below(depth, parent));
        }
    }

    private void check(List<Clause> where, int depth) {
        int loops = 0;
        for (Clause clause : where) {
            check(clause, depth);
            if (clause instanceof Clause.Match match) {
                loops = countLoops(match.pattern(), loops);
            } else if (clause instanceof Clause.OptionalMatch match) {
                loops = countLoops(match.pattern(), loops);
            }
        }
    }

    private void check(LabelExpr label, int depth) {
        if (label instanceof LabelExpr.Call call && call.function() instanceof TemplateAsLabel labels) {
            check(labels.graph(), depth);
        }
        label.operands().forEach(operand -> check(operand, nesting.below(depth, label.span())));
    }

    /** Members that stand side by side in the text nest in the translation. */
    private int countLoops(GraphPattern pattern, int before) {
        int loops = before;
        if (pattern instanceof GraphPattern.Members members) {
            for (GraphPattern.Member member : members.members()) {
                nesting.checkLoops(loops + 1, member.span());
                loops = countLoops(member.below(), loops + 1);
            }
        }
        return loops;
    }

    private void check(Clause clause, int depth) {
        Span span = clause.span();
        if (clause instanceof Clause.Match match) {
            check(match.pattern(), depth);
            checkBelow(span, depth, match.source());
        } else if (clause instanceof Clause.OptionalMatch match) {
            check(match.pattern(), depth);
            checkBelow(span, depth, match.source());
        } else if (clause instanceof Clause.Capture capture) {
            check(capture.label(), depth);
        } else if (clause instanceof Filter.OnLabels labels && labels.test() instanceof Condition.Compare compare) {
            check(compare.left(), depth);
            check(compare.right(), depth);
        } else if (clause instanceof Filter.OnLabels labels && labels.test() instanceof Condition.HasKind test) {
            check(test.operand(), depth);
        } else if (clause instanceof Filter.Not not) {
            check(not.operand(), nesting.below(depth, span));
        } else if (clause instanceof Filter.And and) {
            check(and.left(), nesting.below(depth, span));
            check(and.right(), nesting.below(depth, span));
        } else if (clause instanceof Filter.Or or) {
            check(or.left(), nesting.below(depth, span));
            check(or.right(), nesting.below(depth, span));
        } else if (clause instanceof Filter.IsEmpty test) {
            checkBelow(span, depth, test.graph());
        } else if (clause instanceof Filter.Bisimilar test) {
            checkBelow(span, depth, test.left(), test.right());
        }
    }

    /** A path nests only by its parentheses, which the parser has counted. */
    private void check(GraphPattern pattern, int depth) {
        if (pattern instanceof GraphPattern.Members members) {
            members.members().forEach(member -> check(member.below(), nesting.below(depth, member.span())));
        }
    }
}
