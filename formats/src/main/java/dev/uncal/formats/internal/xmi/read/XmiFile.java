package dev.uncal.formats.internal.xmi.read;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import io.vavr.Lazy;
import io.vavr.control.Option;

/** What was read from a file: its objects, its graph, and where each edge stands. */
public final class XmiFile {
    private final FileObjects objects;
    private final Graph graph;
    private final EdgeSites sites;
    private final Option<Span> stray;
    private final Lazy<Incoming> incoming;

    XmiFile(FileObjects objects, Graph graph, EdgeSites sites, Option<Span> stray) {
        this.objects = objects;
        this.graph = graph;
        this.sites = sites;
        this.stray = stray;
        this.incoming = Lazy.of(() -> new Incoming(graph));
    }

    public FileObjects objects() {
        return objects;
    }

    public Graph graph() {
        return graph;
    }

    public EdgeSites sites() {
        return sites;
    }

    /** The first place that the schema has no meaning for. */
    public Option<Span> stray() {
        return stray;
    }

    public Incoming incoming() {
        return incoming.get();
    }

    public SourceText text() {
        return objects.xml().source();
    }

    public Option<Span> placeOf(int edge) {
        return Option.some(new Span(text(), sites.start(edge), sites.end(edge)));
    }
}
