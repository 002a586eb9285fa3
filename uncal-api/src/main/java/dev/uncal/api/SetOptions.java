package dev.uncal.api;

/** How {@link DirectEdit#set} takes its value, and what it does where the path is missing. It is immutable. */
public final class SetOptions {
    /** The value is spelled as in the file, and no key is added. */
    public static final SetOptions DEFAULT = new SetOptions(false, false);

    final boolean isString;
    final boolean creates;

    private SetOptions(boolean isString, boolean creates) {
        this.isString = isString;
        this.creates = creates;
    }

    /** The value is a string, whatever it looks like. */
    public SetOptions asString() {
        return new SetOptions(true, creates);
    }

    /** The keys at the path's end are added where they are missing. */
    public SetOptions creating() {
        return new SetOptions(isString, true);
    }
}
