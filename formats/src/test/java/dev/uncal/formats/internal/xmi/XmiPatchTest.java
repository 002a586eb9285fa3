package dev.uncal.formats.internal.xmi;

import static dev.uncal.formats.internal.xmi.Shops.shop;
import static dev.uncal.lang.edit.Edit.Insert.FIRST;
import static dev.uncal.lang.edit.Edit.Insert.LAST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.xmi.read.Markup;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class XmiPatchTest {
    private static final Emf EMF = Emf.forShops();
    private static final String ANN = "Shop.customer.Customer";
    private static final String BO = "Shop.customer#1.Customer";
    private static final String SAMPLE = """
            <customer name="Ann" likes="b1">
              <!-- urgent -->
              <order no="1" item="b1"/>
              <order no="2"/>
            </customer>
            <customer name='Bo' />
            <item xsi:type="s:Book" code="b1" fans="//@customer.0" orders="//@customer.0/@order.0"/>
            """;

    private static Editor edit(String content) {
        return new Editor(Shops.read(shop(content)));
    }

    private static void assertGives(Editor editor, String content) {
        StoredGraph patched = editor.patch();
        assertThat(patched.text().text()).isEqualTo(shop(content));
        EMF.assertReadsAlike(patched);
    }

    private static void assertRefused(Editor editor, String message) {
        assertThat(editor.objection().map(Diagnostic::message)).containsExactly(message);
        assertThat(editor.objection().get().span()).isNotEmpty();
    }

    @Test
    void escapesAValueForItsQuotes() {
        assertGives(
                edit(SAMPLE).rename(BO + ".name.String.*", Label.text("O'B & \"co\"\n")),
                SAMPLE.replace("'Bo'", "'O&apos;B &amp; \"co\"&#xA;'"));
    }

    @Test
    void referencesFollowARenamedId() {
        assertGives(edit(SAMPLE).rename("Shop.item.Book.code.String.*", Label.text("b2")), SAMPLE.replace("b1", "b2"));
    }

    @Test
    void anIdWithASpaceGivesWayToAPath() {
        assertGives(
                edit(SAMPLE).rename("Shop.item.Book.code.String.*", Label.text("b 2")),
                SAMPLE.replace("code=\"b1", "code=\"b 2").replace("b1", "//@item.0"));
    }

    @Test
    void aDeletedObjectTakesItsCommentAndTheReferencesToIt() {
        assertGives(edit(SAMPLE).delete(ANN + ".order"), """
                <customer name="Ann" likes="b1">
                  <order no="2"/>
                </customer>
                <customer name='Bo' />
                <item xsi:type="s:Book" code="b1" fans="//@customer.0"/>
                """);
    }

    @Test
    void anInsertionShiftsPositions() {
        assertGives(
                edit(SAMPLE).insert("Shop", "{customer: {Customer: {name: {String: \"Al\"}}}}", FIRST),
                "<customer name=\"Al\"/>\n" + SAMPLE.replace("@customer.0", "@customer.1"));
    }

    @Test
    void aNewObjectCopiesItsSibling() {
        assertGives(
                edit(SAMPLE)
                        .insert(
                                "Shop",
                                "{customer: {Customer: {order: {Order: {no: {Int: 3}}}, name: {String: \"Cy\"}}}}"),
                SAMPLE.replace("<item", "<customer name='Cy'>\n  <order no='3' />\n</customer>\n<item"));
        assertGives(
                edit("<customer\n    name=\"Ann\"/>")
                        .insert("Shop", "{customer: {Customer: {name: {String: \"Bo\"}}}}")
                        .insert(ANN, "{note: {String: \"n\"}}"),
                "<customer\n    name=\"Ann\"\n    note=\"n\"/>\n<customer\n    name=\"Bo\"/>");
    }

    @Test
    void aMoveCarriesTextAndComments() {
        String moved = """
                <customer name="Ann" likes="b1">
                  <order no="2"/>
                </customer>
                <customer name='Bo'>
                  <!-- urgent -->
                  <order no="1" item="b1"/>
                </customer>
                <item xsi:type="s:Book" code="b1" fans="//@customer.0" orders="//@customer.1/@order.0"/>
                """;
        assertGives(edit(SAMPLE).delete(ANN + ".order").link(BO, "order", ANN + ".order", LAST), moved);
        assertGives(
                edit(SAMPLE)
                        .delete(ANN + ".order.Order.order_of")
                        .link(ANN + ".order.Order", "order_of", "Shop.customer#1", LAST),
                moved);
    }

    @Test
    void anObjectCanMoveIntoWhatItContained() {
        assertGives(
                edit("<branch name=\"outer\">\n  <branch name=\"inner\"/>\n</branch>")
                        .delete("Shop.branch")
                        .delete("Shop.branch.Shop.branch")
                        .link("Shop", "branch", "Shop.branch.Shop.branch", LAST)
                        .link("Shop.branch.Shop.branch.Shop", "branch", "Shop.branch", LAST),
                "<branch name=\"inner\">\n  <branch name=\"outer\">\n  </branch>\n</branch>");
    }

    @Test
    void bothEndsOfAReferenceChange() {
        assertGives(
                edit(SAMPLE).delete(ANN + ".likes").link(BO, "likes", "Shop.item", LAST),
                SAMPLE.replace(" likes=\"b1\"", "")
                        .replace("'Bo'", "'Bo' likes='b1'")
                        .replace("fans=\"//@customer.0", "fans=\"//@customer.1"));
    }

    @Test
    void aSingleOppositeLeavesItsFormerPartner() {
        assertGives(
                edit("<customer partner=\"//@customer.1\"/>\n<customer partner=\"//@customer.0\"/>\n<customer/>")
                        .link("Shop.customer#2.Customer", "partner", "Shop.customer", LAST),
                "<customer partner=\"//@customer.2\"/>\n<customer/>\n<customer partner=\"//@customer.0\"/>");
    }

    @Test
    void aNewObjectThatIsOnlyReferredToFindsAContainer() {
        assertGives(
                edit("<customer xmi:id=\"_1\"/>").insert(ANN, "{likes: {Toy: {safe: {Boolean: true}}}}"),
                "<customer xmi:id=\"_1\" likes=\"_2\"/>\n<item xsi:type=\"s:Toy\" xmi:id=\"_2\" fans=\"_1\" safe=\"true\"/>");
    }

    @Test
    void renamesAClassAndAFeature() {
        assertGives(
                edit(SAMPLE).rename("Shop.item.Book", Label.symbol("Toy")).rename(ANN + ".name", Label.symbol("note")),
                SAMPLE.replace("s:Book", "s:Toy").replace("name=\"Ann", "note=\"Ann"));
    }

    @Test
    void valuesBecomeElementsWhereAnAttributeCannotHoldThem() {
        assertGives(
                edit("<customer name=\"Ann\" tag=\"a b\"/>")
                        .rename(ANN + ".tag#1.String.*", Label.text("b c"))
                        .rename(ANN + ".name.String.*", Label.NULL),
                "<customer>\n  <tag>a</tag>\n  <tag>b c</tag>\n  <name xsi:nil=\"true\"/>\n</customer>");
    }

    @Test
    void aValueReplacesNil() {
        assertGives(
                edit("<customer>\n  <name xsi:nil=\"true\"/>\n  <partner xsi:nil=\"true\"/>\n</customer>")
                        .rename(ANN + ".name.String.*", Label.text("Ann"))
                        .link(ANN, "partner", "Shop.customer", LAST),
                "<customer partner=\"//@customer.0\">\n  <name>Ann</name>\n</customer>");
    }

    @Test
    void editsAnHref() {
        String content = "<best href=\"old.xmi#o1\"/>";
        assertGives(
                edit(content).rename("Shop.best.Order.href.*", Label.text("new.xmi#o2")),
                "<best href=\"new.xmi#o2\"/>");
        assertGives(
                edit("<branch/>").insert("Shop", "{best: {Order: {href: \"old.xmi#o1\"}}}"), "<branch/>\n" + content);
    }

    @Test
    void declaresThePrefixesThatNewTextNeeds() {
        StoredGraph patched = new Editor(Shops.read("<Shop xmlns='urn:shop'/>"))
                .insert("Shop", "{item: {Toy: {}}}")
                .patch();

        assertThat(patched.text().text())
                .isEqualTo("<Shop xmlns='urn:shop' xmlns:xsi='" + Markup.XSI_URI
                        + "'>\n  <item xsi:type='Toy'/>\n</Shop>");
    }

    @Test
    void aSecondRootWrapsTheFirst() {
        StoredGraph patched = edit(SAMPLE).insert("", "{Toy: {}}", FIRST).patch();

        assertThat(patched.text().text())
                .isEqualTo("<xmi:XMI xmi:version=\"2.0\" " + Shops.NAMESPACES + ">\n<s:Toy/>\n"
                        + shop(SAMPLE).replace("\"//@", "\"/1/@") + "</xmi:XMI>\n");
        EMF.assertReadsAlike(patched);
    }

    @Test
    void namesInEcoreFragmentsFollowARename() {
        XmiDocument ecore = XmiDocument.read("shop.ecore", Shops.ECORE, ReadSettings.DEFAULT);
        StoredGraph patched = new Editor(ecore)
                .rename("EPackage.eClassifiers#2.EClass.name.String.*", Label.text("Purchase"))
                .patch();

        assertThat(patched.text().text()).isEqualTo(ecore.text().text().replace("Order", "Purchase"));
    }

    @Test
    void keepsTheEncoding() {
        String text = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\r\n" + shop("<customer name=\"é\" note=\"\"/>");
        XmiDocument file = XmiDocument.read("shop.xmi", text.getBytes(StandardCharsets.ISO_8859_1), Shops.SETTINGS);

        assertThat(new Editor(file)
                        .rename(ANN + ".note.String.*", Label.text("ü€"))
                        .patch()
                        .bytes())
                .isEqualTo(text.replace("note=\"", "note=\"ü&#x20AC;").getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void refusesWhatWouldNotLoad() {
        assertRefused(edit(SAMPLE).delete(ANN + ".name.String"), "Customer.name would be left without a value");
        assertRefused(edit(SAMPLE).delete(ANN + ".order.Order"), "Customer.order would be left without a value");
        assertRefused(edit(SAMPLE).insert(ANN, "{name: {String: \"x\"}}"), "Customer.name can have only one value");
        assertRefused(edit(SAMPLE).insert(ANN, "{nam: {String: \"x\"}}"), "Customer has no feature nam");
        assertRefused(edit(SAMPLE).insert("Shop", "{item: {Item: {}}}"), "no object can be of the abstract class Item");
        assertRefused(
                edit(SAMPLE).insert("Shop", "{item: {Toy: {code: {String: \"b1\"}}}}"),
                "two objects would have the id \"b1\"");
        assertRefused(
                edit(SAMPLE).rename(ANN + ".order.Order.no.Int.*", Label.text("x")),
                "Order.no takes an integer of at most 32 bits, not \"x\"");
        assertRefused(edit(SAMPLE).link(BO, "order", ANN + ".order", LAST), "this Order would have two containers");
        assertRefused(
                edit(SAMPLE).delete(ANN + ".order.Order.order_of"),
                "Order.order_of cannot be cleared while Customer.order contains the object");
        assertRefused(
                edit("<branch/>").delete("Shop.branch").link("Shop.branch.Shop", "branch", "Shop.branch", LAST),
                "this Shop would contain itself");
        assertRefused(
                edit("<customer age=\"3\"/>").delete("Shop.customer"),
                "a model cannot be edited while this part does not fit its schema");
    }
}
