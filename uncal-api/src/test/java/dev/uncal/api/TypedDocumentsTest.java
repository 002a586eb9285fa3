package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;

class TypedDocumentsTest {
    private static final String ALL = "select $db";
    private static final String DOCUMENTS = "(* uncal: documents *) select $db";
    private static final String POD = "# the pod\nkind:   Pod  # keep\nports: [ 80 ]\n";

    private static Document yaml(String text) {
        return Documents.read("s.yaml", text.getBytes(UTF_8));
    }

    private static String put(String program, String source, String edited) {
        return Transformation.compile(program)
                .get(yaml(source))
                .put(yaml(edited))
                .get()
                .document()
                .text();
    }

    private static String put(String program, String source, String base, String edited) {
        return Transformation.compile(program)
                .get(yaml(source))
                .put(yaml(edited), PutOptions.DEFAULT.withBase(yaml(base)))
                .get()
                .document()
                .text();
    }

    private static String shown(String program, String source) {
        return new String(Transformation.compile(program).get(yaml(source)).bytes(WriteOptions.DEFAULT), UTF_8);
    }

    @Test
    void aSecondDocumentLeavesTheFirstAlone() {
        String view = shown(ALL, POD);
        assertThat(put(ALL, POD, view, view + "---\nkind: Job\n")).isEqualTo(POD + "---\nkind: Job\n");
        assertThat(put(ALL, POD, view + "---\nkind: Job\n")).isEqualTo(POD + "---\nkind: Job\n");
        assertThat(put(ALL, "- 1  # c\n", "- 1\n", "- 1\n---\n- 2\n")).isEqualTo("- 1  # c\n---\n- 2\n");
        assertThat(put(ALL, "a:  1\n", "a: 1\n", "b: 2\n---\na: 1\n")).isEqualTo("b: 2\n---\na:  1\n");
    }

    @Test
    void aClosingMarkerStaysLast() {
        assertThat(put(ALL, "a: 1\n---\n", "a: 1\n---\nb: 2\n")).isEqualTo("a: 1\n---\nb: 2\n---\n");
        assertThat(put(ALL, "a: 1\n---\n", "a: 1\nb: 2\n")).isEqualTo("a: 1\nb: 2\n---\n");
    }

    @Test
    void anEmptyDocumentThatComesLastIsClosed() {
        assertThat(put(ALL, "1\n---\n---\n2\n", "- 1\n-\n")).isEqualTo("1\n---\n...\n");
    }

    @Test
    void aViewOfAPartTakesNoSecondDocument() {
        assertThatThrownBy(() -> put("select $s where {spec: $s} in $db", "spec: {a: 1}\n", "a: 1\n---\nb: 2\n"))
                .hasMessageContaining("has gained a document");
        assertThatThrownBy(() -> put(DOCUMENTS, "a: 1\n", "- a: 1\n", "- a: 1\n---\nb: 2\n"))
                .hasMessageContaining("has gained a document");
    }

    @Test
    void theDirectiveAllowsAnyNumber() {
        assertThat(put(DOCUMENTS, "a:  1\n", "[{a: 1}, {b: 2}]")).isEqualTo("a:  1\n---\nb: 2\n");
        assertThat(put(DOCUMENTS, "a:  1\n---\nb: 2\n", "[{a: 1}]")).isEqualTo("a:  1\n");
        assertThat(put(DOCUMENTS, "a: 1", "[]")).isEmpty();
        assertThat(put(DOCUMENTS, "", "- a: 1\n")).isEqualTo("a: 1\n");
        assertThat(put(DOCUMENTS, "# none yet\n", "- a: 1\n")).isEqualTo("# none yet\na: 1\n");
        assertThat(put(DOCUMENTS, "a: 1\n", "- a: 1\n", "# top\n[]\n# end\n")).isEqualTo("# top\n# end\n");
        assertThat(put(DOCUMENTS, "---\n", "- a: 1\n")).isEqualTo("a: 1\n---\n");
        assertThat(Transformation.compile(DOCUMENTS).uncal()).startsWith("(* uncal: documents *)\n");
        assertThatThrownBy(() -> Transformation.compile("(* uncal: documents 2 *) $db"))
                .hasMessageContaining("nothing after it");
    }

    @Test
    void aViewThatWasAStreamMayGoBackToOneDocument() {
        String two = "a: 1\n---\nb: 2\n";
        assertThat(put(DOCUMENTS, two, two, "a: 1\n")).isEqualTo("a: 1\n");
        assertThat(put(DOCUMENTS, "a: 1\n", "a: 1\n", "a: 3\n")).isEqualTo("a: 3\n");
        assertThat(put(DOCUMENTS, "a: 1\n", "a: 1\n", two)).isEqualTo(two);
        assertThat(Transformation.compile(ALL)
                        .get(yaml(two))
                        .put(yaml("[{a: 1}]"))
                        .getLeft()
                        .toString())
                .contains("--documents");
    }

    @Test
    void theOptionReadsOneDocumentAsAnArray() {
        Document read = Documents.read(
                "s.yaml", new ByteArrayInputStream("a: 1\n".getBytes(UTF_8)), ReadOptions.DEFAULT.withDocuments());
        assertThat(read.exactDifference(yaml("- a: 1\n"))).isEmpty();
    }

    @Test
    void aRepeatedKeyIsAWarningInASourceAndAnErrorIfTypedInAView() {
        assertThat(yaml("a: 1\na: 2\n").warnings().mkString()).contains("warning: duplicate key a, on lines 1 and 2");
        assertThat(yaml("a: 1\n".repeat(9)).warnings().last().toString()).contains("more duplicate keys: 3");
        assertThat(put(ALL, "a: 1\na: 2\n", "a: 1\na: 3\n")).isEqualTo("a: 1\na: 3\n");
        assertThatThrownBy(() -> put(ALL, "a: 1\n", "a: 1\na: 2\n")).hasMessageContaining("a view cannot add one");
    }
}
