package dev.uncal.vtcl;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest extends Zoo {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rule main() = print(X);                                       | 2:21: the variable X is not defined
            rule main() = update X = 1;                                   | 2:22: the variable X is not defined
            rule main() = update f(1) = 1;                                | there is no function f
            rule main() = let X = 1 in let X = 2 in skip;                 | 2:32: the variable X is defined already
            rule f(out A) = skip; rule main() = call f(1);                | the argument for the output A must be a variable
            rule f(in A) = skip; rule main() = call f();                  | the rule f takes 1 arguments, not 0
            rule main() = skip; rule main() = fail;                       | the member main is defined twice
            asmfunction f/1 { (1, 2) = 3; }                               | the function f takes 1 arguments, not 2
            rule main() = print(toIntger("1"));                           | did you mean toInteger?
            rule main() = prnt(1);                                        | did you mean print?
            rule main() = seq { skip skip; }                              | a ';' is missing
            rule main() = print("a);                                      | this string does not end
            rule main() = print("\\q");                                   | there is no escape
            rule main() = print(09);                                      | no integer
            rule main() = log(inf, 1);                                    | did you mean info?
            rule main() = print("a" && true);                             | true or false is needed here, not the string "a"
            rule main() = print(1 / 0);                                   | 2:21: division by zero
            rule main() = print(toInteger("x"));                          | toInteger does not apply to the string "x"
            rule main() = print(str.shout());                             | the native function str.shout failed
            rule main() = move(zoo, zoo.cat);                             | zoo would lie inside itself
            rule main() = new(instanceOf(zoo.cat, zoo.cat.up));           | an entity cannot be an instance of the relation
            rule main() = new(scopes(Open > Ward));                       | it would contain itself
            rule main() = new(scope(zoo.cat, Ward > _));                  | does not say which scope
            rule main() = print(zoo.cot);                                 | did you mean zoo.cat?
            /* rule main() = skip;                                        | this comment is never closed
            rul main() = skip;                                            | did you mean rule?
            pattern p(X) = { Clas(X); }                                   | did you mean Class?
            pattern p(X) = { Class.atrs(X, A, B); }                       | did you mean Class.attrs?
            pattern p(X) = { Class.attrs(X); }                            | is a type of relations
            pattern p(X) = { attrs(X, A, B) in zoo; }                     | a relation has no container
            pattern p(X) = { Class(X); attrs(R, A, B); instanceOf(X, R); } | both must be entities, or both relations
            pattern p(X) = { Class(X); check(name(Y) == ""); }            | the variable Y is not defined
            pattern p(X, X) = { Class(X); }                               | the variable X is defined already
            pattern p(x) = { Class(x); }                                  | starts with a capital
            pattern p(X) = { Class(X); neg find q(X); } pattern q(X) = { find p(X); } | negates itself, by way of q
            pattern p(X) = { scope(X, Ward > ... > ...); }                | 2:27: a dashed scope cannot follow another
            pattern p(X) = { scope(X, Opn); }                             | did you mean Open?
            pattern p(X) = { scopes(Ward > _); }                          | must be named
            pattern p(X) = { new Class(X); } pattern q(X) = { Class(X); neg find p(X); } | only the condition of a GT rule
            pattern p(X) = { Class(X); } rule main() = call p(1);         | p is a pattern
            gtrule r() = { precondition pattern a(X) = { Class(X); attrs(R, X, A); } action { print(A); } } | the variable A is not defined
            gtrule r() = { precondition pattern a(X) = { Class(X); } postcondition pattern b(X) = { attrs(R, X, A); } } | neither matches nor creates A
            gtrule r() = { precondition pattern a(X) = { Class(X); } postcondition pattern b(X) = { Class(X); neg pattern n(X) = { Primitive(X); } } } | a rule cannot make this hold
            pattern p(X) = { neg scope(X, _); } rule main() = choose X with find p(X) do skip; | nothing binds the parameter X
            pattern p(X) = { scope(X, Open); scope(X, Closed); } rule main() = choose X with find p(X) do skip; | lie in the one tree Ward
            """)
    void aMistakeGetsItsPlaceAndItsWords(String members, String expected) {
        assertThatThrownBy(() -> run(members))
                .isInstanceOf(UncalException.class)
                .hasMessageStartingWith("m.vtcl:")
                .hasMessageContaining(expected);
    }

    @Test
    void deepNestingMeetsTheLimit() {
        assertThatThrownBy(() -> main("print(" + "1 + ".repeat(2000) + "1);")).hasMessageContaining("--max-depth");
        assertThatThrownBy(() -> main("iterate ".repeat(2000) + "fail;")).hasMessageContaining("--max-depth");
    }

    @Test
    void placesAreRightAfterTabsAndCarriageReturns() {
        assertThatThrownBy(() -> run("\r\n\trule main() =\r\n\t\tprint(X);")).hasMessageStartingWith("m.vtcl:4:9:");
    }
}
