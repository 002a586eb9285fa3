package dev.uncal.viz.internal;

import java.util.Objects;

/** A layout engine is missing, failed or ran out of time. The message is one line, for the user. */
final class LayoutException extends Exception {
    private static final long serialVersionUID = 1L;

    LayoutException(String message) {
        super(message);
    }

    LayoutException(String message, Throwable cause) {
        super(message + ": " + firstLine(cause), cause);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    private static String firstLine(Throwable cause) {
        return Objects.toString(cause.getMessage(), "").lines().findFirst().orElse("no reason given");
    }
}
