package dev.uncal.formats.internal.xmi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.schema.Metamodels;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.xmi.view.XmiWriter;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class XmiWriterTest {
    private static final Emf EMF = Emf.forShops();
    private static final WriteSettings SETTINGS =
            new WriteSettings(Presentation.PLAIN, Option.some(Shops.METAMODEL), Limits.DEFAULT);

    /** The text without its first line and its declarations. */
    private static String write(String view) {
        String text = XmiWriter.write(Shops.graph(view), SETTINGS);
        EMF.assertReadsAlike(Shops.read(text));
        return text.substring(text.indexOf('\n') + 1).replaceAll(" (xmlns:\\w+|xmi:version)=\"[^\"]*\"", "");
    }

    @Test
    void aReferenceToACopyGoesToTheContainedObject() {
        assertThat(write("""
                {Shop: {name: {String: "a"}, name: {String: "a"},
                        best: {Order: {no: {Int: 2}}},
                        customer: {Customer: {order: {Order: {no: {Int: 1}}, Order: {no: {Int: 2}}}}}}}
                """)).isEqualTo("""
                <s:Shop name="a" best="//@customer.0/@order.1">
                  <customer>
                    <order no="1"/>
                    <order no="2"/>
                  </customer>
                </s:Shop>
                """);
    }

    @Test
    void aSharedNodeBecomesAnObjectInEachContainer() {
        assertThat(write("""
                {Shop: {branch: {Shop: {name: {String: "a"}, best: &o, customer: &c}},
                        branch: {Shop: {name: {String: "b"}, best: &o, customer: &c}}}}
                @ cycle((&c := {Customer: {order: &o}}, &o := {Order: {}}))
                """))
                .contains(
                        "name=\"a\" best=\"//@branch.0/@customer.0/@order.0\"",
                        "name=\"b\" best=\"//@branch.1/@customer.0/@order.0\"");
    }

    @Test
    void addedRootsAndOppositesAreHiddenAgain() {
        String view = "{Customer: {name: {String: \"Ann\"}, likes: {Toy: {}}}}";
        assertThat(write(view)).isEqualTo("""
                <xmi:XMI>
                  <s:Customer name="Ann" likes="/1"/>
                  <s:Toy fans="/0"/>
                </xmi:XMI>
                """);

        XmiDocument edited =
                Shops.read(XmiWriter.write(Shops.graph(view), SETTINGS).replace("Ann", "Bo"));
        Source asView = new XmiFormat().asView(edited, Shops.graph(view));
        assertThat(Bisimulation.difference(asView.graph(), Shops.graph(view.replace("Ann", "Bo"))))
                .isEmpty();
        assertThat(asView.placeOf(Shops.edge(asView, "Customer.name.String.*"))
                        .get()
                        .text())
                .isEqualTo("Bo");
    }

    @Test
    void writesEcoreWithoutBeingToldItsSchema() {
        Graph ecore = XmiDocument.read("shop.ecore", Shops.ECORE, ReadSettings.DEFAULT)
                .graph();
        String text = XmiWriter.write(ecore, WriteSettings.DEFAULT);

        assertThat(text).contains("eOpposite=\"#//Order/order_of\"");
        assertThat(Metamodels.read("copy.ecore", text.getBytes(StandardCharsets.UTF_8), ReadSettings.DEFAULT)
                        .classes()
                        .flatMap(MetaClass::features)
                        .map(feature -> feature + ": " + feature.type().name()))
                .isEqualTo(Shops.METAMODEL
                        .classes()
                        .flatMap(MetaClass::features)
                        .map(feature -> feature + ": " + feature.type().name()));
    }

    @Test
    void saysWhereAViewIsNoModel() {
        assertThatThrownBy(() -> write("{Shop: {customer: {Customer: {name: \"Ann\"}}}}"))
                .hasMessageContaining("at Shop.customer.Customer, Customer.name is of type String, not \"Ann\"");
        assertThatThrownBy(() -> write("&s @ cycle(&s := {Shop: {branch: &s}})"))
                .hasMessageContaining("contains itself");
        assertThatThrownBy(() -> write("{Order: {order_of: {Customer: {}}}}")).hasMessageContaining("differs at");
        assertThatThrownBy(() -> XmiWriter.write(Shops.graph("{Shop: {}}"), WriteSettings.DEFAULT))
                .hasMessageContaining("--view-schema");
    }
}
