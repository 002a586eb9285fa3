package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.syntax.Shapes.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.Directives;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.OnReplace;
import dev.uncal.lang.internal.syntax.Shapes;
import io.vavr.collection.List;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsersTest {
    private static String shape(String text) {
        return Shapes.of(parse(text).body());
    }

    private static Label labelOf(String edge) {
        return ((LabelExpr.Constant) ((Expr.Edge) parse(edge).body()).label()).value();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        {a: &, b}                       | Union(Edge(Constant(a) Output(&)) Edge(Constant(b) Leaf()))
        &x&y := ()                      | Input(&x&y Nothing())
        ($a, $b, $c)                    | Disjoint(Var($a) Var($b) Var($c))
        $a @ cycle($b)                  | Append(Var($a) Cycle(Var($b)))
        distinct(doc("a.dot"))          | Primitive(Distinct[] Doc(a.dot))
        rec(\\($l', $g). $g)($db)       | Rec($l' $g Var($g) Var($db))
        llet $l = symbol(1) in {}       | LabelLet($l Call(symbol Constant(1)) Leaf())
        {-$v}                           | Edge(Call(- Constant(0) Var($v)) Leaf())
        {$v-1}                          | Edge(Call(- Var($v) Constant(1)) Leaf())
        if isInt($l) then () else ()    | If(HasKind(isInt Var($l)) Nothing() Nothing())
        if true = $l then () else ()    | If(Compare(= Constant(true) Var($l)) Nothing() Nothing())
        if (true) then () else ()       | If(Constant(true) Nothing() Nothing())
        """)
    void buildsTheTree(String text, String expected) {
        assertThat(shape(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        {a: -1, b: x}                         | {a: {-1: {}}} U {b: {x: {}}}
        {$l * 2 + 1: &}                       | {(($l * 2) + 1): &}
        {1 - 2 - 3 ^ 4 % 5}                   | {((1 - 2) - 3) ^ (4 % 5)}
        &x := a U b ++ &y := c, d             | (((&x := (a U b)), (&y := c)), d)
        let $v = a in b U c ++ d              | ((let $v = a in (b U c)), d)
        if true then a U b else c @ d U e     | (if true then (a U b) else (c @ d)) U e
        a @ b @ c                             | (a @ b) @ c
        &x @ &x := a U b                      | &x @ (&x := (a U b))
        rec(λ($l, $g). {ε: &} ∪ a ⊕ b)($db)   | rec(\\($l, $g). ({!: &} U a, b))($db)
        a @@ "note" U b                       | a U b
        a (* x (* y *) "z *) U b // c         | a U b
        {if: doc, U: string, not, in: rec}    | {`if`: `doc`, `U`: `string`, `not`, `in`: `rec`}
        """)
    void sugarAndPrecedenceMeanTheirLongForm(String text, String longForm) {
        assertThat(shape(text)).isEqualTo(shape(longForm));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        not a = b and true or false and true  | ((not (a = b)) and true) or (false and true)
        (1 + 2) * 3 <= (4)                    | (((1 + 2) * 3) <= 4)
        $l = then or not = in                 | $l = `then` or `not` = `in`
        matches(matches, "a") and $l != !     | (matches(`matches`, "a")) and ($l != ε)
        """)
    void conditionsGroupAsDocumented(String text, String longForm) {
        assertThat(shape("if " + text + " then a else b")).isEqualTo(shape("if " + longForm + " then a else b"));
    }

    @Test
    void literalsHaveTheirValues() {
        assertThat(labelOf("\"\\u00e9\\n\\/\\\"\\\\😀\"")).isEqualTo(Label.text("é\n/\"\\😀"));
        assertThat(labelOf("`a``b\n`")).isEqualTo(Label.symbol("a`b\n"));
        assertThat(labelOf("-" + "9".repeat(30))).isEqualTo(new Label.Int(new BigInteger("-" + "9".repeat(30))));
        assertThat(labelOf("1e3")).isEqualTo(Label.of(1000.0));
        assertThat(labelOf("-0.0")).isEqualTo(Label.of(-0.0));
        assertThat(labelOf("[]")).isEqualTo(Label.ELEMENT);
        assertThat(labelOf("\uFEFFnull")).isEqualTo(Label.NULL);
    }

    @Test
    void spansMarkMembersLabelsAndBraces() {
        Expr.Union union = (Expr.Union)
                parse("(* 😀 *)\r\n\t{ (a) : { } , -42, c: {\"d\"} } ").body();
        List<Expr.Edge> edges = union.operands().map(Expr.Edge.class::cast);
        assertThat(union.span().text()).isEqualTo("{ (a) : { } , -42, c: {\"d\"} }");
        assertThat(edges.map(edge -> edge.span().text())).containsExactly("(a) : { }", "-42", "c: {\"d\"}");
        assertThat(edges.map(edge -> edge.label().span().text())).containsExactly("a", "-42", "c");
        assertThat(edges.map(edge -> edge.target().span().text())).containsExactly("{ }", "-42", "\"d\"");
    }

    @Test
    void commentsNameTheVariablesToDeleteAt() {
        String text =
                "(* uncal: on-delete $g, $l *) rec(\\($l, $g). let $v = $g in $v)($db) (*uncal: on-delete $v $g*)";
        assertThat(parse(text).directives().onDelete()).containsExactly("g", "l", "v");
    }

    @Test
    void commentsDeclareKeysAndAnswerReplacements() {
        Directives said = parse(
                        "(* uncal: key namespace+name, id *) (* uncal: on-replace new *) {} (* uncal: key id sku *)")
                .directives();
        assertThat(said.keys().map(fields -> fields.mkString(" "))).containsExactly("namespace name", "id", "sku");
        assertThat(said.onReplace()).containsExactly(OnReplace.NEW);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a_1'", "if", "not", "rec", "`_`", "`a b`", "\"x\"", "-7", "1.5", "true", "null", "[]", "!"})
    void oneLiteralIsALabel(String text) {
        assertThat(Parsers.label(text).map(Label::toString)).containsExactly(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "_", "-", "- 1", " a", "a b", "a//b", "a(* *)", "1a", "$l", "{a}", "\"a", "\"\\q\"", "1e999"
            })
    void anythingElseIsNoLabel(String text) {
        assertThat(Parsers.label(text)).isEmpty();
    }
}
