package dev.uncal.formats.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlWriterTest {
    private static final Pattern COMMENT = Pattern.compile("# (above|behind|element|loose|head|tail).*");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: yes\nb: 0755\nc: 3.10\nd: 12e4567\ne: 1234567890123456.78\nf: 0.0005\ng: ~\nh:\ni: True\n",
                "on: 'it''s'\n\"200\": \"a\\x41\"\n404: 2024-03-01\n[a, b]: 1\n",
                "a: runs\n  on # c\nb: \"runs\\\n  on\n\n  again\"\n",
                "a: |+ # c\n  x\n    y\n\nb: >-\n  x\n  y\n # below\nc: |3\n     x\n   y\nd: |\ne: 1\n",
                "a: !Ref b\nc: !If # c\n  - !!str 1\n  - !Map\n    d: !Null\ne: !Set {}\n",
                "# file\na: 1\n# b\nb: # opens\n  # c\n  c: # empty\n    # under c\n  # ends b\nd: {} # e\n  # f: 1\n# end\n",
                "# file\n\n# first\n- # opens\n  a: 1\n# second\n-\n  # a\n  a: 1\n- - 1\n  # ends\n-\n",
                "\n# first\na: 1\n",
                "# file\n!Root\n\n# first\na: 1\n",
                "# file\n!Ref x # c\n# end\n",
                "# file\n|\n  x\n# end\n"
            })
    void aFileInTheWritersLayoutIsWrittenAsItIs(String text) throws IOException {
        assertThat(written("yaml", text)).isEqualTo(text);
    }

    @Test
    void anyOtherLayoutKeepsItsTexts() throws IOException {
        assertThat(
                        written(
                                "yaml",
                                "a:\r\n- >\r\n      x\r\n\r\n      y\r\n# b\r\n\r\nb: [ # opens\r\n # c\r\n 1, # one\r\n # end\r\n]"))
                .isEqualTo("a:\n  - >\n    x\n\n    y\n# b\nb: # opens\n  # c\n  - 1 # one\n  # end\n");
    }

    @Test
    void theCommentsAtTheTopBelongToTheFile() {
        StoredGraph file = Samples.read("yaml", "#cloud-config\n# licence\na: 1\n");
        assertThat(file.textOfNode(0).commentsAbove()).contains(List.of("cloud-config", " licence"));
        assertThat(file.textOf(0).commentsAbove()).contains(List.empty());
    }

    @Test
    void aTagNeedsNoDirective() throws IOException {
        assertThat(written("yaml", "%TAG !! tag:a:\n---\n!!int b\n")).isEqualTo("!<tag:a:int> b\n");
        assertThat(written("yaml", "%TAG !e! tag:example.com:\n---\na: !e!b c\n"))
                .isEqualTo("a: !<tag:example.com:b> c\n");
    }

    @Test
    void aSpellingThatWouldMeanSomethingElseIsNotUsed() throws IOException {
        Graph graph = Samples.read("json", "{\"<<\": \"5\"}").graph();
        Presentation plain = new Presentation() {
            @Override
            public TypedText textOf(int edge) {
                return TypedText.spelled("yaml", graph.label(edge) instanceof Label.Symbol ? "<<" : "5")
                        .withTag("!!int")
                        .withCommentBehind("two\nlines");
            }
        };
        assertThat(written(graph, plain)).isEqualTo("\"<<\": \"5\" #two lines\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0X1F",
                "0B1",
                "0O7",
                "0b-1",
                "0_x1",
                "+_1",
                "1e_3",
                "1_000",
                "1:30",
                "2024-03-01",
                "2024-3-1T1:2:3Z",
                "y",
                "=",
                "<<",
                "0755",
                "12e4567",
                "~",
                "Off"
            })
    void aStringFromAnotherFormatIsQuotedWhereSomeReaderWouldMistakeIt(String text) throws IOException {
        assertThat(written("json", "[\"" + text + "\", \"word\"]")).isEqualTo("- \"" + text + "\"\n- word\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12e4567", "1234567890123456.78", "0.0005", "3.10", "-0"})
    void aNumberFromAnotherFormatKeepsItsDigits(String number) throws IOException {
        assertThat(written("json", "[" + number + "]")).isEqualTo("- " + number + "\n");
    }

    @Test
    void aNumberKeepsItsDigitsInJson() throws IOException {
        StoredGraph file =
                Samples.read("yaml", "[12e4567, 1234567890123456.78, 0.0005, +1.50, -.50, 1., 012e4567, 0755]");
        StringBuilder out = new StringBuilder();
        Samples.read("json", "0")
                .format()
                .write(file.graph(), new WriteSettings(file, Option.none(), Limits.DEFAULT), out);
        assertThat(out)
                .isEqualToIgnoringWhitespace("[12e4567, 1234567890123456.78, 0.0005, 1.50, -0.50, 1.0, 12e4567, 755]");
    }

    @Test
    void whatIsWrittenReadsBackWithTheSameLabelsAndTexts() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 1500; round++) {
            String text = RandomYaml.tree(random);
            String written = written("yaml", text);
            assertThat(described(Samples.read("yaml", written)))
                    .as("%s%n=>%n%s", text, written)
                    .isEqualTo(described(Samples.read("yaml", text)));
            assertThat(comments(written)).as("%s%n=>%n%s", text, written).isEqualTo(comments(text));
        }
    }

    private static List<String> comments(String text) {
        return List.ofAll(COMMENT.matcher(text).results().map(MatchResult::group))
                .sorted();
    }

    /** Every label and every part of a text that is not empty, in the order of the graph. */
    private static List<String> described(StoredGraph file) {
        Graph graph = file.graph();
        return List.range(0, graph.edgeCount())
                .map(edge -> graph.label(edge) + described(file.textOf(edge)))
                .appendAll(List.range(0, graph.nodeCount()).map(node -> described(file.textOfNode(node))));
    }

    private static String described(TypedText text) {
        return List.of(
                        text.spelling().map(TypedText.Spelling::text),
                        text.tag(),
                        text.commentsAbove().map(lines -> lines.mkString("#")),
                        text.commentBehind(),
                        text.commentsAtEnd().map(lines -> lines.mkString("#")))
                .map(part -> part.getOrElse(""))
                .mkString("|");
    }

    private static String written(String format, String text) throws IOException {
        StoredGraph file = Samples.read(format, text);
        return written(file.graph(), file);
    }

    private static String written(Graph graph, Presentation presentation) throws IOException {
        StringBuilder out = new StringBuilder();
        new YamlFormat().write(graph, new WriteSettings(presentation, Option.none(), Limits.DEFAULT), out);
        return out.toString();
    }
}
