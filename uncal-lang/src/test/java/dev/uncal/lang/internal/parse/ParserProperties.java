package dev.uncal.lang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.internal.syntax.Shapes;
import io.vavr.collection.List;
import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ParserProperties {
    private static final List<String> TOKENS =
            List.of(("rec ( \\ ( $l , $g ) . if not isInt ( $l ) and ( - $l + 1 ) * 2 < - 3 "
                            + "or bisimilar ( $g , doc ( \"f\" ) ) then { a : & , `b` } U $g @@ \"n\" else let $v = & := ( ) in "
                            + "llet $m = string ( ! ) in cycle ( $v ++ &x := { $m } ) @ & ) ( $db ) (* uncal: on-delete $g *)")
                    .split(" "));

    @Provide
    Arbitrary<String> tokens() {
        return Arbitraries.of(TOKENS.appendAll(List.of("", "\"", "`", "'", "_", "==", "😀", "\0"))
                .toJavaList());
    }

    @Property(seed = "1", tries = 2_000)
    void aDamagedProgramIsReadOrGetsALocatedMessage(
            @ForAll @IntRange(max = 9_999) int place, @ForAll("tokens") String token, @ForAll boolean truncated) {
        int at = place % TOKENS.size();
        String text = (truncated ? TOKENS.take(at).append(token) : TOKENS.update(at, token)).mkString(" ");
        try {
            Expr tree = Shapes.parse(text).body();
            assertThat(Shapes.of(Shapes.parse(Printer.print(tree)).body())).isEqualTo(Shapes.of(tree));
        } catch (UncalException e) {
            assertThat(e.getMessage()).startsWith("test.uncal:1:");
        }
    }

    @Property(seed = "2", tries = 300)
    void everyLabelIsReadBackFromItsSpelling(@ForAll String text, @ForAll BigInteger whole, @ForAll long bits) {
        double real = Double.longBitsToDouble(bits);
        for (Label label : List.of(
                Label.symbol(text),
                Label.text(text),
                new Label.Int(whole),
                Label.of(Double.isFinite(real) ? real : 0))) {
            assertThat(Parsers.label(label.toString())).containsExactly(label);
        }
    }
}
