package dev.uncal.formats.internal.schema.check;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.format.Source;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * One way in which a graph breaks its schema.
 *
 * @param edge the edge to point at, or -1 to point at the owner
 * @param steps the labels from the owner to that edge
 */
record Breach(Identity identity, Instance owner, int edge, List<String> steps, String message, Option<String> hint) {
    /**
     * What makes it the same breach however it is reached, and before and after an edit.
     *
     * @param subject an edge, or the complement of a node
     */
    record Identity(int subject, String rule) {}

    Diagnostic diagnostic(Source source) {
        List<String> path = owner.path().appendAll(steps);
        Diagnostic diagnostic = Diagnostic.at(owner.place(source, edge), message);
        return hint.toList().foldLeft(diagnostic.withNote("the path is " + path.mkString(".")), Diagnostic::withHint);
    }
}
