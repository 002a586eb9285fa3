package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Guard;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.plan.Plan;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Evaluates guards and label expressions. A guard that has no answer throws a {@link Fault}. */
final class Conditions implements LabelCode.Interpreter {
    private final Evaluator graph;
    private final Frames frames;
    private final RunLabels labels;
    private final Equivalence equivalence;
    private final int[] constantIds;

    /** Shared graphs that were searched in vain, and need not be again. */
    private final IntSet emptyNodes = new IntOpenHashSet();

    Conditions(Evaluator graph, Plan plan, RunLabels labels, Equivalence equivalence) {
        this.graph = graph;
        this.frames = graph.frames();
        this.labels = labels;
        this.equivalence = equivalence;
        constantIds = new int[plan.constants().size()];
        Arrays.setAll(constantIds, index -> labels.intern(plan.constants().get(index)));
    }

    /** The number of a label, or of the fault that stands in for it. */
    int labelId(LabelCode code, int frame) {
        // The commonest form is spared the call through the interface.
        return code instanceof LabelCode.Bound bound ? bound(bound, frame) : code.labelId(this, frame);
    }

    @Override
    public int constant(LabelCode.Constant constant, int frame) {
        return constantIds[constant.index()];
    }

    @Override
    public int bound(LabelCode.Bound bound, int frame) {
        return graph.labelId(frames.edge(frames.ancestor(frame, bound.hops())));
    }

    @Override
    public int shared(LabelCode.Shared shared, int frame) {
        int owner = frames.ancestor(frame, shared.hops());
        if (frames.slot(owner, shared.slot()) == Frames.UNSET) {
            frames.fill(owner, shared.slot(), labelId(shared.value(), owner));
        }
        return frames.slot(owner, shared.slot());
    }

    @Override
    public int call(LabelCode.Call call, int frame) {
        try {
            return labels.intern(result(call, frame));
        } catch (Fault fault) {
            return labels.faulty(fault);
        }
    }

    /** What is only computed with or compared needs no number. */
    private Label label(LabelCode code, int frame) {
        return code instanceof LabelCode.Call call ? result(call, frame) : labels.get(labelId(code, frame));
    }

    private Label result(LabelCode.Call call, int frame) {
        Label[] operands = new Label[call.operands().size()];
        List<LabelCode> rest = call.operands();
        for (int i = 0; i < operands.length; i++, rest = rest.tail()) {
            operands[i] = label(rest.head(), frame);
        }
        try {
            return call.function().apply(operands);
        } catch (LabelFault fault) {
            throw located(fault, call.span());
        }
    }

    private static RuntimeException located(LabelFault fault, Span place) {
        return fault.isLimit() ? UncalException.limit(fault.at(place)) : new Fault(fault.at(place));
    }

    boolean holds(Guard guard, int frame) {
        graph.store().count(1);
        if (guard instanceof Guard.Is is) {
            return labels.require(labelId(is.operand(), frame))
                    == constantIds[is.constant().index()];
        } else if (guard instanceof Guard.Compare compare) {
            try {
                return compare.relation().holds(label(compare.left(), frame), label(compare.right(), frame));
            } catch (LabelFault fault) {
                throw located(fault, compare.span());
            }
        } else if (guard instanceof Guard.And and) {
            return holds(and.left(), frame) && holds(and.right(), frame);
        } else if (guard instanceof Guard.Or or) {
            return holds(or.left(), frame) || holds(or.right(), frame);
        } else if (guard instanceof Guard.Not not) {
            return !holds(not.operand(), frame);
        } else if (guard instanceof Guard.HasKind hasKind) {
            return hasKind.kind().holds(label(hasKind.operand(), frame));
        } else if (guard instanceof Guard.IsEmpty isEmpty) {
            return isEmpty(isEmpty, frame);
        } else if (guard instanceof Guard.Bisimilar bisimilar) {
            return areBisimilar(bisimilar, frame);
        }
        return ((Guard.Constant) guard).value();
    }

    /** One sure edge decides, wherever it stands, so that the answer does not depend on how the program is arranged. */
    private boolean isEmpty(Guard.IsEmpty guard, int frame) {
        IntArrayList undecided = new IntArrayList();
        for (Code root : guard.roots()) {
            int node = graph.node(root, frame);
            boolean found = !emptyNodes.contains(node)
                    && Closure.anyEdge(graph, node, edge -> {
                        boolean sure = !labels.isUndecided(graph.labelId(edge));
                        if (!sure) {
                            undecided.add(graph.labelId(edge));
                        }
                        return sure;
                    });
            if (found) {
                return false;
            }
            if (undecided.isEmpty() && root instanceof Code.Shared) {
                emptyNodes.add(node);
            }
        }
        undecided.forEach(labels::require);
        return true;
    }

    private boolean areBisimilar(Guard.Bisimilar guard, int frame) {
        for (int i = 0; i < guard.left().size(); i++) {
            int left = graph.node(guard.left().get(i), frame);
            int right = graph.node(guard.right().get(i), frame);
            IntUnaryOperator classes = equivalence.classes(IntList.of(left, right));
            if (classes.applyAsInt(left) != classes.applyAsInt(right)) {
                return false;
            }
        }
        return true;
    }
}
