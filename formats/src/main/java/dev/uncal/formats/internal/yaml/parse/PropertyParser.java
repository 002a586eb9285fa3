package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.Tags;
import dev.uncal.lang.diagnostic.UncalException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Reads anchors and tags, by the handles that the document declares. */
final class PropertyParser {
    private static final String URI_SIGNS = "-#;/?:@&=+$,_.!~*'()[]%";
    private static final String QUOTE_IT = "quote a string that starts with ! or &";

    private final YamlCursor in;
    private final YamlTokens tokens;
    private Map<String, String> handles = Map.of();

    PropertyParser(YamlCursor in, YamlTokens tokens) {
        this.in = in;
        this.tokens = tokens;
    }

    /** Takes the handles of the next document's {@code %TAG} directives. */
    void useHandles(Map<String, String> declared) {
        handles = declared;
    }

    boolean isAhead() {
        return in.peek() == '&' || in.peek() == '!';
    }

    /** Reads the anchor or the tag here, and adds it to those before it. */
    NodeProperties extend(NodeProperties before, boolean inFlow) {
        NodeProperties next = in.peek() == '&' ? anchor() : tag();
        in.moveTo(next.end());
        if (!YamlCursor.isWhite(in.peek()) && !(inFlow && ",]}".indexOf(in.peek()) >= 0)) {
            throw in.error(in.offset(), "a space must follow an anchor or a tag", QUOTE_IT);
        }
        return join(before, next);
    }

    NodeProperties join(NodeProperties first, NodeProperties second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        } else if (first.clashesWith(second)) {
            throw clash(first, second);
        }
        NodeProperties anchored = first.anchor().isEmpty() ? second : first;
        NodeProperties tagged = first.tag().isEmpty() ? second : first;
        return new NodeProperties(first.start(), second.end(), anchored.anchor(), tagged.tag(), tagged.fullTag());
    }

    UncalException clash(NodeProperties first, NodeProperties second) {
        return in.errorWithin(
                "the value", first.start(), second.start(), "a value takes one anchor and one tag", "remove one");
    }

    private NodeProperties anchor() {
        int end = tokens.nameEnd();
        return new NodeProperties(in.offset(), end, in.slice(in.offset() + 1, end), "", "");
    }

    private NodeProperties tag() {
        int start = in.offset();
        boolean isVerbatim = in.at(start + 1) == '<';
        int end = uriEnd(start + (isVerbatim ? 2 : 1), isVerbatim);
        if (isVerbatim && (in.at(end) != '>' || end == start + 2)) {
            throw in.error(end, "a tag that starts with !< takes a name and then >", QUOTE_IT);
        }
        String tag = in.slice(start, isVerbatim ? end + 1 : end);
        String full = isVerbatim ? in.slice(start + 2, end) : expand(tag);
        return new NodeProperties(start, start + tag.length(), "", tag, unescape(full));
    }

    private int uriEnd(int start, boolean isVerbatim) {
        for (int at = start; ; at++) {
            char c = in.at(at);
            boolean isInUri = c <= '~' && (Character.isLetterOrDigit(c) || URI_SIGNS.indexOf(c) >= 0);
            if (!isInUri || (!isVerbatim && YamlCursor.isFlowIndicator(c))) {
                return at;
            }
        }
    }

    private String expand(String tag) {
        if (tag.equals("!")) {
            return tag;
        }
        String handle = tag.substring(0, Math.max(0, tag.indexOf('!', 1)) + 1);
        String meaning = handles.getOrDefault(handle, handle.equals("!!") ? Tags.CORE : "!");
        if (handle.length() > 2 && !handles.containsKey(handle)) {
            throw in.error(in.offset(), "no %TAG directive declares the handle " + handle, QUOTE_IT);
        } else if (handle.equals(tag)) {
            throw in.error(in.offset(), "a name must follow " + handle, QUOTE_IT);
        }
        return meaning + tag.substring(handle.length());
    }

    private String unescape(String uri) {
        try {
            return uri.indexOf('%') < 0 ? uri : URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw in.error(in.offset(), "a % in a tag takes two hexadecimal digits", "write %25 for the sign itself");
        }
    }
}
