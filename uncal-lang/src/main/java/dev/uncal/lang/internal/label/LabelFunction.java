package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * A function from labels to a label, with all that the rest of the system knows of it. The syntax tree, the plan, origins
 * and equations each have one form for a call, and ask the function for the rest.
 */
public interface LabelFunction {
    /** How a call is written. */
    enum Notation {
        /** Between two operands, binding like {@code +}. */
        SUM,
        /** Between two operands, binding like {@code *}. */
        PRODUCT,
        /** Before its operands, which are in parentheses. */
        PREFIX
    }

    /**
     * What a put knows of one operand.
     *
     * @param now its value so far; none if it belongs to data that is being inserted
     * @param isFree whether it reads a source label, and so can change
     */
    record Operand(Option<Label> now, boolean isFree) {}

    /** Its name or sign in a program. */
    String spelling();

    int arity();

    default Notation notation() {
        return Notation.PREFIX;
    }

    /** Whether {@link #apply} fails on some labels. No rewriting skips a call that can. */
    boolean mayFail();

    /** The result, or a {@link LabelFault}. */
    Label apply(Label... operands);

    /**
     * Guesses at operands that give this result, the likeliest first. Each guess has new values by position, and leaves
     * the other operands as they are. The caller checks every guess.
     */
    Iterable<Map<Integer, Label>> invert(Label result, List<Operand> operands);

    /** Why no operands give this result, where there is more to say than that none was found. */
    default Option<String> objection(Label result, List<Operand> operands) {
        return Option.none();
    }

    /**
     * Whether the result leaves part of an operand open, as {@code trim} does its spaces. New data is then built from the
     * result only if nothing else says what the operand is.
     */
    default boolean forgets() {
        return false;
    }

    /** The result that a user plainly means, who has put this label in a result's place by typing this text. */
    default Label meant(Label label, String typed) {
        return label;
    }

    /** The result, unless the function fails. */
    default Option<Label> tryApply(Label... operands) {
        try {
            return Option.some(apply(operands));
        } catch (LabelFault fault) {
            return Option.none();
        }
    }
}
