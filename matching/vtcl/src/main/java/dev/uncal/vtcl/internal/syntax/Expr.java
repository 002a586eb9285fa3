package dev.uncal.vtcl.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.vtcl.Value;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An ASM term. */
public sealed interface Expr {
    Span span();

    /** A constant. */
    record Literal(Value value, Span span) implements Expr {}

    /** A variable. */
    record Variable(String name, Span span) implements Expr {}

    /** A model element by its name. */
    record Reference(Name name) implements Expr {
        @Override
        public Span span() {
            return name.span();
        }
    }

    /** {@code !} or {@code -}. */
    record Unary(boolean isNot, Expr operand, Span span) implements Expr {}

    /** An operator between two terms. */
    record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {}

    /** A call of an ASM, built-in or native function; after {@code apply}, of a GT rule. */
    record Apply(Name name, List<Expr> arguments, Span span) implements Expr {}

    /** Whether a pattern matches. */
    record Find(Use use, Span span) implements Expr {}

    /** The term with each of its direct parts changed. */
    default Expr map(UnaryOperator<Expr> change) {
        if (this instanceof Unary unary) {
            return new Unary(unary.isNot, change.apply(unary.operand), unary.span);
        } else if (this instanceof Binary binary) {
            return new Binary(binary.operator, change.apply(binary.left), change.apply(binary.right), binary.span);
        } else if (this instanceof Apply apply) {
            return new Apply(apply.name, apply.arguments.map(change), apply.span);
        }
        return this instanceof Find find ? new Find(find.use.map(change), find.span) : this;
    }

    /** The term and all its parts, in the order of the text. */
    default List<Expr> flatten() {
        ArrayList<Expr> parts = new ArrayList<>();
        map(part -> {
            parts.add(part);
            return part;
        });
        return List.ofAll(parts).flatMap(Expr::flatten).prepend(this);
    }

    default List<Variable> variables() {
        return flatten().filter(Variable.class::isInstance).map(Variable.class::cast);
    }

    default Expr substitute(Function<Variable, Expr> values) {
        return this instanceof Variable variable ? values.apply(variable) : map(part -> part.substitute(values));
    }
}
