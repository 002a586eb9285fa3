package dev.uncal.lang.internal.syntax;

import static dev.uncal.lang.internal.syntax.Shapes.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
    private static final Span NOWHERE = new Span(new SourceText("none", ""), 0, 0);
    private static final Name WRITTEN = Name.of("g");
    private static final Name FRESH = new Name("g", 1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{a: {b}, if: &, `a b`, \"c\\n\": {-1.5}}",
                "{a} U $db U ({b} U $db)",
                "(&x := {a} U $db, &y := ())",
                "(&x := {}) U (let $v = {} in $v)",
                "if true then {a} U $db else {b} @ $db U {c}",
                "(if true then {a} else {b}) @ ($db @ $db) @ $db",
                "if $l = a then {} else if $l = `then` then & else ({} U $db)",
                "if not ($l < 1 or isInt($l)) and (true and contains($l, a)) or false then {} else {}",
                "if bisimilar((&x := {}, &y := {}), $db) or isempty(&x := {}, &y := {}) then {} else {}",
                "llet $m = (1 + 2) * 3 - (4 - -5) in {($m ^ string($m)): doc(\"a\\\\b\")}",
                "{match: match(\"p.vtcl\", if)} U match(\"p.vtcl\", `m.p`, doc(\"a.dot\"))",
                "&x @ cycle(&x := &y, &y := distinct($db))",
                "(* uncal: key namespace+name id *)\n(* uncal: on-replace same *)\n$db",
                "(* uncal: on-delete $g $l *)\nrec(\\($l, $g). {$l: &})($db)"
            })
    void theUsualFormIsPrintedAsWritten(String text) {
        assertThat(Printer.print(parse(text))).isEqualTo(text);
    }

    @Test
    void longProgramsBreakIntoIndentedLines() {
        String text = """
            &start @ rec(\\($label, $graph). (
              &start :=
                if $label = customer then {client: &inside}
                else if $label = supplier or $label = manufacturer then {vendor: &inside}
                else {},
              &inside :=
                let $copy = {original: $graph, label: {$label}, remark: {"copied from the source"}} in
                {first: $copy, second: $copy}
            ))($db)""";
        assertThat(Printer.print(parse(text))).isEqualTo(text);
        assertThat(Printer.oneLine(parse(text).body())).doesNotContain("\n", "  ");
    }

    @Test
    void aFreshNameKeepsTheUsersSpellingWhereNothingIsCaptured() {
        assertThat(Printer.print(let(WRITTEN, let(FRESH, use(FRESH))))).isEqualTo("let $g = {} in let $g = {} in $g");
    }

    @Test
    void theFreshNameGivesWayWhereOneWouldCaptureTheOther() {
        assertThat(Printer.print(let(WRITTEN, let(FRESH, use(WRITTEN)))))
                .isEqualTo("let $g = {} in let $g_1 = {} in $g");
        assertThat(Printer.print(let(FRESH, let(WRITTEN, use(FRESH)))))
                .isEqualTo("let $g_1 = {} in let $g = {} in $g_1");
        assertThat(Printer.print(let(new Name("db", 7), use(Name.DB)))).isEqualTo("let $db_1 = {} in $db");
    }

    @Test
    void aNewSpellingAvoidsEveryNameInUse() {
        assertThat(Printer.print(let(FRESH, let(WRITTEN, let(Name.of("g_1"), use(FRESH))))))
                .isEqualTo("let $g_2 = {} in let $g = {} in let $g_1 = {} in $g_2");
    }

    @Test
    void freeVariablesAndTheTwoOfARecStayApart() {
        assertThat(Printer.print(new Expr.Append(use(FRESH), use(WRITTEN), NOWHERE)))
                .isEqualTo("$g_1 @ $g");
        assertThat(Printer.print(new Expr.Rec(WRITTEN, FRESH, use(FRESH), use(Name.DB), NOWHERE)))
                .isEqualTo("rec(\\($g, $g_1). $g_1)($db)");
    }

    private static Expr let(Name name, Expr body) {
        return new Expr.Let(name, new Expr.Leaf(NOWHERE), body, NOWHERE);
    }

    private static Expr use(Name name) {
        return new Expr.Var(name, NOWHERE);
    }
}
