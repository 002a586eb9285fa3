package dev.uncal.matching.internal.graph;

import dev.uncal.matching.Cursor;
import dev.uncal.matching.Scopes;
import io.vavr.Lazy;

/** Scopes that are read when a pattern first asks, so that ill-formed ones fail only the patterns that use scopes. */
record LazyScopes(Lazy<Scopes> read) implements Scopes {
    @Override
    public int find(String label) {
        return read.get().find(label);
    }

    @Override
    public String label(int scope) {
        return read.get().label(scope);
    }

    @Override
    public int parent(int scope) {
        return read.get().parent(scope);
    }

    @Override
    public Cursor all() {
        return read.get().all();
    }

    @Override
    public Cursor innermost(int element) {
        return read.get().innermost(element);
    }

    @Override
    public Cursor members(int scope, int from) {
        return read.get().members(scope, from);
    }

    @Override
    public int countMembers(int scope) {
        return read.get().countMembers(scope);
    }

    @Override
    public long version() {
        return 0;
    }
}
