package dev.uncal.api.internal.direct;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;

/** One of a file's documents, for a program to read. Nodes and edges have the file's numbers. */
record OneDocument(Source file, Graph graph) implements Source {
    @Override
    public Option<Span> placeOf(int edge) {
        return file.placeOf(edge);
    }

    @Override
    public boolean hasArrays() {
        return file.hasArrays();
    }

    @Override
    public boolean isArray(int node) {
        return file.isArray(node);
    }

    @Override
    public TypedText textOf(int edge) {
        return file.textOf(edge);
    }

    @Override
    public TypedText textOfNode(int node) {
        return file.textOfNode(node);
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return file.objection(delta.edits());
    }
}
