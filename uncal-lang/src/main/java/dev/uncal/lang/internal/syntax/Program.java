package dev.uncal.lang.internal.syntax;

import io.vavr.collection.List;

/**
 * A whole program in core UnCAL.
 *
 * @param onDelete the variables that its {@code uncal: on-delete} comments name, without their dollar signs
 */
public record Program(Expr body, List<String> onDelete) {
    public Program withBody(Expr rewritten) {
        return new Program(rewritten, onDelete);
    }
}
