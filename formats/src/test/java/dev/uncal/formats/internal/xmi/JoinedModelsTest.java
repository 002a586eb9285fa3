package dev.uncal.formats.internal.xmi;

import static dev.uncal.lang.edit.Edit.Insert.LAST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.files.FileSet;
import dev.uncal.formats.internal.files.JoinedFile;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class JoinedModelsTest {
    private static final String SHOP = Shops.shop("<customer xmi:id=\"old\"/>");

    @Test
    void eachModelOfASetGetsItsOwnOppositesAndIds() {
        FileSet files = new FileSet();
        List<JoinedFile> shops = List.of("a", "b").map(name -> files.add(Shops.read(SHOP), name));
        Delta delta = new Delta(files.join((edge, label, target) -> null).build(), List.empty());
        for (JoinedFile shop : shops) {
            int next = delta.nodeCount();
            int old = shop.firstNode() + Shops.node(shop.document(), "Shop.customer");
            delta = delta.and(List.of(
                            new Edit.Insert(
                                    shop.firstNode() + Shops.node(shop.document(), "Shop"),
                                    Label.symbol("customer"),
                                    next,
                                    LAST),
                            new Edit.Insert(next, Label.symbol("Customer"), next + 1, LAST),
                            new Edit.Insert(next + 1, Label.symbol("partner"), old, LAST)))
                    .withNewIds(delta.newIds().merge(HashMap.of(next + 1, shop.path())));
        }

        FileSet patched = files.patch(delta.and(files.implied(delta)));

        assertThat(List.ofAll(patched.files())
                        .map(file -> file.document().text().text()))
                .isEqualTo(shops.map(shop -> Shops.shop("<customer xmi:id=\"old\" partner=\"" + shop.path()
                        + "\"/>\n<customer xmi:id=\"" + shop.path() + "\" partner=\"old\"/>")));
    }
}
