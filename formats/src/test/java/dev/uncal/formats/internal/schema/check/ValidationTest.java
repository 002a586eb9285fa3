package dev.uncal.formats.internal.schema.check;

import static dev.uncal.formats.internal.schema.Schemas.LIBRARY;
import static dev.uncal.formats.internal.schema.Schemas.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.Schemas;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
    private static final String TITLE = "title: {String: {\"T\"}}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{Shelf: {item: {Book: {TITLE, pages: {Integer: {3}}}}, item: {Film: {TITLE, rating: {Rating: {\"all\"}}}}}}",
                "&r @ cycle((&r := {Book: &b}, &b := {TITLE, sequel: {Book: &b}}))",
                "{Shelf: {item: {Item: {href: \"other.xmi#/\"}}}}",
                "{Book: {TITLE} U {pages: {null}}}",
                "{[]: {Book: {[]: {TITLE, tag: {[]: {String: {\"a\"}}, []: {String: {\"b\"}}}}, []: {TITLE}}}}"
            })
    void acceptsValidGraphs(String text) {
        assertThat(breaches(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {Bok: {}}                                  | 1:2: the schema has no class Bok            | did you mean 'Book'?
            {Item: {TITLE}}                            | the class Item is abstract                  | use one of Book, Film
            {Book: {TITLE, page: {}}}                  | Book has no feature page                    | the path is Book.page
            {Book: {TITLE, sequel: {Film: {TITLE}}}}   | Book.sequel holds Book objects, and Film    | Book.sequel.Film
            {Shelf: {item: {Book: {}}}}                | 1:17: Item.title requires a value           | Shelf.item.Book
            {Book: {TITLE, TITLE}}                     | Item.title takes at most 1 value            | this Book has 2
            {Book: {title: {String: {"a", "b"}}}}      | Item.title takes at most 1 value            | this Book has 2
            {Book: {title: {Integer: {1}}}}            | Item.title has the type String, not Integer | Book.title.Integer
            {Book: {title: {String: {1}}}}             | 1:26: Item.title must be a string, not 1    | Book.title.String
            {Book: {title: {"T"}}}                     | after an edge that names its type           | title: {String: {…}}
            {Book: {title: {}}}                        | Item.title leads to nothing                 | Book.title
            {Book: {title: {String: {}}}}              | Item.title has a type but no value          | Book.title.String
            {Book: {title: {String: {"T": {a}}}}}      | has edges below it                          | Book.title.String
            {Film: {TITLE, rating: {Rating: {"x"}}}}   | must be one of "all", "adult", not "x"      | Film.rating.Rating
            &r @ cycle((&r := {Book: &b}, &b := {sequel: {Book: &b}})) | Item.title requires a value | the path is Book
            """)
    void tellsOfEachMistakeOnce(String text, String message, String detail) {
        assertThat(breaches(text)).singleElement().asString().contains(message, detail);
    }

    @Test
    void namesEveryValueThatANewObjectLacks() {
        Metamodel metamodel = Schemas.km3("package P { class A { attribute x : String; attribute y : String; } }");
        Graph graph = source("{}").graph();
        Edit insert = new Edit.Insert(graph.root().get(), Label.symbol("A"), graph.nodeCount(), Edit.Insert.LAST);

        assertThat(metamodel
                        .check(source("{}"))
                        .objection(new Delta(graph, List.of(insert)))
                        .get()
                        .toString())
                .contains("A.x requires a value", "A.y requires a value");
    }

    @Test
    void overlooksWhatIsCutOffAndWhatWasWrongBefore() {
        StoredGraph stored = source("{Book: {" + TITLE + "}, Film: {}}");
        Graph graph = stored.graph();
        Function<String, Integer> edge = name -> List.range(0, graph.edgeCount())
                .find(e -> graph.label(e).equals(Label.symbol(name)))
                .get();
        Edit untitle = new Edit.Delete(edge.apply("title"));

        assertThat(LIBRARY.check(stored).objection(new Delta(stored.graph(), List.of(untitle))))
                .isNotEmpty();
        assertThat(LIBRARY.check(stored)
                        .objection(new Delta(stored.graph(), List.of(untitle, new Edit.Delete(edge.apply("Book"))))))
                .isEmpty();
        assertThat(LIBRARY.check(stored)
                        .objection(new Delta(
                                stored.graph(), List.of(new Edit.Rename(edge.apply("Film"), Label.symbol("Book"))))))
                .isEmpty();
    }

    @Test
    void followsALongChain() {
        GraphBuilder builder = new GraphBuilder();
        builder.addNodes(100_000);
        builder.setInput(Marker.DEFAULT, 0);
        for (int node = 0; node + 1 < 100_000; node++) {
            builder.addEdge(node, Label.symbol(node % 2 == 0 ? "A" : "next"), node + 1);
        }
        Metamodel metamodel = Schemas.km3("package P { class A { reference next : A; } }");

        assertThat(metamodel
                        .check(new ValidationProperties.Bare(builder.build()))
                        .breaches())
                .singleElement()
                .asString()
                .contains("A.next requires a value", "the path is ….next.A");
    }

    private static Seq<Diagnostic> breaches(String text) {
        return LIBRARY.check(source(text.replace("TITLE", TITLE))).breaches();
    }
}
