package dev.uncal.vtcl.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.matching.Constraint;
import dev.uncal.matching.ScopePath;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** An ASM rule, in the specification's sense of a statement. The span of a compound one is its head's. */
public sealed interface Stmt {
    Span span();

    /** How a block runs its parts. */
    enum Order {
        SEQ,
        PARALLEL,
        RANDOM
    }

    /** What happens to a link. */
    enum Change {
        ADD,
        /** Adds it unless it holds already, directly or not. */
        ENSURE,
        REMOVE
    }

    /** The statements that are a word with terms in parentheses, and how many they take. */
    enum Verb {
        PRINT("print", 1, 2),
        PRINTLN("println", 0, 2),
        LOG("log", 2, 2),
        DELETE("delete", 1, 2),
        COPY("copy", 4, 4),
        MOVE("move", 2, 2),
        RENAME("rename", 2, 2),
        SET_VALUE("setValue", 2, 2),
        SET_FROM("setFrom", 2, 2),
        SET_TO("setTo", 2, 2),
        SET_MULTIPLICITY("setMultiplicity", 2, 2),
        SET_AGGREGATION("setAggregation", 2, 2),
        SET_INVERSE("setInverse", 2, 2);

        public final int least;
        public final int most;
        private final String spelling;

        Verb(String spelling, int least, int most) {
            this.spelling = spelling;
            this.least = least;
            this.most = most;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    /** {@code seq}, {@code parallel} or {@code random}. An empty one is {@code skip}. */
    record Block(Order order, List<Stmt> parts, Span span) implements Stmt {}

    /** {@code fail}. */
    record Fail(Span span) implements Stmt {}

    /** {@code call}. */
    record Call(WrittenName rule, List<AsmTerm> arguments, Span span) implements Stmt {}

    /** {@code update}. */
    record Update(AsmTerm target, AsmTerm value, Span span) implements Stmt {}

    /** One variable of a {@code let}. */
    record Binding(AsmTerm.Variable variable, AsmTerm value) {}

    /** {@code let}. */
    record Let(List<Binding> bindings, Stmt body, Span span) implements Stmt {}

    /** {@code iterate}. */
    record Iterate(Stmt body, Span span) implements Stmt {}

    /** {@code if}. */
    record If(AsmTerm condition, Stmt then, Option<Stmt> otherwise, Span span) implements Stmt {}

    /** {@code try}. */
    record Try(Stmt attempt, Option<Stmt> otherwise, Span span) implements Stmt {}

    /** One variable of a {@code choose} or {@code forall}. */
    record Quantified(AsmTerm.Variable variable, Option<Containment> place) {}

    /** {@code choose} or {@code forall}. If it {@code applies}, the condition is the call of a GT rule. */
    record Quantifier(
            boolean isForall, List<Quantified> variables, AsmTerm condition, boolean applies, Stmt body, Span span)
            implements Stmt {}

    /** {@code print}, {@code delete}, {@code setValue} and their like. */
    record Command(Verb verb, List<AsmTerm> arguments, Span span) implements Stmt {}

    /** {@code new} of an entity or a relation. */
    record Create(Item element, Span span) implements Stmt {}

    /** {@code new} or {@code delete} of an instantiation or an inheritance; in a postcondition, of any link. */
    record ChangeLink(Constraint.Link link, AsmTerm left, AsmTerm right, Change change, Span span) implements Stmt {}

    /** {@code new} or {@code delete} of {@code scope(…)}. */
    record ChangeScope(AsmTerm element, ScopePath path, boolean enters, Span span) implements Stmt {}

    /** {@code new} or {@code delete} of {@code scopes(…)}. */
    record ChangeForest(ScopePath path, boolean creates, Span span) implements Stmt {}

    /** The bottom part of a GT rule. */
    record Reshape(List<ScopePath> before, List<ScopePath> after, Span span) implements Stmt {}
}
