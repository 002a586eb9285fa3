package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page of {@code uncal trace} as a reader does. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportInBrowserTest extends Drawings {
    private Optional<Browser> started = Optional.empty();
    private Browser browser;

    @BeforeAll
    void start(@TempDir Path home) throws Exception {
        Optional<Path> chromium = Browser.onPath();
        if (chromium.isPresent()) {
            started = Optional.of(new Browser(chromium.get(), home));
        } else {
            System.err.println("Skipping the report's browser tests: there is no chromium on the PATH.");
        }
    }

    @BeforeEach
    void needABrowser() {
        assumeTrue(started.isPresent(), "there is no chromium on the PATH");
        browser = started.get();
    }

    @AfterEach
    void thePageNeitherComplainsNorLoadsAnything() {
        started.ifPresent(used -> {
            assertThat(used.complaints()).isEmpty();
            assertThat(used.requests())
                    .filteredOn(url -> !url.startsWith("data:"))
                    .containsExactly(folder.resolve("t.html").toUri().toString());
        });
    }

    @AfterAll
    void stop() {
        started.ifPresent(Browser::close);
    }

    @Test
    void aClickOnAViewEdgeLightsUpWhereItComesFrom() throws Exception {
        open("p.unql s.uncal");
        assertThat(browser.texts(".chosen, #source .origin, #source .witness, .lit"))
                .isEmpty();

        browser.click("#view [data-edge] text", "jam");
        assertThat(browser.texts("#view .chosen")).containsExactly("✎ \"jam\"");
        assertThat(browser.texts("#source .origin")).containsExactly("\"jam\"");
        assertThat(browser.texts("#program .lit")).containsExactly("$n");

        browser.click("#view [data-edge] text", "cost");
        assertThat(browser.texts("#view .chosen")).containsExactly("◆ cost");
        assertThat(browser.texts("#source .origin")).isEmpty();
        assertThat(browser.texts("#source .witness")).containsExactlyInAnyOrder("item", "name", "price");
        assertThat(browser.texts("#details li").get(0))
                .startsWith("item bound to $i")
                .contains("s.uncal:");
        assertThat(String.join("", browser.texts("#program .lit"))).contains("cost");
        assertThat(browser.texts("#abilities li")).anyMatch(line -> line.startsWith("◆ a constant"));
    }

    @Test
    void draggingPansWithoutChoosingAndTheButtonsZoom() throws Exception {
        open("p.unql s.uncal");
        double left = sight("x");
        double width = sight("width");
        browser.drag("#view [data-edge] text", "jam", 50);
        assertThat(sight("x")).isLessThan(left);
        assertThat(browser.texts(".chosen")).isEmpty();
        browser.click("#view .zoom button", "+");
        assertThat(sight("width")).isLessThan(width);
    }

    @Test
    void theTabsShowStagesTypesAndRewriting() throws Exception {
        write("p.uncal", "{a: &y} @ (&y := rec(\\($l, $g). {$l: &})($db))");
        open("p.uncal s.uncal");
        browser.click("#tabs button", "Intermediate graphs");
        browser.click("#shots button", "Hubs and pieces");
        assertThat(browser.texts("#stage text")).contains("ε");
        assertThat(String.join("", browser.texts("#program .lit"))).startsWith("rec(");
        browser.click("#tabs button", "Marker types");
        assertThat(browser.texts("#outline button")).contains("{a: …}({&}, {&y})");
        browser.click("#tabs button", "Rewriting");
        browser.click("#steps summary", "because");
        assertThat(browser.texts("#steps details[open] pre")).hasSize(2);
        assertThat(browser.texts("#optimized")).singleElement().asString().doesNotContain("@");
    }

    @Test
    void aRefusedPutIsShownInPlace() throws Exception {
        editView("cost: {4}", "fee: {4}");
        open("p.unql s.uncal --edited v.uncal");
        assertThat(browser.texts("#put:not([hidden]) .refused"))
                .singleElement()
                .asString()
                .contains("the label is a constant of the program");
        assertThat(browser.texts("#backward text")).contains("✗ cost → fee");
        assertThat(String.join("", browser.texts("#program .lit"))).contains("cost");
    }

    @Test
    void labelsAndTheProgramStayText() throws Exception {
        write("s.uncal", awkwardGraph());
        write("p.uncal", "$db U {fixed: " + awkwardGraph() + "}");
        open("p.uncal s.uncal");
        assertThat(browser.texts("#source text")).containsAll(awkwardLines());
        assertThat(browser.texts("#program")).containsExactly(read("p.uncal"));
        browser.click("#view [data-edge] text", "alert");
        assertThat(browser.texts("#details h2")).anyMatch(line -> line.contains("<script>alert(1)</script>"));
        assertThat(browser.evaluate("document.scripts.length")).isEqualTo("2");
    }

    private void open(String arguments) throws Exception {
        uncal(0, "trace " + arguments + " -o t.html");
        browser.open(folder.resolve("t.html"));
    }

    private double sight(String side) throws Exception {
        return Double.parseDouble(browser.evaluate("document.querySelector('#view svg').viewBox.baseVal." + side));
    }
}
