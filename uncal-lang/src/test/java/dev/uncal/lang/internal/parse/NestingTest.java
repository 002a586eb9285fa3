package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.syntax.Shapes.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.internal.syntax.Program;
import dev.uncal.lang.internal.typing.MarkerInference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestingTest {
    private static final int LIMIT = Limits.DEFAULT.maxDepth();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''    | '{a: '                      | {}     | }           | ''
        ''    | '{b, a: '                   | 1      | }           | ''
        ''    | (                           | {a}    | )           | ''
        ''    | cycle(                      | &      | )           | ''
        ''    | '& := '                     | {}     | ''          | ''
        ''    | '& @ '                      | {}     | ''          | ''
        ''    | '& @ ('                     | {}     | )           | ''
        ''    | '$db U ('                   | {}     | )           | ''
        ''    | 'let $v = {} in '           | $v     | ''          | ''
        ''    | 'if a = b then {c} else '   | {d}    | ''          | ''
        ''    | 'rec(\\($l, $g). {$l})('    | $db    | )           | ''
        'if ' | (                           | a = b  | )           | ' then a else b'
        'if ' | (                           | a      | )           | ' = b then a else b'
        'if ' | 'not '                      | true   | ''          | ' then a else b'
        'if ' | 'true and '                 | true   | ''          | ' then a else b'
        {     | '1 + '                      | 1      | ''          | }
        """)
    void theLimitIsReachedButNotPassed(String start, String open, String core, String close, String end) {
        Function<Integer, String> nested = depth -> start + open.repeat(depth) + core + close.repeat(depth) + end;

        Program typed = MarkerInference.check(parse(nested.apply(LIMIT))).program();
        String printed = Printer.print(typed);
        assertThat(Printer.print(parse(printed))).isEqualTo(printed);
        assertOverLimit(nested.apply(LIMIT + 1));
        assertOverLimit(nested.apply(20 * LIMIT));
    }

    @Test
    void chainsInsideChainsAddUp() {
        String chain = " @ &".repeat(LIMIT / 2 + 1);
        assertOverLimit("(&" + chain + ")" + chain);
    }

    @Test
    void aRaisedLimitIsHonoured() {
        int depth = 20 * LIMIT;
        SourceText text = new SourceText("deep", "{a: ".repeat(depth) + "&y" + "}".repeat(depth));
        Program program = Parsers.uncal(text, Limits.DEFAULT.withMaxDepth(depth));
        assertThat(MarkerInference.check(program).type()).hasToString("({&}, {&y})");
    }

    @Test
    void widthIsNotDepth() {
        int nodes = 20_000;
        String text = IntStream.range(0, nodes)
                .mapToObj(node -> "&n" + node + " := {next: &n" + (node + 1) + ", id: " + node + "}")
                .collect(Collectors.joining(",\n", "&n0 @ cycle(", ")"));
        assertThat(MarkerInference.check(parse(text)).type()).hasToString("({&}, {&n" + nodes + "})");
    }

    private static void assertOverLimit(String text) {
        UncalException refusal = catchThrowableOfType(UncalException.class, () -> parse(text));
        assertThat(refusal).hasMessageContaining("--max-depth");
        assertThat(refusal.kind()).isEqualTo(UncalException.Kind.LIMIT);
    }
}
