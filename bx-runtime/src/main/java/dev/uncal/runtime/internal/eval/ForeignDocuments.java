package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Maker;
import dev.uncal.runtime.internal.plan.Plan;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Objects;

/** The graphs that {@code doc} names, copied into the store as far as they are read. */
final class ForeignDocuments {
    private record Loaded(Source source, Memo nodes) {
        Graph graph() {
            return source.graph();
        }
    }

    private final Int2ObjectMap<Loaded> byMaker = new Int2ObjectOpenHashMap<>();
    private final Store store;
    private final RunLabels labels;

    /** Loads them all at once, so that a missing file is an error whatever the source holds. */
    ForeignDocuments(Plan plan, DocumentLoader loader, Store store, RunLabels labels) {
        this.store = store;
        this.labels = labels;
        Map<String, Loaded> byFile = HashMap.empty();
        for (Maker maker : plan.makers()) {
            if (maker instanceof Code.Document document) {
                if (!byFile.containsKey(document.file())) {
                    byFile = byFile.put(document.file(), load(document, loader));
                }
                byMaker.put(document.id(), byFile.get(document.file()).get());
            }
        }
    }

    private static Loaded load(Code.Document document, DocumentLoader loader) {
        Source source = loader.load(document.file(), document.span());
        Graph graph = source.graph();
        if (graph.root().isEmpty() || !graph.outputMarkers().isEmpty()) {
            throw UncalException.badInput(
                    Diagnostic.at(document.span(), document.file() + " must have a root & and no output markers"));
        }
        return new Loaded(source, new Memo(true));
    }

    Source source(Code.Document document) {
        return loaded(document).source();
    }

    int root(Code.Document document) {
        return node(document, loaded(document).graph().root().get());
    }

    void emit(Code.Document document, int original) {
        Graph graph = loaded(document).graph();
        for (int edge = graph.firstEdge(original); edge < graph.endEdge(original); edge++) {
            emitEdge(document, edge);
        }
    }

    void emitEdge(Code.Document document, int edge) {
        Graph graph = loaded(document).graph();
        store.push(
                labels.intern(graph.label(edge)), node(document, graph.target(edge)), document.id(), Store.NONE - edge);
    }

    int node(Code.Document document, int original) {
        Memo nodes = loaded(document).nodes();
        if (nodes.get(Frames.ROOT, original) == Memo.ABSENT) {
            nodes.put(Frames.ROOT, original, store.promise(document.id(), Frames.ROOT, original));
        }
        return nodes.get(Frames.ROOT, original);
    }

    private Loaded loaded(Code.Document document) {
        return Objects.requireNonNull(byMaker.get(document.id()));
    }
}
