package dev.uncal.formats.internal.xml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.HashMap;

/** Checks that a text is well-formed, in one pass. The JDK's parsers tell no offsets of attributes, which patches need. */
public final class XmlParser {
    private static final Map<String, String> PREDECLARED =
            LinkedHashMap.of("xml", "http://www.w3.org/XML/1998/namespace");

    private final SourceText source;
    private final String text;
    private final Limits limits;
    private final boolean isPlain;
    private final XmlEntities entities = new XmlEntities();
    private final XmlTree tree;
    private final HashMap<String, XmlName> names = new HashMap<>();
    /** Where the last tag with an attribute of each name starts. */
    private final Object2IntOpenHashMap<String> lastUse = new Object2IntOpenHashMap<>();

    private int at;
    private int open = XmlTree.NONE;
    private int sibling = XmlTree.NONE;
    private int depth;

    private XmlParser(SourceText source, Limits limits, boolean isPlain) {
        this.isPlain = isPlain;
        this.source = source;
        this.text = source.text();
        this.limits = limits;
        this.tree = new XmlTree(source, entities.replacements());
        lastUse.defaultReturnValue(XmlTree.NONE);
    }

    /** Reads a model's file, which may use no entities of its own. */
    public static XmlTree parse(SourceText source, Limits limits) {
        return new XmlParser(source, limits, false).document();
    }

    /** Reads any XML, with the entities that it declares. */
    public static XmlTree parsePlain(SourceText source, Limits limits) {
        return new XmlParser(source, limits, true).document();
    }

    private XmlTree document() {
        while (characterData()) {
            if (text.startsWith("</", at)) {
                endTag();
            } else if (text.startsWith("<!", at) || text.startsWith("<?", at)) {
                otherMarkup();
            } else {
                startTag();
            }
        }
        if (open != XmlTree.NONE) {
            throw UncalException.badInput(Diagnostic.at(tree.nameSpan(open), "this element is never closed")
                    .withHint("end it with </" + tree.name(open).written() + ">"));
        } else if (tree.size() == 0) {
            throw error(at, "the file has no XML element");
        }
        return tree;
    }

    /** Moves to the next markup, and tells whether there is any. */
    private boolean characterData() {
        while (at < text.length() && text.charAt(at) != '<') {
            if (open == XmlTree.NONE && !XmlText.isSpace(text.charAt(at))) {
                throw error(at, "text cannot stand outside the document's element");
            } else if (text.charAt(at) == ']' && text.startsWith("]]>", at)) {
                throw error(at, "']]>' must be written ']]&gt;'");
            }
            character();
        }
        return at < text.length();
    }

    private void character() {
        char c = text.charAt(at);
        if (c == '&') {
            reference();
        } else if (XmlText.isCharacter(c) || Character.isSurrogate(c)) {
            at++;
        } else {
            throw error(at, String.format("XML does not allow the character U+%04X", (int) c));
        }
    }

    private void reference() {
        int start = at++;
        while (XmlName.isPart(peek()) || peek() == '#') {
            at++;
        }
        if (peek() != ';') {
            throw error(start, "'&' must be written '&amp;'");
        }
        String name = text.substring(start + 1, at++);
        if (XmlText.referenced(name) == XmlText.INVALID) {
            Span place = new Span(source, start, at);
            if (isPlain && !name.startsWith("#")) {
                entities.use(name, place);
                return;
            }
            throw UncalException.badInput(
                    name.startsWith("#")
                            ? Diagnostic.at(place, "this is no character that XML allows")
                            : Diagnostic.at(place, "only XML's five predefined entities are read")
                                    .withHint("write the entity's text in its place"));
        }
    }

    private void startTag() {
        int start = at++;
        if (open == XmlTree.NONE && tree.size() > 0) {
            throw UncalException.badInput(Diagnostic.at(spanAt(start), "a file can have only one top element")
                    .withHint("put several roots inside " + (isPlain ? "one element" : "<xmi:XMI>")));
        }
        XmlName name = name("an element's name");
        if (depth >= limits.maxDepth()) {
            limits.checkDepth(depth + 1, new Span(source, start, at));
        }
        Map<String, String> scope = open == XmlTree.NONE ? PREDECLARED : tree.scope(open);
        while (skipSpace() && peek() != '>' && peek() != '/') {
            scope = attribute(start, scope);
        }
        boolean empty = peek() == '/';
        at += empty ? 1 : 0;
        expect('>');
        int element = tree.open(name, scope, open, sibling, start, at);
        requireDeclared(element, name, start + 1);
        for (int attribute = tree.firstAttribute(element); attribute < tree.endAttribute(element); attribute++) {
            requireDeclared(element, tree.attributeName(attribute), tree.attributeStart(attribute));
        }
        sibling = empty ? element : XmlTree.NONE;
        if (!empty) {
            open = element;
            depth++;
        }
    }

    private Map<String, String> attribute(int tag, Map<String, String> scope) {
        int start = at;
        XmlName name = name("an attribute, '>' or '/>'");
        if (lastUse.put(name.written(), tag) == tag) {
            throw UncalException.badInput(
                    Diagnostic.at(new Span(source, start, at), "the element has this attribute twice"));
        }
        skipSpace();
        expect('=');
        skipSpace();
        char quote = peek();
        if (quote != '"' && quote != '\'') {
            throw error(at, "expected a value in quotes");
        }
        int valueStart = ++at;
        while (peek() != quote) {
            if (at == text.length() || peek() == '<') {
                throw UncalException.badInput(Diagnostic.at(spanAt(valueStart - 1), "this value is not closed")
                        .withHint("end it with " + quote + ", and write '<' inside it as '&lt;'"));
            }
            character();
        }
        tree.addAttribute(name, start, valueStart, at++);
        return name.isDeclaration() ? scope.put(name.declaredPrefix(), tree.decode(valueStart, at - 1, true)) : scope;
    }

    private void requireDeclared(int element, XmlName name, int start) {
        if (!name.prefix().isEmpty()
                && !name.isDeclaration()
                && !tree.scope(element).containsKey(name.prefix())) {
            Span place = new Span(source, start, start + name.prefix().length());
            throw UncalException.badInput(Diagnostic.at(place, "the prefix '" + name.prefix() + "' is not declared")
                    .withHint("add xmlns:" + name.prefix() + "=\"…\" to the top element"));
        }
    }

    private void endTag() {
        int start = at;
        at += 2;
        XmlName name = name("an element's name");
        skipSpace();
        expect('>');
        if (open == XmlTree.NONE) {
            throw error(start, "this closes no element");
        } else if (!name.written().equals(tree.name(open).written())) {
            throw UncalException.badInput(Diagnostic.at(
                            new Span(source, start, at),
                            "expected </" + tree.name(open).written() + ">")
                    .withNote(tree.nameSpan(open), "the element starts here"));
        }
        tree.close(open, start, at);
        sibling = open;
        open = tree.parent(open);
        depth--;
    }

    private void otherMarkup() {
        if (text.startsWith("<!--", at)) {
            skip("<!--", "--", "comment");
            if (peek() != '>') {
                throw error(at - 2, "a comment cannot hold '--'");
            }
            at++;
        } else if (text.startsWith("<?", at)) {
            skip("<?", "?>", "instruction");
            tree.endProlog(at);
        } else if (text.startsWith("<![CDATA[", at) && open != XmlTree.NONE) {
            skip("<![CDATA[", "]]>", "CDATA section");
        } else if (text.startsWith("<!DOCTYPE", at) && tree.size() == 0) {
            skipDocumentType();
            tree.endProlog(at);
        } else {
            throw error(at, "expected an element or a comment");
        }
    }

    private void skipDocumentType() {
        int start = at++;
        int unclosed = 1;
        while (unclosed > 0) {
            char c = peek();
            if (at == text.length()) {
                throw error(start, "this DOCTYPE is never closed");
            } else if (c == '"' || c == '\'') {
                skip(String.valueOf(c), String.valueOf(c), "value");
            } else if (text.startsWith("<!--", at) || text.startsWith("<?", at)) {
                otherMarkup();
            } else {
                if (c == '<') {
                    entities.declare(text, at);
                }
                unclosed += c == '<' ? 1 : c == '>' ? -1 : 0;
                at++;
            }
        }
    }

    private void skip(String opening, String closing, String what) {
        int close = text.indexOf(closing, at + opening.length());
        if (close < 0) {
            throw error(at, "this " + what + " is never closed");
        }
        at = close + closing.length();
    }

    private XmlName name(String expected) {
        int start = at;
        if (!XmlName.isStart(peek())) {
            throw error(at, "expected " + expected);
        }
        while (XmlName.isPart(peek())) {
            at++;
        }
        return names.computeIfAbsent(text.substring(start, at), XmlName::of);
    }

    private boolean skipSpace() {
        int start = at;
        at = XmlText.skipSpace(text, at);
        return at > start;
    }

    private void expect(char c) {
        if (peek() != c) {
            throw error(at, "expected '" + c + "'");
        }
        at++;
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private Span spanAt(int offset) {
        return new Span(source, offset, Math.min(offset + 1, text.length()));
    }

    private UncalException error(int offset, String message) {
        return UncalException.badInput(Diagnostic.at(spanAt(offset), message));
    }
}
