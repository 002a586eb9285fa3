package dev.uncal.formats.internal.schema.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.schema.Schemas;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.GraphSchema;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Random;
import java.util.function.IntSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class ValidationProperties {
    private static final List<Label> LABELS = List.of(
                    "Shelf", "Book", "Film", "item", "title", "tag", "sequel", "String")
            .map(Label::symbol)
            .appendAll(List.of(Label.text("t"), Label.EPSILON));

    /** A graph without a file. */
    record Bare(Graph graph) implements Source {
        @Override
        public Option<Span> placeOf(int edge) {
            return Option.none();
        }

        @Override
        public Option<Diagnostic> objection(Delta delta) {
            return Option.none();
        }
    }

    @Property(tries = 3000, seed = "1")
    @StatisticsReport(onFailureOnly = true)
    void objectsExactlyWhenTheEditedGraphIsInvalid(@ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = library(random);
        GraphSchema.Verdict verdict = Schemas.LIBRARY.check(new Bare(graph));
        assertThat(verdict.breaches()).isEmpty();

        List<Edit> edits = List.fill(1 + random.nextInt(3), () -> edit(graph, random));
        Seq<Diagnostic> breaches = Schemas.LIBRARY
                .check(new Bare(new EditedGraph(graph, edits).graph()))
                .breaches();

        assertThat(verdict.objection(new Delta(graph, edits)).isDefined())
                .as("%s gives %s", edits, breaches)
                .isEqualTo(breaches.nonEmpty());
        Statistics.collect(breaches.isEmpty());
        Statistics.coverage(valid -> valid.check(true).percentage(share -> share > 5));
    }

    /** Shelves of books, which may be shared and be each other's sequels. */
    private static Graph library(Random random) {
        GraphBuilder builder = new GraphBuilder();
        int root = builder.addNode();
        builder.setInput(Marker.DEFAULT, root);
        List<Integer> books = List.fill(1 + random.nextInt(4), builder::addNode);
        IntSupplier anyBook = () -> books.get(random.nextInt(books.size()));
        for (int book : books) {
            for (String feature : List.of("title", "tag", "tag").take(1 + random.nextInt(3))) {
                int value = builder.addNode();
                builder.addEdge(value, Label.text("t"), builder.addNode());
                addMember(builder, book, feature, "String", value, random);
            }
            if (random.nextBoolean()) {
                addMember(builder, book, "sequel", "Book", anyBook.getAsInt(), random);
            }
        }
        for (int shelves = 1 + random.nextInt(2); shelves > 0; shelves--) {
            int shelf = builder.addNode();
            builder.addEdge(root, Label.symbol("Shelf"), shelf);
            for (int items = 1 + random.nextInt(2); items > 0; items--) {
                addMember(builder, shelf, "item", "Book", anyBook.getAsInt(), random);
            }
        }
        return builder.build();
    }

    private static void addMember(
            GraphBuilder builder, int owner, String feature, String type, int target, Random random) {
        int slot = builder.addNode();
        builder.addEdge(owner, Label.symbol(feature), slot);
        int reached = target;
        if (random.nextInt(4) == 0) {
            reached = builder.addNode();
            builder.addEdge(reached, Label.EPSILON, target);
        }
        builder.addEdge(slot, Label.symbol(type), reached);
    }

    private static Edit edit(Graph graph, Random random) {
        Label label = LABELS.get(random.nextInt(LABELS.size()));
        int nodes = graph.nodeCount() + 1;
        return switch (random.nextInt(4)) {
            case 0 -> new Edit.Rename(random.nextInt(graph.edgeCount()), label);
            case 1 -> new Edit.Insert(random.nextInt(nodes), label, random.nextInt(nodes), Edit.Insert.LAST);
            default -> new Edit.Delete(random.nextInt(graph.edgeCount()));
        };
    }
}
