package dev.uncal.vtcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest extends Zoo {
    @Test
    void aSimplePatternHidesItsInnerVariables() {
        assertThat(
                        matches(
                                "pattern p(C, A) = { Class(C); Class.attrs(X, C, A); Attribute(A); Attribute.type(Y, A, T); Classifier(T); }"))
                .containsExactly("cat fur");
    }

    @Test
    void anInlineNegationFindsTheTopClass() {
        assertThat(matches("""
                pattern p(C, M) = {
                  Class(C) below M;
                  neg pattern hasParent(C) = { Class(C); Class.parent(P, C, Up); Class(Up); }
                  check (name(C) != " ")
                }""")).containsExactly("animal zoo");
    }

    @Test
    void negationsNest() {
        assertThat(matches("""
                pattern p(C) = { Class(C); neg pattern untyped(C) = { attrs(H, C, A); neg pattern typed(A) = { type(R, A, T); } } }""")).containsExactly("animal", "cat");
    }

    @Test
    void anEqualityInACalledPatternLiftsInjectivity() {
        assertThat(matches("""
                pattern p(Up, Down) = { Class(Up); Class(Down); Up = Down }
                                   or { Class(Up); Class.parent(X, C, Up); Class(C); find p(C, Down); Class(Down); }"""))
                .containsExactly("animal animal", "animal cat", "animal lion", "cat cat", "cat lion", "lion lion");
    }

    @ParameterizedTest
    @CsvSource({
        "pattern, , 6",
        "@distinct pattern, , 6",
        "@sharable pattern, , 9",
        "shareable pattern, , 9",
        "shareable pattern, A =/= B;, 6"
    })
    void bothDialectsSetInjectivity(String head, String line, int count) {
        assertThat(matches(head + " p(A, B) = { Class(A); Class(B); " + Objects.toString(line, "") + " }"))
                .hasSize(count);
    }

    @Test
    void aCountIsAParameterLikeAnyOther() {
        assertThat(matches(
                        "pattern has(C, A) = { attrs(R, C, A); } pattern p(C, N) = { Class(C); find has(C, A) # N; }"))
                .containsExactly("animal 0", "cat 1", "lion 1");
    }

    @Test
    void anEntityMayHaveAValueAndContents() {
        assertThat(matches("pattern p(C) = { Class(C) -> \"3\"; }")).containsExactly("animal");
        assertThat(matches("pattern p(N, A) = { entity(N) { Attribute(A); } type(R, N.A, T); }"))
                .containsExactly("notes fur");
    }

    @Test
    void aContainerMayBeAnyTerm() {
        assertThat(matches("pattern p(A) = { entity(A) in ref(\"zoo.\" + \"notes\"); }"))
                .containsExactly("fur", "mane");
    }

    @Test
    void aCheckThatDoesNotApplyIsFalse() {
        assertThat(matches("pattern p(X) = { entity(X); check(toInteger(value(X)) + 1 > 3); }"))
                .containsExactly("animal");
    }

    @Test
    void keywordsAreOnlyKeywordsInTheirPlace() {
        assertThat(
                        matches(
                                "@tool(x = \"y\") pattern relation(R) = { relation(R, A, B); Class(B) in zoo; } pattern find(R) = { find relation(R); } pattern p(R) = { find find(R); }"))
                .containsExactly("up", "up");
    }

    @Test
    void scopesHaveAllTheirForms() {
        assertThat(
                        matches(
                                "pattern p(X) = { scope(X, Ward > _); neg scope(X, Meat); scopes(Diet > Meat); neg scopes(Diet > Open); }"))
                .containsExactly("cat");
    }
}
