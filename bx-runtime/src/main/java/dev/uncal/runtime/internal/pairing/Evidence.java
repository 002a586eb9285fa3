package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;

/** All that one pairing can consult. Its edges and nodes have the numbers of {@link SideBySide}. */
record Evidence(
        SideBySide both, Fields fields, OwnNames ownNames, DeclaredKeys declaredKeys, Pairing.Mode mode, Order order) {
    static Evidence of(Graph left, Graph right, Pairing.Mode mode, Order order, Clues clues) {
        SideBySide both = new SideBySide(left, right, order.ofArrays(), clues.mayRepeat());
        Fields fields = new Fields(both.anatomy);
        return new Evidence(
                both,
                fields,
                new OwnNames(both, fields, clues, mode),
                new DeclaredKeys(both.anatomy, fields, clues.keys()),
                mode,
                order);
    }

    Graph graph() {
        return both.graph;
    }

    RecordShapes anatomy() {
        return both.anatomy;
    }
}
