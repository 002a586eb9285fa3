package dev.uncal.cli.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.NodeList;

/** A workspace whose tests read pictures. */
public abstract class Drawings extends Workspace {
    /** Strings that would mean something to DOT, XML, HTML, JavaScript or the page's template. */
    protected static final List<String> AWKWARD = List.of(
            "say \"hi\"",
            "back\\slash\\",
            "</script><script>alert(1)</script>",
            "<!--",
            "&amp;",
            "\\N",
            "/*data*/",
            "one\ntwo",
            "日本語");

    /** A graph with an edge for each awkward string. */
    protected static String awkwardGraph() {
        return AWKWARD.stream()
                .map(text ->
                        '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\": {}")
                .collect(joining(", ", "{", "}"));
    }

    /** How a picture shows them: in quotes, without escapes, line by line. */
    protected static List<String> awkwardLines() {
        return AWKWARD.stream().flatMap(text -> ('"' + text + '"').lines()).toList();
    }

    /** The lines of text in an SVG file, which must be well formed. */
    protected List<String> texts(String name) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(name).toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    protected void editView(String old, String replacement) throws IOException {
        uncal(0, "get p.unql s.uncal -o v.uncal");
        assertThat(read("v.uncal")).contains(old);
        write("v.uncal", read("v.uncal").replace(old, replacement));
    }
}
