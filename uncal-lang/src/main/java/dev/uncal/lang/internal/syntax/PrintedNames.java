package dev.uncal.lang.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Spells variables. A first pass over the tree finds the names that would capture one another under the user's
 * spelling; of each such pair, the one with the higher serial is then spelled anew throughout.
 */
final class PrintedNames {
    /** For each text seen, the binders in scope that have it, innermost first, and then the free variables. */
    private final Map<String, Deque<Name>> scopes = new HashMap<>();

    private final Set<Name> clashing = new LinkedHashSet<>();
    private final Map<Name, String> respelled = new HashMap<>();

    /** Opens the scope of a binder, until {@link #unbind}. */
    String bind(Name name) {
        scopeOf(name).addFirst(name);
        return spelling(name);
    }

    void unbind(Name name) {
        scopeOf(name).removeFirst();
    }

    String use(Name name) {
        Deque<Name> scope = scopeOf(name);
        for (Name nearer : scope) {
            if (nearer.equals(name)) {
                return spelling(name);
            }
            keepApart(name, nearer);
        }
        scope.addLast(name);
        return spelling(name);
    }

    void keepApart(Name a, Name b) {
        if (a.text().equals(b.text()) && a.serial() != b.serial() && !clashing.contains(a) && !clashing.contains(b)) {
            clashing.add(a.serial() > b.serial() ? a : b);
        }
    }

    /** Ends the first pass, and tells whether any spelling has changed. */
    boolean separateClashes() {
        Set<String> taken = new HashSet<>(scopes.keySet());
        for (Name name : clashing) {
            int suffix = 1;
            while (!taken.add(name.text() + "_" + suffix)) {
                suffix++;
            }
            respelled.put(name, name.text() + "_" + suffix);
        }
        return !clashing.isEmpty();
    }

    private Deque<Name> scopeOf(Name name) {
        return scopes.computeIfAbsent(name.text(), text -> new ArrayDeque<>());
    }

    private String spelling(Name name) {
        return "$" + respelled.getOrDefault(name, name.text());
    }
}
