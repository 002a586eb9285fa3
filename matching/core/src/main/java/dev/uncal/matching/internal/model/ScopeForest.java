package dev.uncal.matching.internal.model;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import dev.uncal.matching.Scopes;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** Scopes that can change. A change that would leave them ill-formed throws; only a transaction undoes its first parts. */
public final class ScopeForest implements Scopes {
    private final Journal journal;
    private final IntFunction<String> elementNames;
    private final ArrayList<String> labels = new ArrayList<>();
    private final Object2IntOpenHashMap<String> byLabel = new Object2IntOpenHashMap<>();
    private final SingleOwnership nesting = new SingleOwnership();
    private final MultipleOwnership members;
    private long version;

    public ScopeForest(Journal journal, IntFunction<String> elementNames) {
        this.journal = journal;
        this.elementNames = elementNames;
        members = new MultipleOwnership(journal);
    }

    @Override
    public int find(String label) {
        return byLabel.getOrDefault(label, Host.NONE);
    }

    public int require(String label) {
        if (!byLabel.containsKey(label)) {
            throw UncalException.badInput(Diagnostic.of("there is no scope " + label)
                    .withHint(Spelling.nearest(label, new TreeSet<>(byLabel.keySet()))
                            .map(near -> "did you mean " + near + "?")
                            .getOrElse("declare it with scopes(" + label + ")")));
        }
        return find(label);
    }

    @Override
    public String label(int scope) {
        return labels.get(scope);
    }

    @Override
    public int parent(int scope) {
        return nesting.owner(scope);
    }

    public Cursor children(int scope) {
        return nesting.members(scope, Host.NONE);
    }

    @Override
    public Cursor all() {
        return Cursor.of(byLabel.values().intStream().sorted().toArray());
    }

    @Override
    public Cursor innermost(int element) {
        return members.owners(element);
    }

    @Override
    public Cursor members(int scope, int from) {
        return members.members(scope, from);
    }

    @Override
    public int countMembers(int scope) {
        return members.count(scope);
    }

    @Override
    public long version() {
        return version;
    }

    /** Adds the scopes and nestings of a path that are new, and gives the innermost scope. */
    public int declare(List<String> path) {
        int outer = Host.NONE;
        for (String label : path) {
            int scope = byLabel.containsKey(label) ? find(label) : add(label);
            if (outer != Host.NONE && parent(scope) != outer) {
                nest(scope, outer);
            }
            outer = scope;
        }
        return outer;
    }

    private int add(String label) {
        byLabel.put(label, labels.size());
        labels.add(label);
        reshaped(() -> byLabel.removeInt(label));
        return find(label);
    }

    private void nest(int inner, int outer) {
        if (parent(inner) != Host.NONE) {
            throw cannotLieIn(
                    inner,
                    outer,
                    "it lies in " + label(parent(inner)),
                    "a scope has one parent, and its label names no other");
        }
        // An empty scope fits anywhere. Not looking for the root keeps a long path linear.
        if (inner == outer || countMembers(inner) > 0 || children(inner).next() != Host.NONE) {
            requireFit(inner, outer);
        }
        reshaped(nesting.move(inner, outer));
    }

    private void requireFit(int inner, int outer) {
        int tree = root(outer);
        if (tree == inner) {
            throw cannotLieIn(inner, outer, "it would contain itself", "scopes form a forest");
        }
        IntArrayList below = IntArrayList.of(inner);
        while (!below.isEmpty()) {
            int scope = below.popInt();
            below.addElements(below.size(), children(scope).toArray());
            int torn = members(scope, Host.NONE)
                    .filter(member -> scopeIn(tree, member) != Host.NONE)
                    .next();
            if (torn != Host.NONE) {
                throw twoInOneTree(torn, scopeIn(tree, torn), scope);
            }
        }
    }

    /** Worded only when needed: the optimizing compiler of JDK 17 crashed on the unused text. */
    private UncalException cannotLieIn(int inner, int outer, String reason, String hint) {
        return illFormed(label(inner) + " cannot lie in " + label(outer) + ": " + reason, hint);
    }

    /** Makes a scope the root of a tree of its own. */
    public void detach(int scope) {
        reshaped(nesting.move(scope, Host.NONE));
    }

    /** Its members leave it, and its children become roots. */
    public void remove(int scope) {
        Arrays.stream(members(scope, Host.NONE).toArray()).forEach(member -> leave(member, scope));
        Arrays.stream(children(scope).toArray()).forEach(this::detach);
        detach(scope);
        byLabel.removeInt(label(scope));
        reshaped(() -> byLabel.put(label(scope), scope));
    }

    /** Throws if the element is in another scope of that tree. */
    public void enter(int element, int scope) {
        int other = scopeIn(root(scope), element);
        if (other != Host.NONE && other != scope) {
            throw twoInOneTree(element, other, scope);
        }
        members.add(element, scope);
    }

    /** Enters a scope, and leaves any other of that tree. */
    public void move(int element, int scope) {
        int other = scopeIn(root(scope), element);
        if (other != Host.NONE && other != scope) {
            leave(element, other);
        }
        members.add(element, scope);
    }

    public void leave(int element, int scope) {
        members.remove(element, scope);
    }

    void leaveAll(int element) {
        members.removeOwners(element);
    }

    /** The element's innermost scope in the tree with this root, if any. */
    public int scopeIn(int tree, int element) {
        return innermost(element).filter(scope -> root(scope) == tree).next();
    }

    private void reshaped(Runnable undo) {
        version++;
        journal.record(() -> {
            undo.run();
            version++;
        });
    }

    private UncalException twoInOneTree(int element, int present, int wanted) {
        return illFormed(
                elementNames.apply(element) + " would be in both " + label(present) + " and " + label(wanted)
                        + ", which lie in one tree",
                "an element has one innermost scope in each tree; take it out of " + label(present) + " first");
    }

    private static UncalException illFormed(String message, String hint) {
        return UncalException.badInput(Diagnostic.of(message).withHint(hint));
    }
}
