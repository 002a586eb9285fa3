package dev.uncal.formats.internal.dot.syntax;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.layout.Extent;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recursive descent over Graphviz's grammar, in linear time. Only subgraphs nest, and the limits bound those. */
public final class DotParser {
    /** A file seldom has more nodes than its length divided by this. */
    private static final int CHARS_PER_NODE = 8;

    private final SourceText source;
    private final Limits limits;
    private final DotListener listener;
    private final DotLexer lexer;
    private final NameTable names;
    /** Every mention of a node inside a subgraph. */
    private final IntArrayList mentions = new IntArrayList();

    private GraphScope scope = new GraphScope(null, null);
    private Token operator = Token.ARROW;
    private int depth;

    private DotParser(SourceText source, Limits limits, DotListener listener) {
        this.source = source;
        this.limits = limits;
        this.listener = listener;
        this.names = new NameTable(source.text().length() / CHARS_PER_NODE);
        this.lexer = new DotLexer(source, 0);
    }

    /** Reports the file's one graph to the listener, and gives the names of its nodes. */
    public static NameTable parse(SourceText source, Limits limits, DotListener listener) {
        DotParser parser = new DotParser(source, limits, listener);
        parser.graph();
        return parser.names;
    }

    private void graph() {
        int start = lexer.start();
        boolean strict = accept(Token.STRICT);
        boolean directed = !accept(Token.GRAPH);
        if (directed) {
            expect(Token.DIGRAPH, "'digraph' or 'graph'");
        }
        operator = directed ? Token.ARROW : Token.DASHES;
        listener.begin(strict, directed);
        Extent brace = block(null, 0, start);
        if (lexer.token() != Token.END) {
            throw UncalException.badInput(Diagnostic.at(lexer.span(), "there is more text after the graph's last '}'")
                    .withHint("check that the braces match, and keep one graph in a file"));
        }
        listener.end(scope, brace);
    }

    /** Reads a name, if there is one, and a body. It enters the body's scope, and gives the closing brace. */
    private Extent block(@Nullable GraphScope outer, int gap, int start) {
        int nameGap = lexer.gap();
        int nameStart = lexer.start();
        String name = lexer.token() == Token.ID ? id("a name") : null;
        Extent nameExtent = new Extent(nameGap, nameStart, name == null ? nameStart : lexer.gap());
        Span open = lexer.span();
        expect(Token.OPEN_BRACE, "'{'");
        limits.checkDepth(++depth, open);
        scope = outer == null ? new GraphScope(null, name) : outer.child(name);
        listener.open(scope, new Extent(gap, start, open.end()), nameExtent);
        while (lexer.token() != Token.CLOSE_BRACE) {
            if (lexer.token() == Token.END) {
                throw UncalException.badInput(unexpected("'}'").withNote(open, "this '{' is never closed"));
            } else if (!accept(Token.SEMICOLON) && !flatStatements()) {
                statement();
            }
        }
        depth--;
        Extent brace = new Extent(lexer.gap(), lexer.start(), lexer.start() + 1);
        listener.close(brace);
        lexer.advance();
        return brace;
    }

    private boolean flatStatements() {
        if (depth > 1
                || operator != Token.ARROW
                || !(listener instanceof FlatListener flat && flat.takesFlatStatements(scope))) {
            return false;
        }
        int end = new FlatStatements(source.text(), names, flat).read(lexer.start());
        if (end == lexer.start()) {
            return false;
        }
        lexer.resumeAt(end);
        return true;
    }

    private void statement() {
        int gap = lexer.gap();
        int start = lexer.start();
        switch (lexer.token()) {
            case GRAPH, NODE, EDGE -> defaults(gap, start);
            case SUBGRAPH, OPEN_BRACE -> compound(subgraph(false), gap);
            default -> {
                String name = id("a statement");
                if (lexer.token() == Token.EQUALS) {
                    Attribute attribute = attribute(name, gap, start);
                    listener.graphAttribute(attribute, scope);
                    listener.setting(DotListener.Subject.GRAPH, finish(List.of(), List.of(attribute), gap, start));
                } else {
                    compound(nodes(name, start), gap);
                }
            }
        }
    }

    private void defaults(int gap, int start) {
        Token kind = lexer.token();
        Span keyword = lexer.span();
        lexer.advance();
        if (lexer.token() != Token.OPEN_BRACKET) {
            throw UncalException.badInput(Diagnostic.at(keyword, "expected '[' after '" + keyword.text() + "'")
                    .withHint(keywordHint(keyword)));
        }
        List<Attribute> attributes = attributes();
        for (Attribute attribute : attributes) {
            if (kind == Token.GRAPH) {
                listener.graphAttribute(attribute, scope);
            } else {
                scope.setDefault(kind, attribute);
            }
            if (kind == Token.NODE) {
                listener.nodeDefault(attribute, scope);
            }
        }
        listener.setting(DotListener.Subject.valueOf(kind.name()), finish(List.of(), attributes, gap, start));
    }

    private Statement finish(List<Endpoint> endpoints, List<Attribute> attributes, int gap, int start) {
        int end = lexer.gap();
        accept(Token.SEMICOLON);
        return new Statement(scope, endpoints, attributes, new Extent(gap, start, lexer.gap()), end);
    }

    private void compound(Endpoint first, int gap) {
        List<Endpoint> endpoints = new ArrayList<>(2);
        endpoints.add(first);
        while (atOperator()) {
            if (lexer.token() != operator) {
                String hint = operator == Token.ARROW ? "a digraph's edges are '->'" : "write '--', or use 'digraph'";
                throw UncalException.badInput(
                        Diagnostic.at(lexer.span(), "this edge is of the wrong kind for the graph")
                                .withHint(hint));
            }
            lexer.advance();
            int start = lexer.start();
            boolean nested = lexer.token() == Token.SUBGRAPH || lexer.token() == Token.OPEN_BRACE;
            endpoints.add(nested ? subgraph(true) : nodes(id("a node"), start));
        }
        Statement statement = finish(endpoints, attributes(), gap, first.start());
        if (endpoints.size() > 1) {
            listener.edgeStatement(statement);
        } else if (!(first instanceof Endpoint.Subgraph)) {
            listener.nodeStatement(statement);
        }
    }

    private Endpoint subgraph(boolean isHead) {
        int gap = lexer.gap();
        int start = lexer.start();
        accept(Token.SUBGRAPH);
        GraphScope outer = scope;
        int firstMention = mentions.size();
        int end = block(outer, gap, start).end();
        GraphScope inner = scope;
        scope = outer;
        inner.addMentions(firstMention, mentions.size());

        return new Endpoint.Subgraph(
                inner, isHead || atOperator() ? inner.members(mentions) : IntList.of(), start, end);
    }

    private Endpoint nodes(String name, int start) {
        Endpoint.Node first = node(name, start);
        if (lexer.token() != Token.COMMA) {
            return first;
        }
        List<Endpoint.Node> items = new ArrayList<>(List.of(first));
        while (accept(Token.COMMA)) {
            int next = lexer.start();
            items.add(node(id("a node"), next));
        }
        return new Endpoint.Nodes(items, start, lexer.gap());
    }

    private Endpoint.Node node(String name, int start) {
        int known = names.size();
        int number = names.intern(name, 0, name.length());
        if (number == known) {
            listener.newNode(number, name, start, scope);
        }
        if (depth > 1) {
            mentions.add(number);
        }
        int nameEnd = lexer.gap();
        String port = accept(Token.COLON) ? id("a port") : null;
        if (port != null && accept(Token.COLON)) {
            port += ":" + id("a port");
        }
        return new Endpoint.Node(number, port, start, nameEnd, lexer.gap());
    }

    private List<Attribute> attributes() {
        List<Attribute> attributes = new ArrayList<>(1);
        while (accept(Token.OPEN_BRACKET)) {
            while (!accept(Token.CLOSE_BRACKET)) {
                int gap = lexer.gap();
                int start = lexer.start();
                attributes.add(attribute(id("an attribute or ']'"), gap, start));
                if (!accept(Token.COMMA)) {
                    accept(Token.SEMICOLON);
                }
            }
        }
        return attributes;
    }

    private Attribute attribute(String name, int gap, int start) {
        expect(Token.EQUALS, "'=' and a value");
        int valueStart = lexer.start();
        String value = id("a value");
        return new Attribute(name, value, source.text().charAt(valueStart) == '<', gap, start, valueStart, lexer.gap());
    }

    private String id(String expected) {
        if (lexer.token() != Token.ID) {
            Diagnostic problem = unexpected(expected);
            throw UncalException.badInput(
                    lexer.token().isKeyword() ? problem.withHint(keywordHint(lexer.span())) : problem);
        }
        String value = lexer.value();
        lexer.advance();
        return value;
    }

    private boolean atOperator() {
        return lexer.token() == Token.ARROW || lexer.token() == Token.DASHES;
    }

    private boolean accept(Token token) {
        boolean found = lexer.token() == token;
        if (found) {
            lexer.advance();
        }
        return found;
    }

    private void expect(Token token, String expected) {
        if (!accept(token)) {
            throw UncalException.badInput(unexpected(expected));
        }
    }

    private Diagnostic unexpected(String expected) {
        if (lexer.token() == Token.END) {
            return Diagnostic.at(
                            new Span(source, lexer.gap(), lexer.gap()), "expected " + expected + ", but the file ends")
                    .withHint(
                            lexer.gap() == 0 ? "a DOT file looks like: digraph { a -> b }" : "was the file cut short?");
        }
        String found = lexer.span().text();
        boolean quotable = found.length() <= 40 && found.indexOf('\n') < 0;
        return Diagnostic.at(
                lexer.span(), "expected " + expected + (quotable ? ", but found '" + found + "'" : " here"));
    }

    private static String keywordHint(Span keyword) {
        return "'" + keyword.text() + "' is a keyword of DOT; as a name or value it needs double quotes";
    }
}
