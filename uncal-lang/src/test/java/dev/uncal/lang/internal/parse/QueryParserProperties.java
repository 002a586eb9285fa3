package dev.uncal.lang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.Shapes;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class QueryParserProperties {
    private static final List<String> WORDS = List.of("""
        letrec sfun f ( { a . ! b * : $g } ) = f ( $g ) | f { $l : 1.5 } = doc ( "d" ) and sfun g ( _ : $g ) = { $l + 1 }
        in let $x = ( replace ( a | 1.2 ) + -> $g by { } in $db ) U ( extend a ? -> $g with - 1 in $x ) in
        select distinct if isempty ( delete a -> $g in $x ) then a else b
        where { a : $a , b } in $x , 3 in $a , $a > 1 and not contains ( $a , "x" ) or bisimilar ( $a , $x ) , $a = 2
        """.strip().split("\\s+"));

    @Property(tries = 5000, seed = "3")
    void aDamagedQueryParsesOrGetsALocatedMessage(
            @ForAll @Size(2) List<@IntRange(max = 999) Integer> picks, @ForAll boolean insert) {
        List<String> words = new ArrayList<>(WORDS);
        int at = picks.get(0) % words.size();
        if (!insert) {
            words.remove(at);
        }
        words.add(at, WORDS.get(picks.get(1) % WORDS.size()));
        String text = String.join(" ", words);
        try {
            assertThat(Shapes.parseQuery(text).body().span().text()).isNotBlank();
        } catch (UncalException error) {
            assertThat(error.diagnostic().render(false)).as(text).startsWith("test.unql:1:");
        }
    }
}
