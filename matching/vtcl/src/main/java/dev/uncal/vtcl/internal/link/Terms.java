package dev.uncal.vtcl.internal.link;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Term;
import dev.uncal.vtcl.Value;
import dev.uncal.vtcl.internal.run.Code;
import dev.uncal.vtcl.internal.run.Context;
import dev.uncal.vtcl.internal.run.Operations;
import dev.uncal.vtcl.internal.syntax.Expr;
import dev.uncal.vtcl.internal.syntax.Operator;
import dev.uncal.vtcl.internal.syntax.Places;
import io.vavr.collection.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Compiles terms. In a condition that selects among elements, it is lenient: a function that does not apply, and
 * arithmetic on its result, give undef. Otherwise the answer would depend on the order in which a plan tries things.
 */
record Terms(Linker linker, Variables variables, boolean isLenient) {
    Code compile(Expr term) {
        if (term instanceof Expr.Literal literal) {
            return frame -> literal.value();
        } else if (term instanceof Expr.Variable variable) {
            int slot = variables.slot(variable);
            return frame -> Context.current(frame[slot]);
        } else if (term instanceof Expr.Reference) {
            Code element = argument(term);
            return frame -> Context.current(element.evaluate(frame));
        } else if (term instanceof Expr.Find find) {
            Query query = Query.of(this, find.use(), List.empty());
            return located(term.span(), frame -> new Value.Bool(query.any(frame) != null));
        } else if (term instanceof Expr.Unary unary) {
            Code operand = compile(unary.operand());
            return located(term.span(), frame -> {
                Value value = operand.evaluate(frame);
                if (unary.isNot()) {
                    return new Value.Bool(!Operations.truth(value));
                }
                return isLenient && value == Value.UNDEF ? value : Operations.negate(value);
            });
        }
        return located(
                term.span(),
                term instanceof Expr.Binary binary ? binary(binary) : linker.functions.call(this, (Expr.Apply) term));
    }

    /** A term to pass on. A deleted element stays what it is, since undef would match anything. */
    Code argument(Expr term) {
        if (term instanceof Expr.Variable variable) {
            int slot = variables.slot(variable);
            return frame -> frame[slot];
        } else if (term instanceof Expr.Reference reference) {
            Term.Named name = linker.names.element(variables.unit, reference.name());
            Value element = linker.context.reference(linker.context.host.find(name.path(), name.kind()));
            return frame -> element;
        }
        return compile(term);
    }

    Predicate<Value[]> condition(Expr term) {
        Code code = compile(term);
        Code checked = located(term.span(), frame -> new Value.Bool(Operations.truth(code.evaluate(frame))));
        return frame -> Operations.truth(checked.evaluate(frame));
    }

    ToIntFunction<Value[]> element(Expr term) {
        Code code = compile(term);
        return frame -> {
            Value value = code.evaluate(frame);
            return value instanceof Value.Reference reference
                    ? reference.element().id()
                    : Places.at(term.span(), () -> Operations.element(value));
        };
    }

    private Code binary(Expr.Binary binary) {
        Operator operator = binary.operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            Predicate<Value[]> left = condition(binary.left());
            Predicate<Value[]> both =
                    operator == Operator.AND ? left.and(condition(binary.right())) : left.or(condition(binary.right()));
            return frame -> new Value.Bool(both.test(frame));
        }
        Code left = compile(binary.left());
        Code right = compile(binary.right());
        boolean passesUndef = isLenient && operator.level() >= Operator.PLUS.level();
        return frame -> {
            Value one = left.evaluate(frame);
            Value other = right.evaluate(frame);
            return passesUndef && (one == Value.UNDEF || other == Value.UNDEF)
                    ? Value.UNDEF
                    : Operations.apply(operator, one, other);
        };
    }

    private static Code located(Span place, Code code) {
        return frame -> {
            try {
                return code.evaluate(frame);
            } catch (UncalException fault) {
                throw Places.located(place, fault);
            }
        };
    }
}
