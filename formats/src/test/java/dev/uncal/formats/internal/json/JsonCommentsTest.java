package dev.uncal.formats.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever is typed as a comment, wherever it lands in an odd layout, the tokens of the text and of its view stay. */
class JsonCommentsTest {
    private static final String[] TEXTS = {
        "{ 'a' : 1 , 'b' : [ 2 , { } , [ ] ] , 'c' : { 'd' : 3 , } }", "[ 1 , [ 2 ] , ]", "1", "[ ]"
    };
    private static final String[] GAPS = {"", "", " ", "\n", "\n\n  ", " // c\n", "/* d */", " /* e\n f */ ", "\r\n"};
    private static final String[] TYPED = {
        "", " x", "/* y */", "/*", "*/ 9", "*/", "/* y */ 9", "z\n9", "z\r9", "*", "/"
    };

    @Test
    void commentsChangeNoToken() throws IOException {
        Random random = new Random(1);
        for (int run = 0; run < 3000; run++) {
            String plain = TEXTS[run % TEXTS.length].replace('\'', '"');
            String format = run % 3 == 0 ? "jsonl" : "json";
            String text = pick(random, GAPS)
                    + List.of(plain.split(" "))
                            .map(token -> token + pick(random, GAPS))
                            .mkString();
            StoredGraph document = Samples.read(format, text + (run % 5 == 0 ? "/**/" : "// end"));
            Graph graph = document.graph();
            Vector<Edit> edits = Vector.range(0, graph.edgeCount())
                    .<Edit>map(edge -> new Edit.Rename(edge, graph.label(edge), typed(random)))
                    .appendAll(Vector.range(0, graph.nodeCount())
                            .reject(node -> document.textOfNode(node).isNone())
                            .map(node -> new Edit.Annotate(node, typed(random))));
            StoredGraph patched = document.patch(edits);
            assertThat(tokensOf(patched.text().text())).as(text).isEqualTo(plain.replace(" ", ""));

            StringBuilder view = new StringBuilder();
            patched.format()
                    .write(
                            patched.graph(),
                            new WriteSettings(patched, patched.schema(), WriteSettings.DEFAULT.limits()),
                            view);
            assertThat(tokensOf(view.toString()))
                    .as(patched.text().text())
                    .isEqualTo(plain.replace(" ", "").replaceAll(",([]}])", "$1"));
        }
    }

    private static String tokensOf(String text) {
        return text.replaceAll("//.*|/\\*(?s:.*?)\\*/|\\s", "");
    }

    private static TypedText typed(Random random) {
        TypedText text = TypedText.NONE;
        text = random.nextBoolean() ? text : text.withCommentsAbove(lines(random));
        text = random.nextBoolean() ? text : text.withCommentsAtEnd(lines(random));
        return random.nextBoolean() ? text : text.withCommentBehind(pick(random, TYPED));
    }

    private static List<String> lines(Random random) {
        return List.fill(random.nextInt(4), () -> pick(random, TYPED));
    }

    private static String pick(Random random, String[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
