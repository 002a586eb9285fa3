package dev.uncal.vtcl.internal.vtml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VtmlTest {
    private static final String MAP = """
            scopes(Land > Coast);
            entity(meta) {
              entity(Place);
              entity(City);
              supertypeOf(Place, City);
              relation(road, Place, Place);
              multiplicity(Place.road, one_to_many);
              isAggregation(Place.road, true);
              inverse(Place.road, Place.road);
            }
            entity(map) {
              meta.City(a) -> "9\\n";
              scope(a, Coast);
              meta.Place('New York');
              meta.Place.road(r, a, 'New York');
            }
            """;

    @Test
    void whatIsWrittenReadsLikeWhatPeopleWrite() {
        assertThat(Models.write(Models.read(MAP))).isEqualTo(MAP);
    }

    @Test
    void otherSpellingsAndForwardReferencesAcrossFilesGiveTheSameModel() {
        ModelStore store = Models.read("""
                namespace map; import meta; import vpm;\r
                scope(a, Coast); road(a.r, a, 'New York'); // before its ends\r
                entity(a) -> "\\71\\u000a"; typeOf(City, a); /* * / **/ 'Place'('New York') {};
                """, """
                vpm.entity(meta) {
                  multiplicity(road, one-to-many); isAggregation(road, true); inverse(road, meta.Place.road);
                  vpm.entity.relation(road, Place, Place); superTypeOf(Place, City); subtypeOf(City, Place);
                  entity(Place); entity(City)
                }
                entity(map); scopes(Land > Coast);
                """);
        assertThat(Models.facts(store)).isEqualTo(Models.facts(Models.read(MAP)));
    }

    @Test
    void relationsMayStartAndEndAtRelationsThatComeLater() {
        ModelStore store = Models.read("relation(t, s, t); relation(s, r, t); relation(r, a, s); entity(a);");
        assertThat(Models.write(store))
                .isEqualTo(
                        "entity(a);\nrelation(r, a, a.r.s);\nrelation(s, a.r, a.r.s.t);\nrelation(t, a.r.s, a.r.s.t);\n");
    }

    @Test
    void keywordsAreNamesWhereNoKeywordFits() {
        String text = "entity(scope);\nentity(entity);\nentity(import);\nscope(relation);\n'entity'(a);\nimport(b);\n";
        assertThat(Models.write(Models.read(text))).isEqualTo(text);
    }

    @Test
    void anyModelReadsBackAsItself() {
        for (int seed = 0; seed < 1500; seed++) {
            ModelStore store = Models.random(seed);
            String text = Models.write(store);
            assertThat(Models.facts(Models.read(text))).as(text).isEqualTo(Models.facts(store));
        }
    }

    @Test
    void damagedTextIsReadOrGetsALocatedError() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            int at = random.nextInt(MAP.length() - 8);
            String text = MAP.substring(0, at)
                    + MAP.charAt(random.nextInt(MAP.length()))
                    + MAP.substring(at + random.nextInt(8));
            ModelStore store = new ModelStore();
            try {
                Models.read(store, text);
            } catch (UncalException error) {
                assertThat(error.getMessage()).as(text).contains("m0.vtml:").doesNotContain("Encountered");
                assertThat(Models.facts(store)).isEmpty();
            }
        }
    }

    @Test
    void aFailureLeavesEarlierContentAsItWas() {
        ModelStore store = Models.read(MAP);
        assertThatThrownBy(() -> Models.read(store, "scopes(Coast > Bay); meta.City(b); typeOf(b, map.a); x(y);"))
                .isInstanceOf(UncalException.class);
        assertThat(Models.write(store)).isEqualTo(MAP);
    }

    @Test
    void nestingHasALimit() {
        assertThat(Models.read("entity(a){".repeat(1000) + "}".repeat(1000)).count(Kind.ENTITY))
                .isEqualTo(1000);
        assertThatThrownBy(() -> Models.read("entity(a){".repeat(1001))).hasMessageContaining("--max-depth");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            entity(a) entity(b);                      | 9  | expected ; after this            | ends with ;
            entity(a b);                              | 10 | expected , or ), but found a name | ``
            entity(a-b);                              | 9  | but found -                      | single quotes
            entity(a) -> 4;                           | 14 | expected a value                 | is a string
            entity(a) -> "x;                          | 14 | not closed                       | line break
            entity(a) -> "\\q";                       | 15 | no escape                        | backslash
            entity(a) {                               | 11 | never closed                     | ``
            }                                         | 1  | closes nothing                   | ``
            /* a                                      | 1  | never closed                     | */
            entity(                                   | 8  | the end of the file              | ``
            entity('');                               | 8  | cannot be empty                  | ``
            entiy(a);                                 | 1  | no element entiy                 | did you mean entity?
            supertypeof(a, b);                        | 1  | cannot take 2 names              | did you mean supertypeOf?
            entity(m) { entity(City); } m.Citty(a);   | 31 | m has no element Citty           | did you mean City?
            entity(m) { entity(City); } City(a);      | 29 | no element City                  | did you mean m.City?
            entity(a); entity(a);                     | 19 | already an element a             | declared here
            entity(a); import a;                      | 12 | too late                         | starts with
            import b;                                 | 8  | no element b                     | declare it
            entity(a); a(r, a, a);                    | 12 | cannot be an instance            | ``
            entity(a); supertypeOf(a, a);             | 12 | inherit from itself              | ``
            relation(r, r, r);                        | 13 | no element r                     | declare it
            relation(r, a, a) -> "v";                 | 1  | only an entity has a value       | ;
            scopes(A > B); entity(a); scope(a, C);    | 27 | no scope C                       | scopes(C)
            scopes(A > B); scopes(C > B);             | 16 | B cannot lie in C                | one parent
            entity(a); entity(b); relation(r, a, b); relation(r, b, a); inverse(r, r); | 69 | could be a.r or b.r | you mean
            import a; import b; entity(a) { entity(T); } entity(b) { entity(T); } T(x); | 71 | could be a.T or b.T | you mean
            """)
    void aMistakeIsMarkedAndExplained(String text, int column, String message, String advice) {
        UncalException error = catchThrowableOfType(UncalException.class, () -> Models.read(text));
        assertThat(error.diagnostic().message()).contains(message);
        assertThat(error.diagnostic().span().get().column()).isEqualTo(column);
        assertThat(error.getMessage()).contains(advice);
    }
}
