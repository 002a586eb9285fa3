package dev.uncal.cli.internal.console;

import dev.uncal.lang.diagnostic.UncalException;

/** How a command ended. Scripts rely on the codes. */
public enum Exit {
    DONE(0),
    NO(1),
    BAD_INPUT(2),
    LIMIT(3),
    BUG(70);

    public final int code;

    Exit(int code) {
        this.code = code;
    }

    public static Exit of(UncalException failure) {
        return switch (failure.kind()) {
            case CONFLICT -> NO;
            case BAD_INPUT -> BAD_INPUT;
            case LIMIT -> LIMIT;
        };
    }
}
