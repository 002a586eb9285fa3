package dev.uncal.lang.format.layout;

/** For text that lands at another depth: lines that were indented by {@code from} or more start with {@code to} in its place. */
public record IndentShift(String from, String to) {
    public static final IndentShift NONE = new IndentShift("", "");

    /** Moves every line of a text but the first, which starts elsewhere. Empty lines stay empty. */
    public String apply(String text) {
        if (from.equals(to)) {
            return text;
        }
        StringBuilder moved = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            moved.append(c);
            boolean startsLine =
                    TextLayout.isLineEnd(c) && (at == text.length() || !TextLayout.isLineEnd(text.charAt(at)));
            if (startsLine && text.startsWith(from, at)) {
                moved.append(to);
                at += from.length();
            }
        }
        return moved.toString();
    }
}
