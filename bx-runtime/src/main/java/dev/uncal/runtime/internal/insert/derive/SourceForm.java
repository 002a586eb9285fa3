package dev.uncal.runtime.internal.insert.derive;

import dev.uncal.lang.format.NodeType;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Conventions;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.draft.Examples;
import dev.uncal.runtime.internal.draft.NodeTypes;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.control.Option;

/** What is known of the form that a source is meant to have. Its schema outranks what its data happens to show. */
public record SourceForm(Conventions conventions, NodeTypes types, Examples examples) {
    public static SourceForm of(Evaluation today) {
        Source source = today.source();
        Conventions conventions = new Conventions(source.graph(), source::isAlias, source::isLoneItem);
        return new SourceForm(conventions, new NodeTypes(source, conventions), new Examples(source, conventions));
    }

    public boolean repeats(Draft draft, int node, Label label) {
        return repeats(types.of(draft, node), label);
    }

    /** Where a file has arrays, those stand for repeated edges, and a key does not repeat whatever the schema says. */
    public boolean repeats(Option<NodeType> type, Label label) {
        return type.filter(known -> label != Label.ELEMENT && !examples.source().hasArrays())
                .flatMap(known -> known.repeats(label))
                .getOrElse(() -> conventions.repeats(label));
    }
}
