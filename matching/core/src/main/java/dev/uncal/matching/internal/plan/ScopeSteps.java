package dev.uncal.matching.internal.plan;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Constraint;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import dev.uncal.matching.ScopePath;
import dev.uncal.matching.Scopes;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The steps of scope patterns, after Jukšs, Verbrugge, Elaasar and Vangheluwe, "Scope in model transformations". The paper's
 * walks up and down the forest are made once, when the step is; a plan is made again whenever the forest changes.
 */
final class ScopeSteps {
    private final Estimates estimates;
    private final Scopes forest;

    ScopeSteps(Estimates estimates) {
        this.estimates = estimates;
        forest = estimates.host.scopes();
    }

    /** The paths that one element must fit together have to name different trees. */
    static void requireSeparateTrees(SearchGraph graph, Scopes forest) {
        Vector<Atom> scoped = Vector.ofAll(graph.atoms())
                .filter(atom -> atom.constraint() instanceof Constraint.InScope scope && scope.positive());
        for (Seq<Atom> together : scoped.groupBy(atom -> atom.slot(0)).values().filter(group -> group.size() > 1)) {
            Map<Integer, Atom> trees = new HashMap<>();
            for (Atom atom : together) {
                if (!(pathOf(atom).levels().head() instanceof ScopePath.Labelled outermost)) {
                    throw UncalException.badInput(
                            Diagnostic.at(atom.place(), "scopes that intersect must each start with a label")
                                    .withHint("name the tree, as in Region > _"));
                }
                int scope = forest.find(outermost.label());
                Atom other = scope == Host.NONE ? null : trees.put(forest.root(scope), atom);
                if (other != null) {
                    throw UncalException.badInput(Diagnostic.at(
                                    atom.place(),
                                    graph.term(atom.slot(0)) + " cannot be in both " + pathOf(other) + " and "
                                            + pathOf(atom) + ", which lie in the one tree "
                                            + forest.label(forest.root(scope)))
                            .withHint("an element has one innermost scope in each tree; write one path, or use 'or'"));
                }
            }
        }
    }

    private static ScopePath pathOf(Atom atom) {
        return ((Constraint.InScope) atom.constraint()).path();
    }

    Option<Step> offer(AdornedAtom draft, Constraint.InScope scope) {
        int slot = draft.atom().slot(0);
        int[] fitting = fitting(scope.path());
        IntSet isFitting = new IntOpenHashSet(fitting);
        double members = estimates.statistics.members(fitting);
        if (draft.isBound(0)) {
            double share = Math.min(1, members / estimates.population(slot));
            return draft.check(
                    scope.positive() ? share : Math.max(1 - share, HostSteps.EVEN_ODDS),
                    frame -> scope.positive()
                            == (frame[slot] >= 0
                                    && forest.innermost(frame[slot]).anyMatch(isFitting::contains)));
        }
        // In the paper this is three operations: look the scope up, follow an edge from it, and take that edge's
        // target.
        double work = Math.max(1, fitting.length) + 2 * members;
        return scope.positive() ? draft.scan(work, members, from -> members(fitting, isFitting, from)) : Option.none();
    }

    Option<Step> offer(AdornedAtom draft, Constraint.Forest nesting) {
        boolean holds = (fitting(nesting.path()).length > 0) == nesting.positive();
        return draft.check(1, frame -> holds);
    }

    private int[] fitting(ScopePath path) {
        Cursor candidates = path.levels().last() instanceof ScopePath.Labelled last
                ? Cursor.of(forest.find(last.label()))
                : forest.all();
        return candidates.filter(scope -> path.endsAt(forest, scope)).toArray();
    }

    /** An element with several fitting scopes comes with the first. */
    private Cursor members(int[] scopes, IntSet isFitting, int from) {
        if (scopes.length == 1) {
            return forest.members(scopes[0], from);
        }
        int first = from < 0
                ? Host.NONE
                : forest.innermost(from).filter(isFitting::contains).next();
        return Cursor.of(first)
                .then(Cursor.of(scopes).filter(scope -> scope != first))
                .flatMap(scope -> forest.members(scope, from)
                        .filter(member -> forest.innermost(member)
                                        .filter(isFitting::contains)
                                        .next()
                                == scope));
    }
}
