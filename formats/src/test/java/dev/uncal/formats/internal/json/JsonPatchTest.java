package dev.uncal.formats.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import org.junit.jupiter.api.Test;

/** Texts are written with single quotes for double ones. */
class JsonPatchTest {
    private static final String COMMENTED = """
            { // top
              // header

              // on a
              'a': 1, // after a
              /* on b */
              'b': 2 // after b
              // footer
            }
            """;

    private static String q(String text) {
        return text.replace('\'', '"');
    }

    private static Script json(String text) {
        return Script.json(q(text));
    }

    private static Script lines(String text) {
        return new Script(Samples.read("jsonl", q(text)));
    }

    private static void gives(Script script, String expected) {
        assertThat(script.text()).isEqualTo(q(expected));
    }

    @Test
    void aRenameChangesOneToken() {
        gives(
                json("{'\\u0061' : 1.50, 'b':1e3}").set("a", Label.text("x\n")).rename("b", "c"),
                "{'\\u0061' : 'x\\n', 'c':1e3}");
        gives(json(" 1 // c\n").set("", Label.NULL), " null // c\n");
    }

    @Test
    void aDeletedItemTakesItsSeparator() {
        gives(json("[1, 2, 3]").delete("0"), "[2, 3]");
        gives(json("[ 1, 2, 3 ]").delete("1").delete("2"), "[ 1 ]");
        gives(json("[1, 2,\n 3, 4]").delete("2"), "[1, 2,\n 4]");
        gives(json("[\n  1,\n  2,\n]").delete("1"), "[\n  1,\n]");
        gives(json("[ 1\n, 2\n, 3\n]").delete("0"), "[ 2\n, 3\n]");
        gives(json("{'a': [\n  1\n]}").delete("a.0"), "{'a': []}");
    }

    @Test
    void aDeletedItemTakesItsOwnCommentsAlone() {
        gives(json(COMMENTED).delete("a"), COMMENTED.replace("  // on a\n  'a': 1, // after a\n", ""));
        gives(
                json(COMMENTED).delete("b"),
                COMMENTED.replace("  /* on b */\n  'b': 2 // after b\n", "").replace("1,", "1"));
        gives(json(COMMENTED).delete("a").delete("b"), "{ // top\n  // header\n\n  // footer\n}\n");
        gives(json("[1, // one\n 2]").delete("1"), "[1 // one\n]");
        gives(json("[/* a */ 1 /* b */, /* c */ 2 /* d */]").delete("0"), "[/* c */ 2 /* d */]");
    }

    @Test
    void aNewItemLooksLikeTheOneBefore() {
        gives(json("{'a':1}").add("", q("{'b': [1, {'c': 2}]}")), "{'a':1,'b':[1,{'c':2}]}");
        gives(json("{\r\n\t'a' : 1,\r\n}").add("", q("{'b': 2}")), "{\r\n\t'a' : 1,\r\n\t'b' : 2,\r\n}");
        gives(json("[80, 443]").addAfter("0", "[8080]").addFirst("", "[1]"), "[1, 80, 8080, 443]");
        gives(json("[ 1\n, 2\n]").add("", "[3]"), "[ 1\n, 2\n, 3\n]");
        gives(json("[1, 2, // c\n 3]").addAfter("1", "[9]"), "[1, 2, // c\n 9,\n 3]");
        gives(json(COMMENTED).add("", q("{'c': 3}")), COMMENTED.replace("2 // after b", "2, // after b\n  'c': 3"));
        gives(json(COMMENTED).addFirst("", q("{'c': 3}")), COMMENTED.replace("  // on a", "  'c': 3,\n  // on a"));
    }

    @Test
    void aNewValueLooksLikeItsNamesake() {
        String before = "[\n\t{\n\t\t'tags': [ 1, 2 ]\n\t}";
        gives(
                json(before + "\n]").add("", q("[{'tags': [3], 'none': [], 'more': {'x': 1}}]")),
                before + ",\n\t{\n\t\t'tags': [ 3 ],\n\t\t'none': [],\n\t\t'more': {\n\t\t\t'x': 1\n\t\t}\n\t}\n]");
    }

    @Test
    void withNothingToCopyNewTextIsIndentedInAnIndentedFile() {
        gives(
                json("{\n\t'u': []\n}").add("u", q("[{'a':1},3]")),
                "{\n\t'u': [\n\t\t{\n\t\t\t'a': 1\n\t\t},\n\t\t3\n\t]\n}");
        gives(
                json("{\n  'a': [1]\n}").add("", q("{'b': {'c': 2}, 'd': [3]}")),
                "{\n  'a': [1],\n  'b': {\n    'c': 2\n  },\n  'd': [3]\n}");
        gives(json("{'u': []}").add("u", q("[{'a':1,'b':2},3]")), "{'u': [{'a': 1, 'b': 2}, 3]}");
        gives(json("[\n  // none\n]").add("", "[1, 2]"), "[\n  // none\n  1,\n  2\n]");
        gives(json("[/* none */]").add("", "[1]"), "[/* none */ 1]");
    }

    @Test
    void aValueChangesItsKind() {
        gives(json("{'a': 1 /* c */}").delete("a.0").add("a", "[2, 3]"), "{'a': [2, 3] /* c */}");
        gives(json("{'a': [1]}").delete("a.0").add("a", "true"), "{'a': true}");
        gives(json("[\n 1\n]").delete("0").add("", q("{'k': 2}")), "{\n 'k': 2\n}");
        gives(json("[[], {}, 1]").reshape("0", false).reshape("1", true).delete("2.0"), "[{}, [], {}]");
    }

    @Test
    void aMoveCarriesItsText() {
        gives(json("['a', 1.50]").move("0", ""), "[1.50, 'a']");
        gives(
                json(COMMENTED).move("a", ""),
                "{ // top\n  // header\n\n  /* on b */\n  'b': 2, // after b\n  // on a\n  'a': 1 // after a\n  // footer\n}\n");
        gives(
                json("{\n  // c\n  'a': [\n    1\n  ],\n  'b': {\n    'x': 0\n  }\n}")
                        .move("a", "b")
                        .set("a.0", Label.of(2)),
                "{\n  'b': {\n    'x': 0,\n    // c\n    'a': [\n      2\n    ]\n  }\n}");
    }

    @Test
    void aSecondEdgeToANodeIsACopy() {
        gives(json("{'a': [1.50]}").link("", Label.symbol("b"), "a"), "{'a': [1.50], 'b': [1.50]}");
    }

    @Test
    void linesAreEditedAsLines() {
        gives(
                lines("{'a':1}\r\n{'a':2}\r\n").delete("0").add("", q("[{'a': 3, 'b': 4}]")),
                "{'a':2}\r\n{'a':3,'b':4}\r\n");
        gives(lines("1\n\n2").addFirst("", "[0]").add("", "[3]"), "0\n1\n\n2\n3");
        gives(lines("1\n").delete("0"), "");
        gives(lines("").add("", "[1, [2]]"), "1\n[2]\n");
        gives(lines("// c\n").add("", "[1]"), "// c\n1\n");
        assertThat(lines("").add("", "1").objection()).contains("array of its lines");
    }

    @Test
    void whatJsonCannotHoldIsObjectedTo() {
        String text = "{'a': 1,\n 'b': [{}]}";
        assertThat(json(text).rename("b", "a").objection()).contains("the key \"a\" twice");
        assertThat(json(text).add("a", "2").objection()).contains("1:2", "two values");
        assertThat(json(text).add("b", q("{'k': 1}")).objection()).contains("2:2", "beside an array element");
        assertThat(json(text).add("a.0", "[1]").objection()).contains("below the value 1");
        assertThat(json(text).set("a", Label.of(Double.NaN)).objection()).contains("no way to write");
        assertThat(json(text).link("b.0", Label.symbol("up"), "b").objection()).contains("--follow-refs");
        gives(json(text).rename("b", "a").rename("a", "b"), "{'b': 1,\n 'a': [{}]}");
    }

    @Test
    void copiesAreCountedBeforeTheyAreWritten() {
        Script script = json("[]");
        for (int node = 0; node < 60; node++) {
            Edit edge = new Edit.Insert(node, Label.ELEMENT, node + 1, Edit.Insert.LAST);
            script.with(edge).with(edge);
        }
        assertThatThrownBy(script::text).hasMessageContaining("--max-edges");
    }
}
