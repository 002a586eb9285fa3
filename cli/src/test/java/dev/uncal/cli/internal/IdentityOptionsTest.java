package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityOptionsTest extends Workspace {
    private static final String PUT = "put p.unql s.uncal v.uncal --no-base --quiet";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --key title+       | --key cannot be 'title+'
            --key $n           | give fields of the view
            --on-replace old   | give same or new
            --only rename,edit | give some of rename, insert, delete and move
            """)
    void aMalformedValueIsAMisuse(String option, String message) {
        uncal(2, PUT + " " + option);
        assertThat(err).contains(message);
    }

    @Test
    void keysAndKindsMayBeRepeated() throws IOException {
        write("s.uncal", SHOP.replace("price: 6", "price: 6, stock: 9"));
        write("v.uncal", "{offer: {title: \"tea\", cost: 4}, offer: {title: \"nut\", cost: 6}}");
        String keyed = PUT + " --on-delete i --key id,kind+title --key title --only insert";
        uncal(1, keyed);
        assertThat(err).contains("use --only insert,delete");
        uncal(0, keyed + " --only delete");
        assertThat(out).contains("nut").doesNotContain("jam", "stock");
    }

    @Test
    void aReferenceToAnObjectIsHiddenDataButItsWayBackToItsContainerIsNot() throws IOException {
        write("m.km3", """
                package shop {
                  class Shop { reference best[0-1] : Item; reference items[*] container : Item oppositeOf shop; }
                  class Item { attribute name : String; attribute cost : Integer; reference shop[0-1] : Shop oppositeOf items; }
                }""");
        write("s.xmi", """
                <Shop xmlns="shop" best="//@items.1"><items name="pen" cost="1"/><items name="ink" cost="2"/></Shop>""");
        write("p.unql", """
                select {[]: {name: $n, cost: $c}} where {Shop.items.Item: {name.String: $n, cost.Integer: $c}} in $db""");
        String put = "put p.unql s.xmi v.yaml --schema m.km3 --no-base";
        write("v.yaml", "[{name: nib, cost: 3}, {name: ink, cost: 2}]");
        uncal(0, put);
        assertThat(out).contains("<items name=\"nib\" cost=\"3\"/>");
        write("v.yaml", "[{name: pen, cost: 1}, {name: nib, cost: 3}]");
        uncal(1, put);
        assertThat(err).contains("than the view shows: the reference best to it\n");
    }
}
