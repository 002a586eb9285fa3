package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlParser;
import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.control.Option;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.regex.Pattern;

/** Spells the strings of an edited file: as they were typed, or else with as much of their old spelling as fits. */
final class XmlSpeller {
    private static final String OPEN_CDATA = "<![CDATA[";
    private static final String CLOSE_CDATA = "]]>";
    private static final Pattern OWN_ENTITY = Pattern.compile("&(?!#|(?:amp|lt|gt|quot|apos);)");

    /** The least piece of a spelling, and what it stands for. Comments and the ends of a CDATA section stand for nothing. */
    private record Unit(String raw, String value, boolean leavesCdataOpen) {}

    private final XmlGraph file;
    private final Delta delta;
    private final String lineEnd;
    private final CharsetEncoder encoder;

    XmlSpeller(XmlGraph file, Delta delta, String lineEnd, Charset charset) {
        this.file = file;
        this.delta = delta;
        this.lineEnd = lineEnd;
        this.encoder = charset.newEncoder();
    }

    /**
     * An attribute's value, with its quotes.
     *
     * @param old the edge of the value that stood there, or {@link Delta#NONE}
     */
    String attribute(int edge, int old, char quote) {
        String value = Labels.spelling(delta.label(edge));
        return typed(edge, old)
                .filter(raw -> raw.matches("(?s)\"[^\"]*\"|'[^']*'")
                        && parse("<a b=" + raw + "/>")
                                .exists(xml -> xml.value(0).equals(value)))
                .getOrElse(() -> quote + respelled(value, old, quote) + quote);
    }

    /** @param isAlone whether the text is all that its element has */
    String text(int edge, int old, boolean isAlone) {
        String value = Labels.spelling(delta.label(edge));
        String raw = typed(edge, old)
                .filter(typed -> parse("<a>" + typed + "</a>")
                        .exists(xml -> xml.size() == 1 && xml.content(0).equals(value)))
                .getOrElse(() -> respelled(value, old, XmlText.CONTENT));
        if (!(isAlone ? XmlGap.isLayout(raw, 0, raw.length()) : XmlGap.isBlank(raw, 0, raw.length()))) {
            return raw;
        }
        // White space would be read as layout.
        return XmlGap.markupOf(raw)
                + (value.isEmpty()
                        ? OPEN_CDATA + CLOSE_CDATA
                        : "&#" + (int) value.charAt(0) + ";" + escape(value.substring(1), XmlText.CONTENT));
    }

    /** A view shows the file's own entities as their text, so what is typed around one says nothing against it. */
    private Option<String> typed(int edge, int old) {
        return delta.textOf(edge)
                .spelling()
                .filter(spelling -> spelling.format().equals(XmlFormat.NAME) && encoder.canEncode(spelling.text()))
                .filter(spelling -> old == Delta.NONE
                        || !OWN_ENTITY
                                .matcher(withoutCdata(file.placeOf(old).text()))
                                .find())
                .map(spelling -> spelling.text().replace("\n", lineEnd));
    }

    private static String withoutCdata(String raw) {
        return raw.replaceAll("(?s)<!\\[CDATA\\[.*?]]>", "");
    }

    /** Replaces only the middle in which the old string and the new one differ. */
    private String respelled(String value, int old, char quote) {
        if (old == Delta.NONE) {
            return escape(value, quote);
        }
        Span place = file.placeOf(old);
        if (Labels.spelling(file.graph().label(old)).equals(value)) {
            return place.text();
        }
        java.util.List<Unit> units = unitsOf(place, quote != XmlText.CONTENT);
        int first = 0;
        int from = 0;
        for (int next = 0; next < units.size() && value.startsWith(units.get(next).value, from); next++) {
            Unit unit = units.get(next);
            from += unit.value.length();
            boolean leads = !unit.value.isEmpty()
                    || unit.raw.equals(OPEN_CDATA)
                    || (from == 0 && !unit.raw.equals(CLOSE_CDATA));
            first = leads ? next + 1 : first;
        }
        int last = units.size();
        int to = value.length();
        while (last > first
                && to - units.get(last - 1).value.length() >= from
                && value.startsWith(
                        units.get(last - 1).value,
                        to - units.get(last - 1).value.length())) {
            to -= units.get(--last).value.length();
        }
        String middle = value.substring(from, to);
        boolean inCdata = first > 0 && units.get(first - 1).leavesCdataOpen;
        StringBuilder raw = new StringBuilder();
        units.subList(0, first).forEach(unit -> raw.append(unit.raw));
        raw.append(inCdata ? middle.replace("\n", lineEnd) : escape(middle, quote));
        units.subList(first, last).forEach(unit -> raw.append(unit.value.isEmpty() ? unit.raw : ""));
        units.subList(last, units.size()).forEach(unit -> raw.append(unit.raw));
        boolean isSound = !(inCdata && (middle.contains("\r") || !encoder.canEncode(middle)))
                && (quote != XmlText.CONTENT || count(raw.toString(), CLOSE_CDATA) == count(place.text(), CLOSE_CDATA));
        return isSound ? raw.toString() : XmlGap.markupOf(place.text()) + escape(value, quote);
    }

    private java.util.List<Unit> unitsOf(Span place, boolean inAttribute) {
        String text = place.source().text();
        ArrayList<Unit> units = new ArrayList<>();
        boolean inCdata = false;
        for (int at = place.start(), end; at < place.end(); at = end) {
            String value = "";
            if (text.startsWith(inCdata ? CLOSE_CDATA : OPEN_CDATA, at)) {
                end = at + (inCdata ? CLOSE_CDATA : OPEN_CDATA).length();
                inCdata = !inCdata;
            } else if (!inCdata && text.charAt(at) == '<') {
                end = text.startsWith("<?", at) ? text.indexOf("?>", at + 2) + 2 : XmlText.commentEnd(text, at);
            } else if (!inCdata && text.charAt(at) == '&') {
                end = text.indexOf(';', at) + 1;
                value = file.xml().decode(at, end, inAttribute);
            } else {
                end = text.startsWith("\r\n", at) ? at + 2 : text.offsetByCodePoints(at, 1);
                value = XmlText.isSpace(text.charAt(at))
                        ? file.xml().decode(at, end, inAttribute)
                        : text.substring(at, end);
            }
            units.add(new Unit(text.substring(at, end), value, inCdata));
        }
        return units;
    }

    /** Between tags, a line break and a tab stand for themselves. */
    private String escape(String value, char quote) {
        String escaped = XmlText.escape(value, quote, encoder);
        return quote == XmlText.CONTENT ? escaped.replace("&#xA;", lineEnd).replace("&#x9;", "\t") : escaped;
    }

    private static int count(String text, String part) {
        return (text.length() - text.replace(part, "").length()) / part.length();
    }

    private static Option<XmlTree> parse(String text) {
        try {
            return Option.some(XmlParser.parse(new SourceText("", text), Limits.DEFAULT));
        } catch (UncalException malformed) {
            return Option.none();
        }
    }
}
