package dev.uncal.formats.internal.xmi;

import static dev.uncal.formats.internal.xmi.Shops.shop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmiReaderTest {
    private static void assertHolds(Source file, String uncal) {
        assertThat(Bisimulation.difference(file.graph(), Shops.graph(uncal))).isEmpty();
    }

    private static ReadSettings withFile(ReadSettings settings, String name, byte[] bytes) {
        return settings.withFiles((from, reference, place) -> {
            assertThat(reference).isEqualTo(name);
            return new LinkedFiles.Linked(name, bytes);
        });
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void readsValuesInEveryForm() {
        assertHolds(Shops.read(shop("""
                <xmi:Extension extender="tool"><anything/></xmi:Extension>
                <customer name="A&#10;&lt;
                b" tag="x  y"><note xsi:nil="true"/><partner xsi:nil="true"/></customer>
                <customer><name>B<!-- c --><![CDATA[<o>]]></name><tag>x y</tag></customer>
                <item xmi:type="s:Toy" price="1.50" safe="true"/>
                <item xsi:type="s:Book" price="2"/>
                """)), """
                {Shop: {
                  customer: {Customer: {name: {String: "A\\n<   b"}, tag: {String: "x"}, tag: {String: "y"}, note: {String: {null}}}},
                  customer: {Customer: {name: {String: "B<o>"}, tag: {String: "x y"}}},
                  item: {Toy: {price: {Double: 1.5}, safe: {Boolean: true}}},
                  item: {Book: {price: {Double: 2}}}}}
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item='b1'/>",
                "item='i1'/>",
                "item='//@item.0'/>",
                "item='#/0/@item.0'/>",
                "item=\"//@item[code='b1']\"/>",
                "item='s:Book shop.xmi#b1'/>",
                "><item href='#b1'/></order>",
                "><item xmi:idref='i1'/></order>"
            })
    void resolvesReferencesAndAddsOpposites(String rest) {
        assertHolds(
                Shops.read(shop("<customer><order state='sent' " + rest
                        + "</customer><item xsi:type='s:Book' xmi:id='i1' code='b1'/>")),
                """
                {Shop: {customer: {Customer: &c}, item: {Book: &b}}} @ cycle((
                  &c := {order: {Order: &o}},
                  &o := {state: {State: "sent"}, order_of: {Customer: &c}, item: {Book: &b}},
                  &b := {code: {String: "b1"}, orders: {Order: &o}}))
                """);
    }

    @Test
    void readsSeveralRootsOrNone() {
        assertHolds(
                Shops.read("<xmi:XMI " + Shops.NAMESPACES + "><s:Shop best='/1'/><s:Order no='7'/></xmi:XMI>"),
                "{Shop: {best: {Order: {no: {Int: 7}}}}, Order: {no: {Int: 7}}}");
        assertHolds(Shops.read("<xmi:XMI " + Shops.NAMESPACES + "/>"), "{}");
    }

    @Test
    void anHrefIsAValidProxyUnlessItIsFollowed() {
        String text = shop("<best href='my%20orders.xmi#/'/>");
        XmiDocument file = Shops.read(text);
        assertHolds(file, "{Shop: {best: {Order: {href: \"my%20orders.xmi#/\"}}}}");
        assertThat(Shops.METAMODEL.check(file).breaches()).isEmpty();

        ReadSettings following = withFile(
                Shops.SETTINGS.withFollowedRefs(true), "my orders.xmi", bytes("<Order xmlns='urn:shop' no='7'/>"));
        StoredGraph whole = new XmiFormat().read("shop.xmi", bytes(text), following);
        assertHolds(whole, "{Shop: {best: {Order: {no: {Int: 7}}}}}");
        assertHolds(
                new Editor(whole).insert("Shop", "{name: {String: \"n\"}}").patch(),
                "{Shop: {name: {String: \"n\"}, best: {Order: {no: {Int: 7}}}}}");
        assertThat(new Editor(whole)
                        .delete("Shop.best.Order.no")
                        .objection()
                        .get()
                        .toString())
                .startsWith("my orders.xmi:1:")
                .contains("another file");
    }

    @Test
    void usesOnlyALocalSchemaLocation() {
        String text = "<s:Toy " + Shops.NAMESPACES + " xsi:schemaLocation='urn:shop shop.ecore'/>";
        ReadSettings settings = withFile(ReadSettings.DEFAULT, "shop.ecore", Shops.ECORE);

        assertHolds(XmiDocument.read("toy.xmi", bytes(text), settings), "{Toy: {}}");
        assertThatThrownBy(
                        () -> XmiDocument.read("toy.xmi", bytes(text.replace(" shop.", " platform:/shop.")), settings))
                .hasMessageContaining("--schema");
    }

    @Test
    void leavesBreachesToValidation() {
        XmiDocument file =
                Shops.read(shop("<customer age='3'>\n<order no='x'/>\n</customer>\n<item xsi:type='s:Car'/>"));

        assertThat(Shops.METAMODEL
                        .check(file)
                        .breaches()
                        .map(breach -> breach.span().get().line()))
                .containsExactly(2, 3, 5);
    }

    @Test
    void skipsADocumentTypeAndExpandsNoEntity() {
        String type = "<!DOCTYPE Shop SYSTEM 'absent.dtd' [<!ENTITY e SYSTEM 'absent>.txt'> <!-- ' -->]>\n";

        assertHolds(Shops.read(type + shop("")), "{Shop: {}}");
        assertThatThrownBy(() -> Shops.read(type + shop("<name>&e;</name>")))
                .hasMessageStartingWith("shop.xmi:3:9:")
                .hasMessageContaining("predefined entities");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <customer>                    | 3:1  | expected </customer>
            <customer name=Ann/>          | 2:18 | expected a value in quotes
            <customer name='Ann/>         | 2:18 | this value is not closed
            <customer name='a' name='b'/> | 2:22 | this attribute twice
            <customer name='a'note='b'/>  | 2:21 | expected '>'
            <customer name='a & b'/>      | 2:21 | must be written
            <customer name='&#1;'/>       | 2:19 | no character
            <customer x:id='a'/>          | 2:13 | is not declared
            <!-- open                     | 2:3  | never closed
            </s:Shop><s:Shop>             | 2:12 | only one top element
            """)
    void locatesAFault(String content, String place, String message) {
        assertThatThrownBy(() -> Shops.read(shop(content)))
                .isInstanceOf(UncalException.class)
                .hasMessageStartingWith("shop.xmi:" + place + ":")
                .hasMessageContaining(message);
    }

    @Test
    void deepNestingIsALimitAndNeedsNoStack() {
        int depth = 20_000;
        byte[] deep = bytes(shop("<branch>".repeat(depth) + "</branch>".repeat(depth)));
        ReadSettings roomy = Shops.SETTINGS.withLimits(Limits.DEFAULT.withMaxDepth(depth + 1));

        assertThatThrownBy(() -> XmiDocument.read("deep.xmi", deep, Shops.SETTINGS))
                .hasMessageContaining("--max-depth");
        assertHolds(
                new Editor(XmiDocument.read("deep.xmi", deep, roomy))
                        .delete("Shop.branch")
                        .patch(),
                "{Shop: {}}");
    }
}
