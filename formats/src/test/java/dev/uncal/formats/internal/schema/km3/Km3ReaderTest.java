package dev.uncal.formats.internal.schema.km3;

import static dev.uncal.formats.internal.schema.Schemas.feature;
import static dev.uncal.formats.internal.schema.Schemas.km3;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.meta.DataType;
import dev.uncal.formats.internal.schema.meta.MetaPackage;
import dev.uncal.lang.diagnostic.UncalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Km3ReaderTest {
    @Test
    void readsEveryKindOfDeclaration() {
        Metamodel metamodel = km3("""
                -- Two packages, and a third within one.
                package Trees {
                  abstract class Named { attribute "name" : String; operation rename(to : String) : Boolean; }
                  class Tree extends Named, Dated {
                    reference child[*] ordered container : Tree oppositeOf parent;
                    reference parent[0-1] : Tree oppositeOf child;
                    attribute class[2] : Colour;
                  }
                  package Time { class Dated { attribute date[1-*] : Date; } }
                }
                package Types { datatype Date; enumeration Colour { literal red; literal green; } }
                """);

        assertThat(metamodel.packages().map(MetaPackage::name)).containsExactly("Trees", "Time", "Types");
        assertThat(metamodel.classIn("Trees", "Tree").get().features().map(f -> f + " " + f.multiplicity()))
                .containsExactly(
                        "Named.name 1-1", "Dated.date 1-*", "Tree.child 0-*", "Tree.parent 0-1", "Tree.class 2-2");
        assertThat(feature(metamodel, "Tree", "parent").isContainer()).isTrue();
        assertThat(((DataType) feature(metamodel, "Tree", "class").type()).literals())
                .containsExactly("red", "green");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                   | 1:1: expected 'package', but the file ends
            package P { clas A {} }                              | did you mean 'class'?
            package P { class { } }                              | 1:19: expected a name, but found '{'
            package P { class A { attribute a : String~}}        | 1:43: a ';' is missing here
            package P {~\tclass A § }                            | 2:10: expected 'extends' or '{', but found '§'
            package P { class A { attribute a : Strng; } }       | did you mean 'String'?
            package P { class A {} datatype A; }                 | 1:33: A is declared twice
            package P { class A { reference a : A; reference a : A; } } | 1:50: A.a is declared twice
            package P { class A extends B {} class B extends A {} } | B inherits from itself, through A
            package P { class A extends String {} }              | 1:29: String is a data type
            package P { class A { reference a[3-2] : A; } }      | at least 3 values, but at most 2
            package P { class A { reference a[99999999999] : A; } } | 1:35: this bound is too large
            package P { class A { reference a : A oppositeOf b; } } | 1:50: A has no reference b
            package P { class A { reference a : A oppositeOf b; reference b : A oppositeOf b; } } | A.b does not lead back to A.a
            """)
    void locatesMistakes(String text, String message) {
        assertThatThrownBy(() -> km3(text.replace("~", "\r\n")))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining(message);
    }

    @Test
    void boundsNesting() {
        assertThatThrownBy(() -> km3("package P {".repeat(50_000))).hasMessageContaining("nests deeper than the limit");
    }
}
