package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlText;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The white space, comments and instructions between two tags, cut by whom they belong to.
 *
 * @param behind the comments on the line of the tag before
 * @param loose what stays when the next element goes
 * @param lead the comments directly above the next element, and its indentation, from the line break before them
 */
record XmlGap(String behind, String loose, String lead) {
    static final XmlGap EMPTY = new XmlGap("", "", "");
    static final Pattern MARKUP = Pattern.compile("<!--.*?-->|<\\?.*?\\?>", Pattern.DOTALL);

    private static final Pattern BEHIND = Pattern.compile("(?:[ \\t]*+(?><!--[^\\r\\n]*?-->))++(?=[ \\t]*[\\r\\n])");

    static XmlGap of(String gap) {
        Matcher onLine = BEHIND.matcher(gap);
        int first = onLine.lookingAt() ? onLine.end() : 0;
        int from = first;
        int lead = first;
        boolean isApart = true;
        Matcher markup = MARKUP.matcher(gap).region(first, gap.length());
        for (boolean goesOn = true; goesOn; ) {
            goesOn = markup.find();
            String space = gap.substring(from, goesOn ? markup.start() : gap.length());
            if (isApart || hasBreak(space.substring(0, lastBreak(space)))) {
                lead = from + lastBreak(space);
            }
            isApart = goesOn && gap.startsWith("<?", markup.start());
            from = goesOn ? markup.end() : from;
        }
        return new XmlGap(gap.substring(0, first), gap.substring(first, lead), gap.substring(lead));
    }

    /** All but what is behind the tag before. */
    String above() {
        return loose + lead;
    }

    /** The white space that ends a gap, from its last line break. */
    static String indentOf(String gap) {
        String space = gap.substring(XmlText.skipSpaceBack(gap, gap.length()));
        return space.substring(lastBreak(space));
    }

    static boolean hasBreak(String text) {
        return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    }

    /** Whether character data is only white space, comments and instructions. */
    static boolean isBlank(String text, int start, int end) {
        int at = XmlText.skipSpace(text, start);
        while (at < end && (text.startsWith("<!--", at) || text.startsWith("<?", at))) {
            int close = text.startsWith("<?", at) ? text.indexOf("?>", at + 2) + 2 : XmlText.commentEnd(text, at);
            at = XmlText.skipSpace(text, close);
        }
        return at >= end;
    }

    /** Whether an element that holds just this is empty. Blanks on one line, or nothing at all, are a string. */
    static boolean isLayout(String text, int start, int end) {
        return isBlank(text, start, end) && !text.substring(start, end).chars().allMatch(c -> c == ' ' || c == '\t');
    }

    /** The comments and instructions of a gap or a text, without what lies between them. */
    static String markupOf(String raw) {
        return MARKUP.matcher(raw.replaceAll("(?s)(<!--.*?-->)|<!\\[CDATA\\[.*?]]>", "$1"))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining());
    }

    private static int lastBreak(String space) {
        int at = Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r'));
        return at > 0 && space.startsWith("\r\n", at - 1) ? at - 1 : Math.max(at, 0);
    }
}
