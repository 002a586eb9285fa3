package dev.uncal.casestudies.typed;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What is typed in a view is what is written: a put gives the bytes that the same edit gives when it is made in the source.
 * The files, the edits and the expected text come from this package alone.
 */
class TypingLawTest {
    /** For each format and query. A longer run is {@code -Dtyped.cases=20000}. */
    private static final int CASES = Integer.getInteger("typed.cases", 400);

    private static final List<TestedSyntax> SYNTAXES = List.of(NestedSyntax.YAML, NestedSyntax.JSON, new TomlSyntax());

    static List<Arguments> jobs() {
        return SYNTAXES.flatMap(syntax -> List.of(Arguments.of(syntax, true), Arguments.of(syntax, false)));
    }

    @ParameterizedTest(name = "{0}, whole: {1}")
    @MethodSource("jobs")
    void aPutGivesWhatEditingTheSourceWouldHave(TestedSyntax syntax, boolean isWhole) {
        Set<String> kinds = new HashSet<>();
        for (int seed = 0; seed < CASES; seed++) {
            TypingTrial trial = new TypingTrial(syntax, isWhole, seed);
            String written = Try.of(trial::put).getOrElseGet(Throwable::toString);
            assertThat(written).as("case %d: %s", seed, trial.story()).isEqualTo(trial.expected());
            kinds.addAll(trial.kinds().asJava());
        }
        assertThat(kinds).contains("Retype", "Rekey", "Reword", "NoteAbove", "NoteBehind", "AddItem", "DropItem");
    }
}
