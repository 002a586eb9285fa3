package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SchemaOptionsTest extends Workspace {
    private static final String ITEMS = """
            {
              Item: {name: {String: "tea"}, price: {Int: 4}},
              Item: {name: {String: "jam"}, price: {Int: 6}}
            }
            """;

    @BeforeEach
    void layOutItems() throws IOException {
        write("s.uncal", ITEMS);
        write("p.unql", "select {Offer: {title: $n}} where {Item: $i} in $db, {name: $n} in $i");
        write("s.km3", "package Shop { class Item { attribute name : String; attribute price : Int; } }");
        write("v.km3", "package Offers { class Offer { attribute title : String; } }");
    }

    @Test
    void validateListsEveryBreach() throws IOException {
        uncal(0, "validate s.uncal --schema s.km3");
        assertThat(out).isEqualTo("valid\n");

        write("s.uncal", ITEMS.replace("4", "4.5").replace("name: {String: \"jam\"}, ", ""));
        uncal(1, "validate s.uncal --schema s.km3");
        assertThat(err)
                .containsSubsequence("s.uncal:2:", "Item.price.Int", "s.uncal:3:", "Item.name requires", "in 2 places");
    }

    @Test
    void validateNeedsAMetamodel() throws IOException {
        uncal(2, "validate s.uncal");
        assertThat(err).contains("--schema");
        write("schema.json", "{}");
        uncal(2, "validate s.uncal --schema schema.json");
        assertThat(err).contains(".ecore or a .km3");
    }

    @Test
    void theSchemaSettlesADeletion() throws IOException {
        write("v.uncal", "{Offer: {title: {String: \"tea\"}}}");
        uncal(1, "put p.unql s.uncal v.uncal");
        uncal(0, "put p.unql s.uncal v.uncal --schema s.km3");
        assertThat(out).isEqualTo("{\n  Item: {name: {String: \"tea\"}, price: {Int: 4}}\n}\n");
    }

    @Test
    void anInsertionIsRefusedForTheValueThatItLacks() throws IOException {
        uncal(0, "get p.unql s.uncal -o v.uncal");
        write("v.uncal", read("v.uncal").replaceFirst("\\{", "{Offer: {title: {String: \"oil\"}}, "));
        uncal(1, "put p.unql s.uncal v.uncal --schema s.km3 --in-place");
        assertThat(err).contains("Item.price requires a value");
        assertThat(read("s.uncal")).isEqualTo(ITEMS);

        write("s.km3", read("s.km3").replace("price", "price[0-1]"));
        uncal(0, "put p.unql s.uncal v.uncal --schema s.km3 --in-place");
        uncal(0, "validate s.uncal --schema s.km3");
        assertThat(read("s.uncal")).contains("Item: {name: {String: \"oil\"}}");
    }

    @Test
    void aViewMustFitItsSchema() throws IOException {
        uncal(1, "get p.unql s.uncal -o v.uncal --view-schema s.km3");
        assertThat(folder.resolve("v.uncal")).doesNotExist();

        uncal(0, "get p.unql s.uncal -o v.uncal --view-schema v.km3");
        write("v.uncal", read("v.uncal").replace("\"jam\"", "7"));
        uncal(1, "put p.unql s.uncal v.uncal --view-schema v.km3");
        assertThat(err).contains("the edited view breaks its schema: Offer.title must be a string");
        uncal(0, "trace p.unql s.uncal --edited v.uncal --view-schema v.km3 -o t");
        assertThat(err).contains("Refused: the edited view breaks its schema").doesNotContain("new-source");
    }

    @Test
    void aModelIsHeldToTheSchemaThatItNames() throws IOException {
        layOutModel();
        uncal(0, "validate m.xmi");
        uncal(0, "convert m.xmi -o copy.xmi");
        uncal(0, "validate copy.xmi --schema s.km3");

        write("v.uncal", "{Item: {name: {String: \"tea\"}}}");
        uncal(1, "put all.uncal m.xmi v.uncal");
        assertThat(err).contains("Item.price requires a value");
    }

    private void layOutModel() throws IOException {
        write("all.uncal", "$db");
        write("m.xmi", """
                <Item xmlns="Shop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    xsi:schemaLocation="Shop s.km3" name="tea" price="4"/>
                """);
    }

    @Test
    void aPlatformAddressLeadsWhereTheUserSays() throws IOException {
        String top =
                "<ecore:EPackage xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:ecore='http://www.eclipse.org/emf/2002/Ecore' ";
        write(
                "types.ecore",
                top
                        + "name='t' nsURI='urn:t'><eClassifiers xsi:type='ecore:EDataType' name='Count' instanceClassName='int'/></ecore:EPackage>");
        write("m.ecore", top + """
        name='m' nsURI='urn:m'><eClassifiers xsi:type='ecore:EClass' name='N'>
        <eStructuralFeatures xsi:type='ecore:EAttribute' name='size' eType='ecore:EDataType platform:/plugin/t/types.ecore#//Count'/>
        </eClassifiers></ecore:EPackage>""");
        write("s.xmi", "<m:N xmlns:m='urn:m'/>");
        uncal(2, "validate s.xmi --schema m.ecore");
        assertThat(err).contains("--map-uri platform:/plugin/t/types.ecore=FILE");
        uncal(2, "validate s.xmi --schema m.ecore --map-uri types.ecore");
        assertThat(err).contains("FROM=TO");
        uncal(0, "validate s.xmi --schema m.ecore --map-uri platform:/plugin/t/types.ecore=types.ecore");
        uncal(0, "convert s.xmi --to uncal --defaults --schema m.ecore --map-uri platform:/plugin/t/=.");
        assertThat(out).contains("size: {Count: {0}}");
    }

    @Test
    void aDecimalKeepsItsDigitsThroughJsonAndYaml() throws IOException {
        write("m.km3", "package m { class N { attribute sum : Double; } }");
        write("p.unql", "select {sum: $s} where {N.sum.Double: $s} in $db");
        for (String view : new String[] {"v.json", "v.yaml"}) {
            write("s.xmi", "<N xmlns='m' sum='1234567890123456.78'/>");
            uncal(0, "get p.unql s.xmi --schema m.km3 -o " + view);
            write(view, read(view).replace("456.78", "456.790"));
            uncal(0, "put p.unql s.xmi --schema m.km3 --in-place " + view);
            assertThat(read("s.xmi")).isEqualTo("<N xmlns='m' sum='1234567890123456.790'/>");
        }
    }

    @Test
    void aStereotypeStopsADeletionAndNoOtherWayIsTakenInstead() throws IOException {
        write("m.km3", "package m { class N { attribute name[0-1] : String; reference n[*] container : N; } }");
        write("p.unql", "select {[]: $s} where {N.n: $n} in $db, {N.name.String: $s} in $n");
        write("s.xmi", """
        <xmi:XMI xmlns:xmi='http://www.omg.org/XMI' xmlns:m='m' xmlns:p='urn:p'>
        <m:N><n xmi:id='a' name='A'/><n name='B'/></m:N><p:Rare base_N='a'/></xmi:XMI>""");
        uncal(0, "get p.unql s.xmi --schema m.km3 -o v.json");
        write("v.json", "[\"B\"]");
        for (String flag : new String[] {"", " --follow-refs"}) {
            uncal(1, "put p.unql s.xmi v.json --schema m.km3 --on-delete $n" + flag);
            assertThat(err).contains("s.xmi:2:", "this p:Rare refers to an object of class N that would be deleted");
        }
    }
}
