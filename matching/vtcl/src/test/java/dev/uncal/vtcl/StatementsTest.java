package dev.uncal.vtcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementsTest extends Zoo {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1 + 2 * 3 - -4                           ; 11
            7 / 2 + " " + 7 % 2 + " " + 7 / 2.0      ; 3 1 3.5
            010 + 0x10 + 1L + 2u                     ; 27
            1e2 + .5                                 ; 100.5
            "a\\t\\101\\"" == "a	A" + "\\""         ; true
            true xor true || !false && 1 < 2 == true ; true
            1 == 1.0 && "1" != 1 && "a" < "b"        ; true
            undef == undef && !(undef < 1)           ; true
            one_to_one < one_to_many && !(one_to_many <= many_to_one) ; true
            toInteger(" 12") + toInteger(1.9) + toDouble("0.5")       ; 13.5
            toBoolean("TRUE") && toString(1) == "1"  ; true
            fqn(ref("zoo.cat")) + ref("no") + name(zoo.cat) + value(zoo.animal) ; zoo.catundefcat3
            source(zoo.cat.up) + " " + target(zoo.cat.up) ; zoo.cat zoo.animal
            getMultiplicity('Class'.parent) == toMultiplicity("many_to_one") ; true
            str.shout("hi")                          ; HI
            false && 1 / 0 == 1                      ; false
            """)
    void termsHaveTheirValues(String term, String expected) {
        assertThat(main("print(" + term + ");")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            let N = 1 in seq { update N = N + 1; if (N > 1) print("big"); else print("small"); }  | big
            try seq { print("a"); fail; print("b"); } else print("c");                            | ac
            parallel { print("a"); skip; } random { print("b"); print("b"); }                     | ab
            forall A below zoo with name(A) < "d" do println(A);                                  | zoo.animal zoo.cat
            choose A with value(A) == "3" do print(A);                                            | zoo.animal
            forall A in zoo.notes, B in zoo.notes with A != B do println(name(A) + name(B));      | furmane manefur
            new(Class(X) in zoo); rename(X, "Dog"); new(attrs(Y, X, zoo.notes.fur)); setTo(Y, zoo.notes.mane); print(source(Y) + " " + target(Y)); | zoo.Dog zoo.notes.mane
            new(entity(X) in zoo); rename(X, "cat"); print(name(X) != "cat" && ref("zoo.cat") != X); | true
            move(zoo.notes, zoo.cat); print(zoo.notes.fur);                                       | zoo.cat.notes.fur
            setFrom(zoo.lion.has, zoo.animal); setValue(zoo.cat, 1 + 1); print(zoo.lion.has + value(zoo.cat)); | zoo.animal.has2
            delete(zoo.notes); delete(zoo.notes); print(zoo.notes.fur + " " + zoo.cat.has);       | undef undef
            delete(zoo.notes, move_content); print(zoo.notes.fur + " " + zoo.cat.has);            | fur zoo.cat.has
            copy(zoo.notes, zoo.cat, X, keep_edges); print(target(ref(fqn(X) + ".fur.is")));      | zoo.text
            copy(zoo.notes, zoo.cat, X, skip_boundary_edges); print(ref(fqn(X) + ".fur") + " " + ref(fqn(X) + ".fur.is")); | zoo.cat.notes.fur undef
            setInverse(zoo.cat.up, zoo.cat.has); setAggregation(zoo.cat.up, true); setMultiplicity(zoo.cat.up, one_to_one); print(inverse(zoo.cat.has) + " " + aggregation(zoo.cat.up) + " " + multiplicity(zoo.cat.up)); | zoo.cat.up true one_to_one
            """)
    void statementsHaveTheirEffects(String statements, String expected) {
        assertThat(main(statements)).isEqualTo(expected);
    }

    @Test
    void linksAndScopesAreCreatedAndDeleted() {
        main("""
                new(instanceOf(zoo.text, UML.Class)); delete(typeOf(UML.Class, zoo.lion)); new(supertypeOf(UML.Class, UML.Attribute));
                new(scopes(Diet > Hay)); new(scope(zoo.cat, Hay)); delete(scope(zoo.cat, Ward > _)); delete(scopes(Meat));""");

        assertThat(matches("pattern p(X) = { Class(X); }")).containsExactly("animal", "cat", "fur", "mane", "text");
        assertThat(model.find("zoo.cat").get().scopes()).containsExactly("Hay");
        assertThat(model.find("zoo.lion").get().scopes()).containsExactly("Closed");
    }

    @Test
    void parametersGoInAndOutAndRulesOverload() {
        assertThat(run("""
                rule f(in A, out B, inout C) = seq { print(B); update A = 0; update B = 5; update C = C + 1; }
                rule f() = { print("!"); }
                rule main() = let A = 1, B = 1, C = 1 in seq { call f(A, B, C); call f(); print("" + A + B + C); }""")).isEqualTo("undef!152");
    }

    @Test
    void aQuantifierRangesOverAFunctionsKeys() {
        assertThat(run("""
                asmfunction legs/1 { ("bird") = 2; (zoo.cat) = 4; }
                rule main() = seq { update legs(zoo.lion) = 0; forall X with (legs(X) > 0) do println(X); }""")).isEqualTo("zoo.cat bird");
    }

    @Test
    void anUndefinedArgumentIsExistentialButADeletedOneIsNot() {
        assertThat(run("""
                pattern has(C, A) = { attrs(R, C, A); }
                rule main() = let A = undef in seq {
                  forall C with find has(C, A) && name(C) != "lion" do println(name(C) + A);
                  update A = zoo.notes.fur; delete(A);
                  forall C with find has(C, A) do println("never");
                }""")).isEqualTo("catundef");
    }

    @Test
    void machinesCallEachOtherAcrossFiles() {
        Machine machine = Machine.load(
                model,
                Limits.DEFAULT,
                new SourceText(
                        "a.vtcl",
                        "import lib; machine a { rule main(in S) = seq { call lib.text.say(S); call text.say(S); call b.end(); } } machine b { rule end() = log(info, 1); }"),
                new SourceText("b.vtcl", "namespace lib; machine text { rule say(in S) = print(S); }"));
        List<String> log = new ArrayList<>();

        assertThat(machine.run(RunOptions.DEFAULT.withArguments(List.of("ho")).withLog(log::add))
                        .get())
                .isEqualTo("hoho");
        assertThat(log).containsExactly("info: 1");
    }

    @Test
    void aSeedDecidesWhatIsDrawn() {
        Machine machine = machine(
                "pattern c(X) = { Class(X); } rule main() = seq { choose X with find c(X) do print(X); random { print(1); print(2); } }");
        IntFunction<String> drawn =
                seed -> machine.run(RunOptions.DEFAULT.withSeed(seed)).get();

        assertThat(IntStream.range(0, 60).mapToObj(drawn).distinct()).hasSize(6);
        assertThat(drawn.apply(7)).isEqualTo(drawn.apply(7));
    }

    @Test
    void aFailureNamesItsCallersAndChangesNothing() {
        String before = text();

        assertThat(run("rule f() = seq { delete(zoo); fail; }\nrule main() = call f();"))
                .contains(
                        "m.vtcl:2:31: the run fails",
                        "m.vtcl:3:15: note: in the rule f, called here",
                        "in the rule main");
        assertThat(text()).isEqualTo(before);
    }

    @Test
    void endlessRunsMeetALimit() {
        assertThatThrownBy(() -> machine("rule main() = iterate skip;").run(RunOptions.DEFAULT.withMaxSteps(100)))
                .hasMessageContainingAll("--max-steps", "in the rule main");
        assertThatThrownBy(() -> run("rule main() = call main();")).hasMessageContaining("more than 50000 deep");
    }
}
