package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.graph.Marker;
import io.vavr.Lazy;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code rec} at one of its markers. It makes one hub per node of the argument. */
public final class State implements Maker {
    private final int id;
    private final int position;
    private final Recursion recursion;
    private final Lazy<Cases> cases = Lazy.of(() -> Cases.of(body()));
    private final Lazy<Option<Lookup>> lookup = Lazy.of(() -> Joins.find(this));
    private @Nullable Code body;
    private Map<Marker, Code> plugs = HashMap.empty();

    State(int id, int position, Recursion recursion) {
        this.id = id;
        this.position = position;
        this.recursion = recursion;
    }

    @Override
    public int id() {
        return id;
    }

    public Recursion recursion() {
        return recursion;
    }

    /** What each labelled edge of the node contributes, run in a frame that binds the edge. */
    public Code body() {
        return Objects.requireNonNull(body);
    }

    /** Where the hub leads for each output marker of the node, run in the frame that applied the {@code rec}. */
    public Map<Marker, Code> plugs() {
        return plugs;
    }

    /** Its number among the states of its {@code rec}. */
    public int position() {
        return position;
    }

    public Cases cases() {
        return cases.get();
    }

    public Option<Lookup> lookup() {
        return lookup.get();
    }

    void define(Code definition, Map<Marker, Code> outputs) {
        body = definition;
        plugs = outputs;
    }
}
