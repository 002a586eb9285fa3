package dev.uncal.matching;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;

/** An entity or a relation of some host. It is a handle: what it says is the host's state now. */
public record Element(Host host, int id) {
    /** False once it has been deleted. */
    public boolean exists() {
        return host.exists(id);
    }

    /** Whether it is an entity or a relation. */
    public Kind kind() {
        return host.kind(id);
    }

    /** Its name within its container, or within its source. */
    public String name() {
        return host.name(id);
    }

    /** The value as text; empty if it has none. */
    public String value() {
        Label value = host.value(id);
        return value instanceof Label.Text text ? text.value() : value == Label.NULL ? "" : value.toString();
    }

    /** The labels of its innermost scopes. */
    public List<String> scopes() {
        return List.ofAll(host.scopes().innermost(id).toArray()).map(host.scopes()::label);
    }

    /** The fully qualified name. */
    @Override
    public String toString() {
        return host.qualifiedName(id);
    }
}
