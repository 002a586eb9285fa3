package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Matches whole texts, compiling each regular expression once rather than once per edge. */
final class Regexes {
    private static final int KEPT = 256;
    private static final ConcurrentHashMap<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private Regexes() {}

    static boolean matches(String regex, String text) {
        if (COMPILED.size() > KEPT) {
            COMPILED.clear();
        }
        try {
            return COMPILED.computeIfAbsent(regex, Pattern::compile)
                    .matcher(text)
                    .matches();
        } catch (PatternSyntaxException e) {
            throw new LabelFault(
                    Label.text(regex) + " is no regular expression: " + e.getDescription(),
                    "put \\\\ before a character to match it literally");
        } catch (StackOverflowError e) {
            throw new LabelFault(
                    Label.text(regex) + " backtracks too deeply on a text of " + text.length() + " characters",
                    "repeat a character class such as [ab]* rather than a group such as (a|b)*");
        }
    }
}
