package dev.uncal.formats.internal.schema.ecore;

import static dev.uncal.formats.internal.schema.Schemas.bytes;
import static dev.uncal.formats.internal.schema.Schemas.ePackage;
import static dev.uncal.formats.internal.schema.Schemas.ecore;
import static dev.uncal.formats.internal.schema.Schemas.feature;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.Metamodels;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ReadSettings;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EcoreReaderTest {
    @Test
    void readsSubpackagesGenericsAndEnumerations() {
        Metamodel metamodel = ecore("""
                <eClassifiers xsi:type='ecore:EClass' name='Box' interface='true'>
                  <eTypeParameters name='T'><eBounds eClassifier='#//parts/Part'/></eTypeParameters>
                  <eStructuralFeatures xsi:type='ecore:EReference' name='content' upperBound='-1' containment='true'
                      eOpposite='#//parts/Part/box'>
                    <eGenericType eTypeParameter='#//Box/T'/>
                  </eStructuralFeatures>
                </eClassifiers>
                <eClassifiers xsi:type='ecore:EClass' name='Crate'>
                  <eGenericSuperTypes eClassifier='#//Box'><eTypeArguments eClassifier='#//parts/Part'/></eGenericSuperTypes>
                </eClassifiers>
                <eClassifiers xsi:type='ecore:EEnum' name='Size'>
                  <eLiterals name='SMALL' literal='s'/><eLiterals name='LARGE' value='1'/>
                </eClassifiers>
                <eSubpackages name='parts' nsURI='urn:parts' nsPrefix='parts'>
                  <eClassifiers xsi:type='ecore:EClass' name='Part'>
                    <eStructuralFeatures xsi:type='ecore:EReference' name='box' eType='#//Box' eOpposite='#//Box/content'/>
                    <eStructuralFeatures xsi:type='ecore:EAttribute' name='code' iD='true' eType='ECORE/EString'/>
                    <eStructuralFeatures xsi:type='ecore:EAttribute' name='count' eType='ECORE/EInt'/>
                    <eStructuralFeatures xsi:type='ecore:EAttribute' name='spare' eType='ECORE/EIntegerObject'/>
                    <eStructuralFeatures xsi:type='ecore:EAttribute' name='size' eType='#//Size'/>
                  </eClassifiers>
                </eSubpackages>
                """, LinkedFiles.NONE);

        MetaClass part = metamodel.classIn("urn:parts", "Part").get();
        assertThat(metamodel.classes().filter(MetaClass::isAbstract).map(MetaClass::name))
                .containsExactly("Box");
        assertThat(feature(metamodel, "Crate", "content").type()).isSameAs(part);
        assertThat(feature(metamodel, "Part", "box").isContainer()).isTrue();
        assertThat(part.idAttribute().get().name()).isEqualTo("code");
        assertThat(part.features()
                        .map(f -> f.type().name() + "=" + f.defaultValue().getOrElse("")))
                .containsExactly("Box=", "String=", "Int=0", "Int=", "Size=s");
    }

    @Test
    void followsFilesThatReferToEachOther() {
        String first = "<eClassifiers xsi:type='ecore:EClass' name='A' eSuperTypes='my%20base.ecore#//Base'/>";
        Map<String, String> texts = HashMap.of("m.ecore", ePackage("m", first), "my base.ecore", ePackage("base", """
                <eClassifiers xsi:type='ecore:EClass' name='Base'>
                  <eStructuralFeatures xsi:type='ecore:EReference' name='a' eType='ecore:EClass m.ecore#//A'/>
                </eClassifiers>
                """));

        Metamodel metamodel = ecore(
                first,
                (from, name, place) ->
                        new LinkedFiles.Linked(name, bytes(texts.get(name).get())));

        assertThat(metamodel.classes()).hasSize(2);
        assertThat(feature(metamodel, "A", "a").type())
                .isSameAs(metamodel.classes().head());
    }

    @Test
    void knowsEcoreItself() {
        assertThat(feature(Metamodels.ecore(), "EPackage", "eClassifiers").isContainment())
                .isTrue();
        assertThat(feature(Metamodels.ecore(), "EReference", "name").type().name())
                .isEqualTo("String");
    }

    @Test
    void obeysTheDeclaredEncoding() {
        String text = "<?xml version='1.0' encoding='ISO-8859-1'?>" + ePackage("café", "");
        Metamodel metamodel =
                Metamodels.read("M.ECORE", text.getBytes(StandardCharsets.ISO_8859_1), ReadSettings.DEFAULT);
        assertThat(metamodel.packages().head().name()).isEqualTo("café");
    }

    @Test
    void readsNoExternalEntityOrDtd(@TempDir Path folder) throws IOException {
        Path entity =
                Files.writeString(folder.resolve("more.xml"), "<eClassifiers xsi:type='ecore:EClass' name='Leak'/>");
        Path dtd = Files.writeString(folder.resolve("broken.dtd"), "not a DTD");
        String text = "<!DOCTYPE x SYSTEM '" + dtd.toUri() + "' [<!ENTITY more SYSTEM '" + entity.toUri() + "'>]>"
                + ePackage("m", "&more;");

        assertThatThrownBy(() -> Metamodels.read("m.ecore", bytes(text), ReadSettings.DEFAULT))
                .hasMessageContaining("predefined entities");
        assertThat(Metamodels.read("m.ecore", bytes(text.replace("&more;", "")), ReadSettings.DEFAULT)
                        .classes())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <eClassifiers name='A>                                   | this is not well-formed XML
            <eClasifiers/>                                           | 2:1: Ecore has no feature eClasifiers here
            <eClassifiers xsi:type='ecore:EClas'/>                   | 2:1: Ecore has no class EClas
            <eClassifiers xmlns:o='urn:o' xsi:type='o:T'/>           | 2:1: urn:o is not Ecore's namespace
            <eClassifiers xsi:type='ecore:EClass'/>                  | 2:1: this EClass has no name
            <CLASS eSuperTypes='#//B'/>                              | 2:1: there is nothing at
            <CLASS eSuperTypes='#//A'/>                              | 2:1: A inherits from itself
            <CLASS eSuperTypes='b.ecore#//B'/>                       | 2:1: cannot read b.ecore from here
            <CLASS eSuperTypes='platform:/resource/b.ecore#//B'/>    | 2:1: platform:/resource/b.ecore is not a local file
            <CLASS><FEATURE/></eClassifiers>                         | A.f has no type
            <CLASS><FEATURE eType='ECORE/EStrin'/></eClassifiers>    | there is no EClassifier at
            <CLASS><FEATURE lowerBound='few'/></eClassifiers>        | lowerBound cannot be 'few'
            """)
    void locatesMistakes(String classifiers, String message) {
        String text = classifiers
                .replace("CLASS", "eClassifiers xsi:type='ecore:EClass' name='A'")
                .replace("FEATURE", "eStructuralFeatures xsi:type='ecore:EAttribute' name='f'");
        assertThatThrownBy(() -> ecore(text, LinkedFiles.NONE))
                .isInstanceOf(UncalException.class)
                .hasMessageStartingWith("m.ecore:2:")
                .hasMessageContaining(message);
    }
}
