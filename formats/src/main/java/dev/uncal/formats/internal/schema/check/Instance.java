package dev.uncal.formats.internal.schema.check;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.Source;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/**
 * A node in the role of an object of one class, or of a root. It remembers the way by which it was first reached.
 * {@code equals} is identity.
 */
final class Instance {
    /** An edge that leaves an instance, standing for all that lies between there and the next instances. */
    record Member(Instance owner, int edge) {}

    private static final int LONGEST_PATH = 16;

    private final int node;
    private final @Nullable MetaClass type;
    private final @Nullable Instance parent;
    private final @Nullable Feature via;
    private final int edge;

    Instance(int node, @Nullable MetaClass type, @Nullable Instance parent, @Nullable Feature via, int edge) {
        this.node = node;
        this.type = type;
        this.parent = parent;
        this.via = via;
        this.edge = edge;
    }

    static Instance root(int node) {
        return new Instance(node, null, null, null, -1);
    }

    int node() {
        return node;
    }

    /** None for a root. */
    Option<MetaClass> type() {
        return Option.of(type);
    }

    /** Whether a feature of another object leads to it. */
    boolean isHeld() {
        return via != null;
    }

    /** The place of an edge below it, or else of the nearest edge on the way here that the source has. */
    Option<Span> place(Source source, int below) {
        Option<Span> place = placeOf(source, below);
        for (Instance at = this; at != null && place.isEmpty(); at = at.parent) {
            place = placeOf(source, at.edge);
        }
        return place;
    }

    private static Option<Span> placeOf(Source source, int edge) {
        return edge >= 0 && edge < source.graph().edgeCount() ? source.placeOf(edge) : Option.none();
    }

    /** The labels from the root, or the last of them if there are many. */
    List<String> path() {
        List<String> steps = List.empty();
        for (Instance at = this; at != null && at.type != null; at = at.parent) {
            if (steps.size() >= LONGEST_PATH) {
                return steps.prepend("…");
            }
            steps = steps.prepend(at.type.name());
            steps = at.via == null ? steps : steps.prepend(at.via.name());
        }
        return steps;
    }
}
