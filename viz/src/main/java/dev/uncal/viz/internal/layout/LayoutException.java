package dev.uncal.viz.internal.layout;

import java.util.Objects;

/** A layout engine is missing, failed or ran out of time. The message is one line, for the user. */
public final class LayoutException extends Exception {
    private static final long serialVersionUID = 1L;

    public LayoutException(String message) {
        super(message);
    }

    public LayoutException(String message, Throwable cause) {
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
