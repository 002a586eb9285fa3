package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;

/** Tells how each part of a file is written: the spelling of its strings, and the comments of its elements. */
record XmlTexts(XmlGraph file) {
    TypedText ofEdge(int edge) {
        Graph graph = file.graph();
        Span place = file.placeOf(edge);
        int owner = file.elementAt(graph.source(edge));
        return switch (file.partOf(edge)) {
            case ELEMENT -> ofElement(graph.target(edge));
            case ATTRIBUTE, TEXT_KEY -> TypedText.NONE;
            case ATTRIBUTE_VALUE -> spelled(new Span(place.source(), place.start() - 1, place.end() + 1));
            case TEXT -> owner == XmlTree.NONE ? spelled(place) : withBehind(spelled(place), file.gapAfter(owner));
        };
    }

    TypedText ofNode(int node) {
        int element = file.elementAt(node);
        int last = element == XmlTree.NONE ? XmlTree.NONE : file.xml().lastChild(element);
        return last == XmlTree.NONE
                ? TypedText.NONE
                : file.gapAfter(last)
                        .fold(
                                () -> TypedText.NONE,
                                gap -> TypedText.NONE.withCommentsAtEnd(
                                        XmlComments.read(XmlGap.of(gap).above())));
    }

    /** The comment behind an element is the one on the line where it opens. That of a string's element is the string's. */
    private TypedText ofElement(int node) {
        int element = file.elementAt(node);
        TypedText text = file.gapBefore(element)
                .map(gap -> element == 0 ? gap : XmlGap.of(gap).above())
                .fold(() -> TypedText.NONE, above -> TypedText.NONE.withCommentsAbove(XmlComments.read(above)));
        Graph graph = file.graph();
        int first = graph.firstEdge(node);
        if (first < graph.endEdge(node) && file.partOf(first) == XmlGraph.Part.TEXT) {
            return text;
        }
        int child = file.xml().firstChild(element);
        return withBehind(text, child == XmlTree.NONE ? file.gapAfter(element) : file.gapBefore(child));
    }

    private static TypedText withBehind(TypedText text, Option<String> gap) {
        return gap.fold(
                () -> text,
                blank -> text.withCommentBehind(
                        XmlComments.readBehind(XmlGap.of(blank).behind())));
    }

    private static TypedText spelled(Span place) {
        return TypedText.spelled(XmlFormat.NAME, place.text().replace("\r\n", "\n"));
    }
}
