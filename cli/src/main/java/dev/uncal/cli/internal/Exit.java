package dev.uncal.cli.internal;

import dev.uncal.lang.diagnostic.UncalException;

/** How a command ended. Scripts rely on the codes. */
enum Exit {
    DONE(0),
    NO(1),
    BAD_INPUT(2),
    LIMIT(3),
    BUG(70);

    final int code;

    Exit(int code) {
        this.code = code;
    }

    static Exit of(UncalException failure) {
        return switch (failure.kind()) {
            case CONFLICT -> NO;
            case BAD_INPUT -> BAD_INPUT;
            case LIMIT -> LIMIT;
        };
    }
}
