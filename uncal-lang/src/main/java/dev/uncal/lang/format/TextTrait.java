package dev.uncal.lang.format;

/** Something that few documents have. Where it is missing, a writer need not ask for the text of every edge. */
public enum TextTrait {
    /** Strings or keys with an escape that they could do without, such as one for a letter. */
    ESCAPES,

    /** Integers such as {@code 0755}. */
    LEADING_ZEROS,

    /** Comments in a JSON text, which show that its readers take them. */
    SLASH_COMMENTS
}
