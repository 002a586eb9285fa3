package dev.uncal.formats.internal.tree.edit;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What no tree of maps, arrays and scalars can hold: edges of two shapes at one node, two values in one place, anything
 * below a value, a key twice, and a cycle. Only the edited nodes and what lies above them are looked at. A format adds
 * the labels that it cannot spell, and may add rules and choose words of its own.
 */
public abstract class TreeRules<T extends ParsedTree> {
    private final String format;
    private final String map;

    /**
     * @param format what messages call the format
     * @param map what they call a map
     */
    protected TreeRules(String format, String map) {
        this.format = format;
        this.map = map;
    }

    public final Option<Diagnostic> objection(EditedTree<T> edits) {
        for (int node : edits.delta().touched()) {
            Option<Diagnostic> objection = toNode(edits, node);
            if (objection.isDefined()) {
                return objection;
            }
        }
        return toWhole(edits);
    }

    /** Why the format cannot write a label, if so. */
    protected abstract Option<String> labelProblem(Label label);

    /** The objection to one edited node. */
    protected Option<Diagnostic> toNode(EditedTree<T> edits, int node) {
        return problemAt(edits, node).map(problem -> Diagnostic.at(edits.placeOf(node), problem));
    }

    /** The objection that no single node shows. A format that can write a shared node has none to a cycle. */
    protected Option<Diagnostic> toWhole(EditedTree<T> edits) {
        return nodeOnCycle(edits)
                .map(node -> Diagnostic.at(edits.placeOf(node), "this would make a value a part of itself"));
    }

    protected String describe(Label label) {
        return switch (NodeShape.of(label)) {
            case MAP -> "the key " + label;
            case ARRAY -> "an element";
            case SCALAR -> "the value " + label;
        };
    }

    /** Names the edge beside which another has no place. */
    protected String describeNeighbour(Label label) {
        return describe(label);
    }

    /** Ends the message about two values, given one that is there and those that the edits bring. */
    protected String describeValues(Label present, List<TreeEdge> changed) {
        return ", and " + changed.get(0).label() + " would be one";
    }

    private Option<String> problemAt(EditedTree<T> edits, int node) {
        List<TreeEdge> changed = edits.changedLinks(node);
        if (changed.isEmpty()) {
            return Option.none();
        }
        Delta delta = edits.delta();
        int above = edits.keptEdgeInto(node);
        if (above != ParsedTree.NONE && NodeShape.of(delta.label(above)) == NodeShape.SCALAR) {
            return nothingBelow(delta.label(above));
        }
        Label present = edits.valueOf(node);
        NodeShape shape = NodeShape.of(present);
        for (TreeEdge link : changed) {
            Option<String> unspellable = labelProblem(link.label());
            if (unspellable.isDefined()) {
                return unspellable;
            } else if (NodeShape.of(link.label()) != shape) {
                return cannotHold(describe(link.label()) + " beside " + describeNeighbour(present));
            } else if (shape == NodeShape.SCALAR && !delta.isEmpty(link.target())) {
                return nothingBelow(link.label());
            }
        }
        if (shape == NodeShape.SCALAR && delta.unchangedAt(node) + changed.size() > 1) {
            return cannotHold("two values in one place" + describeValues(present, changed));
        }
        return shape == NodeShape.MAP ? repeatedKey(edits, node, changed) : Option.none();
    }

    private Option<String> repeatedKey(EditedTree<T> edits, int node, List<TreeEdge> changed) {
        Delta delta = edits.delta();
        Set<Label> seen = new HashSet<>();
        for (TreeEdge link : changed) {
            int old = delta.isOld(node) ? edits.original().members().find(node, link.label()) : ParsedTree.NONE;
            if (!seen.add(link.label())
                    || (old != ParsedTree.NONE && !delta.changedAt(node).contains(old))) {
                return Option.some("this " + map + " would have " + describe(link.label()) + " twice");
            }
        }
        return Option.none();
    }

    private Option<String> nothingBelow(Label value) {
        return cannotHold("anything below " + describe(value));
    }

    private Option<String> cannotHold(String what) {
        return Option.some(format + " cannot hold " + what);
    }

    /** A depth-first search upward. A cycle can only be entered at an old or a shared node. */
    private static Option<Integer> nodeOnCycle(EditedTree<?> edits) {
        Delta delta = edits.delta();
        IntArrayList work = new IntArrayList();
        for (int node : delta.touched()) {
            for (Edit.Insert insert : delta.insertedFrom(node)) {
                if (delta.isOld(insert.target())
                        || delta.insertedInto(insert.target()).size() > 1) {
                    work.add(insert.target());
                }
            }
        }
        IntSet entered = new IntOpenHashSet();
        IntSet left = new IntOpenHashSet();
        while (!work.isEmpty()) {
            int node = work.popInt();
            if (node < 0) {
                left.add(~node);
            } else if (entered.add(node)) {
                work.add(~node);
                delta.insertedInto(node).forEach(insert -> work.add(insert.source()));
                if (edits.keptEdgeInto(node) != ParsedTree.NONE) {
                    work.add(delta.before().source(edits.keptEdgeInto(node)));
                }
            } else if (!left.contains(node)) {
                return Option.some(node);
            }
        }
        return Option.none();
    }
}
