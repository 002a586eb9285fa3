package dev.uncal.formats.internal.dot.syntax;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks a text against Graphviz's grammar of HTML labels. Each part is reduced to a letter, and an element's letters must
 * fit its pattern: {@code t} is text, {@code s} spaces, {@code T} a table, {@code F} one in a font, {@code R} a row,
 * {@code C} a cell, {@code I} an image, and {@code H} and {@code V} are rules.
 */
final class HtmlLabel {
    private record Element(String name, StringBuilder parts) {}

    private static final char INVALID = '!';
    private static final int MAX_DEPTH = 100;
    private static final Pattern PART = Pattern.compile(
            "(?<text>[^<>]++)|<!--(?:[^-<>]|-[^-<>])*+-->|</(?<end>\\w+)\\s*>"
                    + "|<(?<start>\\w+)(?<attributes>(?:\\s++[a-zA-Z][\\w-]*\\s*=\\s*(?:\"[^\"<>]*\"|'[^'<>]*'))*+)\\s*(?<empty>/?)>");
    private static final Pattern ATTRIBUTE = Pattern.compile("([\\w-]+)\\s*=\\s*(?:\"[^\"]*\"|'[^']*')");
    private static final Pattern REFERENCE = Pattern.compile("&(?:#(\\d{1,7});|#x(\\p{XDigit}{1,6});|(\\w+);)?");
    private static final Pattern TEXT = Pattern.compile("[st]+");
    private static final Pattern TABLE = Pattern.compile("s*Ts*");
    private static final Pattern ROWS = Pattern.compile("s*R(?:s*H?s*R)*+s*");
    private static final Pattern CELLS = Pattern.compile("s*C(?:s*V?s*C)*+s*");
    private static final Pattern LABEL = Pattern.compile("[st]+|s*Ts*|F");
    private static final Set<String> XML_ENTITIES = Set.of("amp", "apos", "gt", "lt", "quot");
    private static final Set<String> ENTITIES = Set.of("""
            Aacute aacute Acirc acirc acute AElig aelig Agrave agrave alefsym Alpha alpha amp and ang apos Aring
            aring asymp Atilde atilde Auml auml bdquo Beta beta brvbar bull cap Ccedil ccedil cedil cent Chi chi
            circ clubs cong copy crarr cup curren Dagger dagger dArr darr deg Delta delta diams divide Eacute eacute
            Ecirc ecirc Egrave egrave empty emsp ensp Epsilon epsilon equiv Eta eta ETH eth Euml euml euro exist
            fnof forall frac12 frac14 frac34 frasl Gamma gamma ge gt hArr harr hearts hellip Iacute iacute Icirc
            icirc iexcl Igrave igrave image infin int Iota iota iquest isin Iuml iuml Kappa kappa Lambda lambda lang
            laquo lArr larr lceil ldquo le lfloor lowast loz lrm lsaquo lsquo lt macr mdash micro middot minus Mu mu
            nabla nbsp ndash ne ni not notin nsub Ntilde ntilde Nu nu Oacute oacute Ocirc ocirc OElig oelig Ograve
            ograve oline Omega omega Omicron omicron oplus or ordf ordm Oslash oslash Otilde otilde otimes Ouml ouml
            para part permil perp Phi phi Pi pi piv plusmn pound Prime prime prod prop Psi psi quot radic rang raquo
            rArr rarr rceil rdquo real reg rfloor Rho rho rlm rsaquo rsquo sbquo Scaron scaron sdot sect shy Sigma
            sigma sigmaf sim spades sub sube sum sup sup1 sup2 sup3 supe szlig Tau tau there4 Theta theta thetasym
            thinsp THORN thorn tilde times trade Uacute uacute uArr uarr Ucirc ucirc Ugrave ugrave uml upsih Upsilon
            upsilon Uuml uuml weierp Xi xi Yacute yacute yen Yuml yuml Zeta zeta zwj zwnj
            """.split("\\s"));

    private HtmlLabel() {}

    static boolean isValid(String value) {
        if (!value.codePoints().allMatch(HtmlLabel::isXml) || value.lines().anyMatch(HtmlLabel::hasLongRun)) {
            return false;
        }
        ArrayDeque<Element> open = new ArrayDeque<>();
        open.push(new Element("", new StringBuilder()));
        Matcher part = PART.matcher(value);
        for (int at = 0; at < value.length(); at = part.end()) {
            if (!part.region(at, value.length()).lookingAt() || !take(part, open) || open.size() > MAX_DEPTH) {
                return false;
            }
        }
        return open.size() == 1 && LABEL.matcher(open.getFirst().parts()).matches();
    }

    private static boolean take(Matcher part, ArrayDeque<Element> open) {
        String text = part.group("text");
        if (text != null) {
            // Graphviz drops tabs and line ends.
            open.getFirst().parts().append(!text.trim().isEmpty() ? "t" : text.contains(" ") ? "s" : "");
            return hasKnownReferences(text, ENTITIES);
        } else if (part.group("start") != null) {
            open.push(new Element(part.group("start"), new StringBuilder()));
            // A cell may be empty, but not in the short form.
            return areSound(part.group("attributes"))
                    && (part.group("empty").isEmpty() || (!part.group("start").equalsIgnoreCase("td") && close(open)));
        }
        return part.group("end") == null || (open.getFirst().name().equals(part.group("end")) && close(open));
    }

    private static boolean close(ArrayDeque<Element> open) {
        Element closed = open.pop();
        char letter =
                letterOf(closed.name().toLowerCase(Locale.ROOT), closed.parts().toString());
        open.getFirst().parts().append(letter);
        return letter != INVALID;
    }

    private static char letterOf(String name, String parts) {
        boolean isText = TEXT.matcher(parts).matches();
        return switch (name) {
            case "font", "b", "i", "u", "o" ->
                isText ? 't' : only(TABLE.matcher(parts).matches(), 'F');
            case "s", "sub", "sup" -> only(isText, 't');
            case "table" -> only(ROWS.matcher(parts).matches(), 'T');
            case "tr" -> only(CELLS.matcher(parts).matches(), 'R');
            case "td" ->
                only(
                        parts.isEmpty()
                                || parts.equals("I")
                                || LABEL.matcher(parts).matches(),
                        'C');
            case "br" -> only(parts.isEmpty(), 't');
            case "img" -> only(parts.isEmpty(), 'I');
            case "hr" -> only(parts.isEmpty(), 'H');
            case "vr" -> only(parts.isEmpty(), 'V');
            default -> INVALID;
        };
    }

    private static char only(boolean fits, char letter) {
        return fits ? letter : INVALID;
    }

    private static boolean areSound(String attributes) {
        Set<String> names = new HashSet<>();
        return ATTRIBUTE.matcher(attributes).results().allMatch(found -> names.add(found.group(1)))
                && hasKnownReferences(attributes, XML_ENTITIES);
    }

    private static boolean hasKnownReferences(String text, Set<String> names) {
        return REFERENCE.matcher(text).results().allMatch(found -> {
            if (found.group(1) != null) {
                return isXml(Integer.parseInt(found.group(1)));
            } else if (found.group(2) != null) {
                return isXml(Integer.parseInt(found.group(2), 16));
            }
            return found.group(3) != null && names.contains(found.group(3));
        });
    }

    private static boolean isXml(int point) {
        return point == '\t'
                || point == '\n'
                || point == '\r'
                || (point >= ' ' && point < Character.MIN_SURROGATE)
                || (point > Character.MAX_SURROGATE && point < 0xFFFE)
                || Character.isSupplementaryCodePoint(point);
    }

    /** Text between tags cannot be split as a string can. */
    private static boolean hasLongRun(String line) {
        return DotText.isLong(line)
                && Pattern.compile("[<>]").splitAsStream(line).anyMatch(DotText::isLong);
    }
}
