package dev.uncal.formats.internal.dot.syntax;

import java.util.regex.Pattern;

/** The ways to write an ID. Each gives way to another where it cannot hold a value. */
public enum IdQuoting {
    BARE,
    QUOTED,
    HTML;

    public static final String HINT = "a backslash cannot stand last, or before a quote or a line end; double it";

    private static final Pattern NUMERAL = Pattern.compile("-?(\\.\\d+|\\d+(\\.\\d*)?)");
    private static final Pattern MARKUP =
            Pattern.compile("</\\s*(table|font|b|i|u|o|s|sub|sup)\\s*>|<br\\b[^<>]*/>", Pattern.CASE_INSENSITIVE);

    /** How the ID at an offset is written. */
    public static IdQuoting at(String text, int offset) {
        return switch (text.charAt(offset)) {
            case '"' -> QUOTED;
            case '<' -> HTML;
            default -> BARE;
        };
    }

    public static boolean canSpell(String value) {
        return value.indexOf('\0') < 0 && (DotText.fitsInQuotes(value) || HtmlLabel.isValid(value));
    }

    public String spell(String value) {
        if (this == BARE && NUMERAL.matcher(value).matches() && !DotText.isLong(value)) {
            return value;
        } else if (this == HTML && HtmlLabel.isValid(value)) {
            return '<' + value + '>';
        }
        return DotText.spell(value, this == BARE);
    }

    /** Spells a new attribute's value. Only a label with markup is HTML, whatever its neighbours are. */
    public String spell(String attribute, String value) {
        boolean isMarkup = attribute.endsWith("label") && MARKUP.matcher(value).find();
        return (isMarkup ? HTML : withoutHtml()).spell(value);
    }

    public IdQuoting withoutHtml() {
        return this == HTML ? QUOTED : this;
    }

    /** Whether a character would run together with a bare ID. */
    public static boolean joins(char c) {
        return c == '.' || c == '_' || c >= 0x80 || Character.isLetterOrDigit(c);
    }
}
