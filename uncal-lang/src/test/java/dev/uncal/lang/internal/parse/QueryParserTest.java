package dev.uncal.lang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.Shapes;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Query;
import dev.uncal.lang.internal.unql.tree.Template;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryParserTest {
    private static final int LIMIT = Limits.DEFAULT.maxDepth();

    private static String shape(String text) {
        return Shapes.of(Shapes.parseQuery(text).body());
    }

    private static PathExpr path(String text) {
        return ((Template.Update)
                        Shapes.parseQuery("delete " + text + "->$g in $db").body())
                .path();
    }

    /** A path with every group in parentheses. */
    private static String grouped(PathExpr path) {
        if (path instanceof PathExpr.Sequence sequence) {
            return sequence.parts().map(QueryParserTest::grouped).mkString("(", " ", ")");
        }
        if (path instanceof PathExpr.Choice choice) {
            return choice.options().map(QueryParserTest::grouped).mkString("(", "|", ")");
        }
        if (path instanceof PathExpr.Repeat repeat) {
            return grouped(repeat.body()) + (repeat.repeated() ? repeat.optional() ? "*" : "+" : "?");
        }
        PathExpr.Step step = (PathExpr.Step) path;
        return step.labels().isEmpty()
                ? "_"
                : (step.negated() ? "!" : "") + step.labels().mkString(",");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        a.1.2         ; (a 1 2)
        1.2.3.4*      ; (1 2 3 4*)
        1.e3          ; (1 e3)
        -1.2          ; (-1 2)
        !1.2          ; (!1 2)
        !a*.b         ; (!a* b)
        (a|b*)        ; (a|b*)
        (a*)          ; a*
        a*            ; a*
        a+.b?         ; (a+ b?)
        a++           ; a+
        a+?           ; a*
        [].name       ; ([] name)
        _*."x".null   ; (_* "x" null)
        a.b|c         ; ((a b)|c)
        delete        ; delete
        by.in.U.not   ; (by in U not)
        select.distinct.doc ; (select distinct doc)
        """)
    void paths(String text, String expected) {
        assertThat(grouped(path(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        select a where {a, $l} in $db              ; select {a: {}} where {a: {}, $l: {}} in $db
        select a where 3 in $g, -3 in $g           ; select a where {3: {}} in $g, {-3: {}} in $g
        select a where {k: in} in $g, by in $g     ; select a where {k: {`in`}} in $g, {`by`} in $g
        {select: delete, where}                    ; {`select`: `delete`, `where`}
        select distinct where $l = with            ; select `distinct` where $l = `with`
        select distinct(a)                         ; select distinct a
        if a = b then c else d U e                 ; (if a = b then c else d) U e
        let $g = a in b U c                        ; let $g = a in (b U c)
        let $g = a in select b where $x in $g      ; let $g = a in (select b where $x in $g)
        f(select a where $x in $g, $x > 1)         ; f((select a where $x in $g, $x > 1))
        select a where isempty(select b)           ; select a where isempty((select b))
        select a where $a = 1 or not $b = 2 and true ; select a where $a = 1 or ((not $b = 2) and true)
        select a where $x in let $y = b in $y, true ; select a where $x in (let $y = b in $y), true
        replace a -> $g by let $x = b in $x in $db ; replace a -> $g by (let $x = b in $x) in $db
        let sfun f {a: $g} = b | f(c: $g) = d in e ; letrec sfun f({a: $g}) = b | f({c: $g}) = d in e
        let sfun f({}) = {} | f({a: $g}) = b in c  ; let sfun f({a: $g}) = b in c
        let sfun rec({a}) = string(b) and sfun string({a}) = b in doc($db) ; \
        let sfun `rec`({a}) = `string`(b) and sfun `string`({a}) = b in `doc`($db)
        """)
    void twoSpellingsGiveOneTree(String text, String plain) {
        assertThat(shape(text)).isEqualTo(shape(plain));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        doc("a.json")                      ; Doc(a.json)
        select distinct $g                 ; Select(true Variable(g))
        select $g where $g in $h           ; Select(false Variable(g) Match(Bind(Variable(g)) Variable(h)))
        select $g where $a > 1             ; Select(false Variable(g) OnLabels(Compare(> Var($a) Constant(1))))
        select $g where 1.5 in $h          ; \
        Select(false Variable(g) Match(Members(Member(Step(1.5 false) Members())) Variable(h)))
        select $g where not bisimilar($a, $b) ; Select(false Variable(g) Not(Bisimilar(Variable(a) Variable(b))))
        {$l + 1: $g}                       ; Edge(Call(+ Var($l) Constant(1)) Variable(g))
        extend _ -> $g with $a in $b       ; Update(EXTEND Step(true) Variable(g) Variable(a) Variable(b) Site(false))
        """)
    void trees(String text, String expected) {
        assertThat(shape(text)).isEqualTo(expected);
    }

    @Test
    void spansAreExact() {
        Template.Select select =
                (Template.Select) Shapes.parseQuery(" select f($x) where {a: $x} in $db , $x > 1 // end")
                        .body();
        assertThat(select.span().text()).isEqualTo("select f($x) where {a: $x} in $db , $x > 1");
        assertThat(select.result().span().text()).isEqualTo("f($x)");
        assertThat(select.where().map(Clause::span).map(span -> span.text()))
                .containsExactly("{a: $x} in $db", "$x > 1");
        assertThat(((PathExpr.Sequence) path("!a.10.25+"))
                        .parts()
                        .map(part -> part.span().text()))
                .containsExactly("!a", "10", "25+");
    }

    @Test
    void variablesAndDirectivesAreCollected() {
        Query query = Shapes.parseQuery("(* uncal: on-delete $g *) select $free where {$l: $g} in $db");
        assertThat(query.variables()).containsExactly("l", "g");
        assertThat(query.directives().onDelete()).containsExactly("g");
    }

    @Test
    void theNewKeywordsAreSymbolsInUncal() {
        assertThat(Shapes.of(Shapes.parse("select U where U by U letrec").body()))
                .isEqualTo(Shapes.of(
                        Shapes.parse("`select` U `where` U `by` U `letrec`").body()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ''                ; '{a: '           ; {}   ; }  ; ''
        ''                ; '(select '       ; a    ; )  ; ''
        ''                ; f(               ; a    ; )  ; ''
        ''                ; 'let $v = a in ' ; $v   ; '' ; ''
        'select a where ' ; '{a: '           ; $g   ; }  ; ' in $db'
        'select a where ' ; 'true and '      ; true ; '' ; ''
        'delete '         ; (                ; a    ; )  ; ' -> $g in $db'
        """)
    void theDepthLimitIsReachedButNotPassed(String start, String open, String core, String close, String end) {
        IntFunction<String> nested = depth -> start + open.repeat(depth) + core + close.repeat(depth) + end;
        SourceText deepest = new SourceText("deep", nested.apply(LIMIT));
        assertThat(Parsers.unql(deepest, Limits.DEFAULT).body().span().source()).isSameAs(deepest);
        for (int depth : new int[] {LIMIT + 1, 20 * LIMIT}) {
            assertThat(catchThrowableOfType(UncalException.class, () -> Shapes.parseQuery(nested.apply(depth))))
                    .hasMessageContaining("--max-depth");
        }
    }
}
