package dev.uncal.formats.internal.xmi.read;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.formats.internal.graph.EdgesByTarget;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntList;

/** What was read from a file: its objects, its graph, and where each edge stands. */
public final class XmiFile {
    private final FileObjects objects;
    private final Graph graph;
    private final EdgeSites sites;
    private final Option<Span> stray;
    private final Lazy<EdgesByTarget> incoming;
    private final EdgeFinder finder;
    private final Delta unedited;

    XmiFile(FileObjects objects, Graph graph, EdgeSites sites, Option<Span> stray) {
        this.objects = objects;
        this.graph = graph;
        this.sites = sites;
        this.stray = stray;
        this.unedited = new Delta(graph, List.empty());
        this.finder = new EdgeFinder(graph);
        this.incoming = Lazy.of(() -> new EdgesByTarget(graph));
    }

    public FileObjects objects() {
        return objects;
    }

    public Graph graph() {
        return graph;
    }

    /** Its graph with no edits, for code that reads old and edited graphs alike. */
    public Delta unedited() {
        return unedited;
    }

    public EdgeSites sites() {
        return sites;
    }

    /** The first place that the schema has no meaning for. */
    public Option<Span> stray() {
        return stray;
    }

    public EdgesByTarget incoming() {
        return incoming.get();
    }

    /** The edges by which an object has values for a feature. A new object has none. */
    public IntList edgesOf(int body, Feature feature) {
        return objects.isBody(body) ? finder.findAll(body, Label.symbol(feature.name())) : IntList.of();
    }

    public SourceText text() {
        return objects.xml().source();
    }

    public Option<Span> placeOf(int edge) {
        return Option.some(new Span(text(), sites.start(edge), sites.end(edge)));
    }
}
