package dev.uncal.formats.internal.xmi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.xmi.view.XmiWriter;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class XmiProperties {
    private static final Emf EMF = Emf.forShops();
    private static final int ROUNDS = 12;

    /** A patch checks that its text holds the intended graph. Here EMF must read that text the same way. */
    @Property(tries = 60, seed = "7")
    void editedModelsLoadInEmf(@ForAll long seed) {
        Random random = new Random(seed);
        XmiDocument file = Shops.read(document(random));
        int patches = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Editor editor = RandomEdits.of(file, random, 1 + random.nextInt(4));
            if (editor.objection().isEmpty()) {
                file = (XmiDocument) editor.patch();
                EMF.assertReadsAlike(file);
                assertThat(file.text().text())
                        .startsWith("<?xml version='1.0'?>")
                        .endsWith("<!-- end -->");
                patches++;
            }
        }
        assertThat(patches).isPositive();
    }

    @Property(tries = 60, seed = "11")
    void aRenameChangesOnlyItsValue(@ForAll long seed) {
        Random random = new Random(seed);
        XmiDocument file = Shops.read(document(random));
        int edge = Shops.edge(file, "Shop.customer#" + random.nextInt(3) + ".Customer.name.String.*");
        Span place = file.placeOf(edge).get();
        String text = file.text().text();

        assertThat(file.patch(List.of(new Edit.Rename(edge, Label.text("new"))))
                        .text()
                        .text())
                .isEqualTo(text.substring(0, place.start()) + "new" + text.substring(place.end()));
    }

    @Property(tries = 40, seed = "13")
    void aWrittenModelReadsBackEvenFromItsMinimalGraph(@ForAll long seed) {
        Random random = new Random(seed);
        XmiDocument file = Shops.read(document(random));
        for (int round = 0; round < ROUNDS; round++) {
            Editor editor = RandomEdits.of(file, random, 2);
            file = editor.objection().isEmpty() ? (XmiDocument) editor.patch() : file;
        }
        WriteSettings settings = new WriteSettings(Presentation.PLAIN, Option.some(Shops.METAMODEL), Limits.DEFAULT);
        XmiDocument copy = Shops.read(XmiWriter.write(file.graph(), settings));
        XmiDocument minimal = Shops.read(XmiWriter.write(Bisimulation.minimize(file.graph()), settings));

        assertThat(copy.objects().count()).isEqualTo(file.objects().count());
        for (XmiDocument written : List.of(copy, minimal)) {
            assertThat(Bisimulation.difference(written.graph(), file.graph())).isEmpty();
            EMF.assertReadsAlike(written);
        }
    }

    /** One model, in a random choice of layout, comments, ids and forms of values. */
    private static String document(Random random) {
        boolean ids = random.nextBoolean();
        String shop = """
                <s:Shop %s name="corner" best="%s">
                ~<customer%s name="Ann" likes="b1 //@item.1">
                ~~<order%s no="1" item="b1"/>
                ~~<order no="2" state="sent"><gift xsi:type="s:Toy" safe="true"/></order>
                ~</customer>
                ~<item xsi:type="s:Book" code="b1" price="1.50" fans="%s" orders="%2$s"/>
                ~<customer %s
                ~<item xsi:type="s:Toy" fans="%5$s" />
                ~<customer name="Cy &amp; co"></customer>
                ~<branch/>
                </s:Shop>""".formatted(
                        Shops.NAMESPACES,
                        ids ? "o1" : "//@customer.0/@order.0",
                        ids ? " xmi:id=\"c1\"" : "",
                        ids ? " xmi:id=\"o1\"" : "",
                        ids ? "c1" : "//@customer.0",
                        random.nextBoolean()
                                ? "name=\"Bo\" tag=\"x  y\"/>"
                                : "><name>Bo</name><tag>x</tag> <tag><![CDATA[<y>]]></tag></customer>");
        if (random.nextInt(4) == 0) {
            shop = "<xmi:XMI " + Shops.NAMESPACES + ">\n" + shop.replace(Shops.NAMESPACES, "") + "\n</xmi:XMI>";
        }
        List<String> breaks = List.of("\n", "\n", "\n", "\n\n", " <!-- beside -->\n", "\n<!-- above\n -->\n", " ", "");
        boolean isOneLine = random.nextInt(5) == 0;
        StringBuilder text = new StringBuilder("<?xml version='1.0'?>\n");
        shop.lines()
                .forEach(line -> text.append(line).append(isOneLine ? "" : breaks.get(random.nextInt(breaks.size()))));
        return (text + "<!-- end -->")
                .replace("~", random.nextBoolean() ? "\t" : "   ")
                .replace("\n", random.nextBoolean() ? "\r\n" : "\n")
                .replace(" name=", random.nextBoolean() ? "\n      name = " : " name=")
                .replace('"', random.nextBoolean() ? '\'' : '"');
    }
}
