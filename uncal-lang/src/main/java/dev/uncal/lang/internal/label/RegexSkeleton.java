package dev.uncal.lang.internal.label;

import io.vavr.collection.Map;
import io.vavr.control.Option;

/** Reads a well-formed regular expression as a form to fill in: its literal parts stay, and its groups get given texts. */
final class RegexSkeleton {
    private static final String OPEN_CHOICES = "*+?{|[";

    private final String regex;
    private final Map<String, String> groups;
    private final StringBuilder text = new StringBuilder();
    private int at;
    private int groupsFilled;

    private RegexSkeleton(String regex, Map<String, String> groups) {
        this.regex = regex;
        this.groups = groups;
    }

    /** None if the expression leaves a choice. An optional part is left out unless one of its groups has some text. */
    static Option<String> fill(String regex, Map<String, String> groups) {
        RegexSkeleton skeleton = new RegexSkeleton(regex, groups);
        return Option.when(skeleton.sequence(regex.length()), skeleton.text::toString);
    }

    /** Reads up to an offset, and tells whether all of that was literal or given. */
    private boolean sequence(int end) {
        boolean isKnown = true;
        while (at < end) {
            int next = endOfItem(at);
            if (regex.charAt(at) == '(') {
                isKnown &= group(next);
            } else {
                isKnown &= literal(regex.substring(at, next));
                at = next;
            }
        }
        return isKnown;
    }

    private boolean group(int end) {
        int textBefore = text.length();
        int filledBefore = groupsFilled;
        boolean isKnown = content(end - 1);
        at = end;
        if (regex.startsWith("?", at)) {
            at += regex.startsWith("??", at) || regex.startsWith("?+", at) ? 2 : 1;
            if (groupsFilled == filledBefore) {
                text.setLength(textBefore);
                return true;
            }
        }
        return isKnown;
    }

    private boolean content(int end) {
        if (regex.startsWith("(?<", at) && Character.isLetter(regex.charAt(at + 3))) {
            int close = regex.indexOf('>', at);
            Option<String> given = groups.get(regex.substring(at + 3, close));
            if (given.isDefined()) {
                text.append(given.get());
                groupsFilled += given.get().isEmpty() ? 0 : 1;
                return true;
            }
            at = close + 1;
        } else if (regex.startsWith("(?:", at)) {
            at += 3;
        } else if (regex.startsWith("(?", at)) {
            // Flags and looks ahead or behind match no text. The caller checks the result against them.
            return regex.substring(at, end).matches("(?s)\\(\\?(<?[=!].*|[-a-wyzU]*)");
        } else {
            at++;
        }
        return sequence(end);
    }

    /** A lone dot counts as itself, since that is how one is mostly meant. */
    private boolean literal(String item) {
        if (item.startsWith("\\Q")) {
            text.append(item, 2, item.length() - (item.endsWith("\\E") ? 2 : 0));
        } else if (item.startsWith("\\") && item.length() == 2) {
            int control = "nrt".indexOf(item.charAt(1));
            text.append(control < 0 ? item.charAt(1) : "\n\r\t".charAt(control));
            return control >= 0 || !Character.isLetterOrDigit(item.charAt(1));
        } else if (item.startsWith("[") && item.length() == 3) {
            text.append(item.charAt(1));
        } else if (!item.equals("^") && !item.equals("$")) {
            text.append(item);
            return OPEN_CHOICES.indexOf(item.charAt(0)) < 0;
        }
        return true;
    }

    /** The end of the character, escape, class or group that starts here. */
    private int endOfItem(int start) {
        return switch (regex.charAt(start)) {
            case '\\' -> endOfEscape(start);
            case '[' -> endOfClass(start);
            case '(' -> {
                int next = start + 1;
                while (next < regex.length() && regex.charAt(next) != ')') {
                    next = endOfItem(next);
                }
                yield Math.min(next + 1, regex.length());
            }
            default -> start + 1;
        };
    }

    private int endOfEscape(int start) {
        if (!regex.startsWith("\\Q", start)) {
            return Math.min(start + 2, regex.length());
        }
        int close = regex.indexOf("\\E", start);
        return close < 0 ? regex.length() : close + 2;
    }

    /** A closing bracket that comes first is a member. */
    private int endOfClass(int start) {
        int first = start + (regex.startsWith("[^", start) ? 2 : 1);
        int next = first;
        while (next < regex.length() && (next == first || regex.charAt(next) != ']')) {
            next = regex.charAt(next) == '(' ? next + 1 : endOfItem(next);
        }
        return Math.min(next + 1, regex.length());
    }
}
