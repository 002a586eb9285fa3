package dev.uncal.vtcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GtRulesTest extends Zoo {
    private static final String OWNERS = """
            pattern has(C, A) = { attrs(R, C, A); }
            rule show() = forall C, A with find has(C, A) do println(name(C) + ":" + name(A));
            """;
    private static final String LIFT = """
            gtrule lift(inout Up, inout Down, inout A) = {
              precondition pattern lhs(Up, Down, A, Par, Old) = { Class(Up); Class.parent(Par, Down, Up); Class(Down); Class.attrs(Old, Down, A); Attribute(A); }
              postcondition pattern rhs(Up, Down, A, Par, Old, New) = { Class(Up); Class.parent(Par, Down, Up); Class(Down); Class.attrs(New, Up, A); Attribute(A); }
              action { print(Old == undef && source(New) == Up); print(" "); }
            }""" + OWNERS;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            let P = zoo.cat, C = zoo.lion in choose A apply lift(P, C, A);        | true cat:fur cat:mane
            let P = zoo.animal, C = zoo.cat in forall A do apply lift(P, C, A);   | true animal:fur lion:mane
            forall P, C, A do apply lift(P, C, A);                                | true true animal:fur cat:mane
            iterate choose P, C, A apply lift(P, C, A);                           | true true true animal:fur animal:mane
            forall P, C, A with apply lift(P, C, A) do print(name(A) + " ");      | true fur true mane animal:fur cat:mane
            forall P in zoo.notes, C, A do apply lift(P, C, A);                   | cat:fur lion:mane
            try choose P, A apply lift(P, P, A); else print("none ");             | none cat:fur lion:mane
            """)
    void aRuleAppliesOnceToAllOrAsLongAsPossible(String statement, String expected) {
        assertThat(run(LIFT + "rule main() = seq { " + statement + " call show(); }"))
                .isEqualTo(expected);
    }

    @Test
    void aGenericRuleTakesItsTypesAsArguments() {
        assertThat(run(OWNERS + """
                gtrule lift(out A, in Par, in Has) = {
                  precondition pattern lhs(Up, A, Old, Par, Has) = {
                    relation(P, Down, Up); instanceOf(P, Par); relation(Old, Down, A); instanceOf(Old, Has); }
                  postcondition pattern rhs(Up, A, Old, Has) = { relation(New, Up, A); instanceOf(New, Has); }
                }
                rule main() = seq { iterate choose A apply lift(A, 'Class'.parent, UML.Class.attrs); call show(); }""")).isEqualTo("animal:fur animal:mane");
    }

    @Test
    void theCompactFormTagsWhatChanges() {
        assertThat(run(OWNERS + """
                pattern give(C, A) = { new Class.attrs(New, C, A); }
                gtrule lift(out A) = {
                  condition pattern c(A) = { Class.parent(P, Down, Up); del Class.attrs(Old, Down, A); find give(Up, A); }
                }
                rule main() = seq { iterate choose A apply lift(A); call show(); }""")).isEqualTo("animal:fur animal:mane");
    }

    @Test
    void eachBodyOfAConditionHasItsOwnChanges() {
        assertThat(run("""
                gtrule r(out X) = { condition pattern c(X) = { del Primitive(X); } or { del Attribute(X); } }
                rule main() = seq { iterate choose X apply r(X) do print("x"); print(zoo.text); }""")).isEqualTo("xxxundef");
    }

    @Test
    void aCallInAPostconditionIsAMacro() {
        assertThat(run(OWNERS + """
                pattern keyed(C, K) = { attrs(R, C, K); Attribute(K) in zoo.notes -> name(C) + "Id"; }
                gtrule key(out C, out K) = {
                  precondition pattern pre(C) = { Class(C); neg find has(C, A); }
                  postcondition pattern post(C, K) = { find keyed(C, K); }
                }
                rule main() = seq { iterate choose C, K apply key(C, K) do rename(K, value(K)); call show(); }""")).isEqualTo("animal:animalId cat:fur lion:mane");
    }

    @Test
    void aPostconditionRetypesMovesAndRetargets() {
        assertThat(run("""
                pattern primitive(X) = { Primitive(X) in zoo.notes; neg pattern c(X) = { Class(X); } }
                gtrule demote(out C) = {
                  precondition pattern pre(C, P, Top) = { Class(C); parent(P, C, Up); parent(Q, Up, Top); }
                  postcondition pattern post(C, P, Top) = { Primitive(C) in zoo.notes; parent(P, C, Top); }
                }
                rule main() = choose C apply demote(C) do print(find primitive(C) + " " + target(zoo.lion.up));""")).isEqualTo("true zoo.animal");
    }

    @Test
    void forallTakesOneMatchForEachValueOfItsVariables() {
        assertThat(run("""
                gtrule r(out A) = { precondition pattern pre(A, B) = { Attribute(A); Class(B); } action { println(name(A)); } }
                rule main() = forall A do apply r(A);""")).isEqualTo("fur mane");
    }

    @Test
    void theBottomPartReshapesTheForest() {
        run("""
                gtrule invert(out X) = {
                  precondition pattern pre(X) = { scope(X, Diet > Meat); scopes(Diet > Meat); }
                  postcondition pattern post(X) = { scope(X, Diet); scopes(Meat > Diet); }
                }
                rule main() = choose X apply invert(X);""");

        assertThat(matches("pattern p(X) = { scope(X, Meat > Diet); }")).containsExactly("lion");
    }

    @Test
    void aRuleThatWouldBreakTheForestChangesNothing() {
        String before = text();

        assertThatThrownBy(() -> run("""
                gtrule shut(out X) = {
                  precondition pattern pre(X) = { scope(X, Meat); }
                  postcondition pattern post(X) = { Attribute(N); scope(X, Open); }
                }
                rule main() = choose X apply shut(X);"""))
                .hasMessageContainingAll(
                        "m.vtcl:4:", "both Closed and Open", "in the rule shut, called here", "in the rule main");
        assertThat(text()).isEqualTo(before);
    }
}
