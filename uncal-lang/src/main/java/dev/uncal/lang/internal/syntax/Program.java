package dev.uncal.lang.internal.syntax;

/** A whole program in core UnCAL. */
public record Program(Expr body, Directives directives) {
    public Program withBody(Expr rewritten) {
        return new Program(rewritten, directives);
    }
}
