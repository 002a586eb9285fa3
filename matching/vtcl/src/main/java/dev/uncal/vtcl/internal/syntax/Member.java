package dev.uncal.vtcl.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** What a machine defines. */
public sealed interface Member {
    WrittenName name();

    int arity();

    /** Which way a parameter's value goes. */
    enum Direction {
        IN,
        OUT,
        INOUT
    }

    /** A parameter of a rule. */
    record Parameter(Direction direction, AsmTerm.Variable variable) {}

    /** A graph pattern; an action pattern if some of its items are tagged. */
    record Pattern(WrittenName name, List<AsmTerm.Variable> parameters, boolean isShareable, List<List<Item>> bodies)
            implements Member {
        @Override
        public int arity() {
            return parameters.size();
        }
    }

    /** A graph transformation rule. In the compact form, {@code precondition} is its condition. */
    record GtRule(
            WrittenName name,
            List<Parameter> parameters,
            boolean isCompact,
            Use precondition,
            Option<Use> postcondition,
            Stmt action)
            implements Member {
        @Override
        public int arity() {
            return parameters.size();
        }
    }

    /** An ASM rule. */
    record Rule(WrittenName name, List<Parameter> parameters, Stmt body) implements Member {
        @Override
        public int arity() {
            return parameters.size();
        }
    }

    /** An ASM function. */
    record Function(WrittenName name, int arity, List<Entry> entries) implements Member {}

    /** An initial value of an ASM function. */
    record Entry(List<AsmTerm> location, AsmTerm value, Span span) {}
}
