package dev.uncal.matching;

/** A forest of labelled scopes, and the innermost scopes of a host's elements: at most one in each tree. */
public interface Scopes {
    /** The scope with this label, or {@link Host#NONE}. */
    int find(String label);

    /** No other scope has the same. */
    String label(int scope);

    /** {@link Host#NONE} for the root of a tree. */
    int parent(int scope);

    /** Every scope, in the order in which they were made. */
    Cursor all();

    /** The element's innermost scopes. */
    Cursor innermost(int element);

    /** The elements whose innermost scope this is; {@code from} is as for {@link Host#all}. */
    Cursor members(int scope, int from);

    /** How many elements have this as an innermost scope. */
    int countMembers(int scope);

    /** Grows whenever the forest itself changes. */
    long version();

    /** The outermost scope of its tree. */
    default int root(int scope) {
        int root = scope;
        while (parent(root) != Host.NONE) {
            root = parent(root);
        }
        return root;
    }
}
