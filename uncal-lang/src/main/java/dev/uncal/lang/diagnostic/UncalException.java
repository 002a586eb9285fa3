package dev.uncal.lang.diagnostic;

/** Bad input or a limit: something for the user to mend, never a fault in uncal. */
public final class UncalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What sort of thing went wrong. */
    public enum Kind {
        /** A program, file or option is wrong. */
        BAD_INPUT,
        /** The work is larger than one of the {@link Limits} allows. */
        LIMIT,
        /** A file changed between being read and being written. */
        CONFLICT
    }

    private final Kind kind;
    private final transient Diagnostic diagnostic;

    public UncalException(Kind kind, Diagnostic diagnostic) {
        this.kind = kind;
        this.diagnostic = diagnostic;
    }

    public static UncalException badInput(Diagnostic diagnostic) {
        return new UncalException(Kind.BAD_INPUT, diagnostic);
    }

    public static UncalException limit(Diagnostic diagnostic) {
        return new UncalException(Kind.LIMIT, diagnostic);
    }

    public Kind kind() {
        return kind;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public String getMessage() {
        return diagnostic.render(false).stripTrailing();
    }
}
