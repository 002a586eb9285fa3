package dev.uncal.vtcl.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.vtcl.Value;
import io.vavr.control.Option;

/** The values that VTCL's constants spell. */
final class VtclLiterals {
    private static final java.util.regex.Pattern ESCAPE =
            java.util.regex.Pattern.compile("\\\\(u\\p{XDigit}{4}|[0-3][0-7]{2}|[0-7]{1,2}|.)");

    private VtclLiterals() {}

    static Option<Value> word(String word) {
        return switch (word) {
            case "undef" -> Option.some(Value.UNDEF);
            case "true", "false" -> Option.some(new Value.Bool(word.equals("true")));
            default ->
                dev.uncal.matching.internal.model.RelationMultiplicity.parse(word)
                        .map(known -> new Value.Multiplicity(word));
        };
    }

    static Value integer(Span literal) {
        try {
            return new Value.Int(Long.decode(literal.text().replaceFirst("[uUlL]$", "")));
        } catch (NumberFormatException e) {
            throw TokenLookahead.mistake(
                    literal,
                    "this is no integer of 64 bits",
                    "a leading 0 means octal; a larger number needs a decimal point");
        }
    }

    static Value string(Span literal) {
        int start = literal.start() + 1;
        return new Value.Text(ESCAPE.matcher(literal.source().text().substring(start, literal.end() - 1))
                .replaceAll(escape -> java.util.regex.Matcher.quoteReplacement(""
                        + unescape(
                                escape.group(1),
                                new Span(literal.source(), start + escape.start(), start + escape.end())))));
    }

    private static char unescape(String code, Span place) {
        int simple = "\"'\\ntbrf".indexOf(code);
        if (code.length() == 1 && simple >= 0) {
            return "\"'\\\n\t\b\r\f".charAt(simple);
        } else if (code.charAt(0) == 'u' && code.length() > 1) {
            return (char) Integer.parseInt(code.substring(1), 16);
        } else if (code.charAt(0) >= '0' && code.charAt(0) <= '7') {
            return (char) Integer.parseInt(code, 8);
        }
        throw TokenLookahead.mistake(place, "there is no escape \\" + code, "write a backslash as \\\\");
    }
}
