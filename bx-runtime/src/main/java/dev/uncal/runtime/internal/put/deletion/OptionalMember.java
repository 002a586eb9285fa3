package dev.uncal.runtime.internal.put.deletion;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Frames;
import dev.uncal.runtime.internal.eval.Store;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.provenance.Provenance;
import dev.uncal.runtime.internal.provenance.Witness;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * A view edge whose value an {@code optional} has found, or the first operand of a {@code ??}.
 *
 * @param own the source edge without which that value is absent, and which holds no more than it must
 * @param others what else was matched just for that value
 */
public record OptionalMember(Set<Integer> own, List<Set<Integer>> others) {
    /** If the edge itself would go with its value. */
    public static Option<OptionalMember> leftOut(Evaluation today, int viewEdge) {
        Evaluator run = today.run();
        int edge = today.runEdge(viewEdge);
        while (makerOf(run, edge).exists(Code.Primitive.class::isInstance)
                && today.constructorOf(viewEdge).isDefined()
                && run.merged(run.store().detail(edge)).size() == 1) {
            edge = run.merged(run.store().detail(edge)).getInt(0);
        }
        return makerOf(run, edge).exists(Code.Edge.class::isInstance)
                ? read(run, run.store().detail(edge))
                : Option.none();
    }

    /** If a default would take its value's place. */
    public static Option<OptionalMember> defaulted(Evaluation today, int viewEdge) {
        Evaluator run = today.run();
        int target = today.view().target(viewEdge);
        if (!today.codeOf(target).exists(code -> code instanceof Code.Branch branch && branch.hasDefault())) {
            return Option.none();
        }
        int outer = run.store().frame(today.runNode(target));
        int frame = innermostFrame(run, today.runNode(target));
        return frame == outer
                ? Option.none()
                : read(run, frame).orElse(() -> among(witnessesBetween(run, outer, frame), Option.none()));
    }

    /** Where the value is made that a node shows, or is taken from the source. */
    private static int innermostFrame(Evaluator run, int start) {
        int frame = run.store().frame(start);
        int node = start;
        while (!run.store().isSourceNode(node) && run.firstEdge(node) < run.endEdge(node)) {
            int edge = run.firstEdge(node);
            if (makerOf(run, edge).exists(code -> code instanceof Code.Edge || code instanceof Code.Bound)) {
                frame = Math.max(frame, run.store().detail(edge));
            }
            // The nodes of a cycle are not made in turn.
            if (run.labelId(edge) != Graph.EPSILON_ID || run.target(edge) <= node) {
                break;
            }
            node = run.target(edge);
        }
        return frame;
    }

    private static Option<OptionalMember> read(Evaluator run, int frame) {
        if (frame == Frames.ROOT) {
            return Option.none();
        }
        Recursion reader = run.plan().recursions().get(run.frames().recursion(frame));
        int outer = run.frames().parent(frame);
        if (reader.syntax().label().role() == Name.Role.FIELD) {
            return read(run, outer);
        } else if (reader.syntax().graph().role() != Name.Role.FIELD) {
            return Option.none();
        }
        int field = run.frames().edge(frame);
        return among(
                        new Provenance(run).witnesses(field),
                        Option.some(run.labelWithId(run.labelId(field))).map(Labels::textOf))
                .map(member -> new OptionalMember(
                        member.own,
                        witnessesBetween(run, outer, frame)
                                .<Set<Integer>>map(Witness::edges)
                                .remove(member.own)));
    }

    private static List<Witness> witnessesBetween(Evaluator run, int outer, int inner) {
        Provenance provenance = new Provenance(run);
        List<Set<Integer>> known = provenance.bound(outer).map(Witness::edges);
        return provenance.bound(inner).filter(witness -> !known.contains(witness.edges()));
    }

    /** The edge of the variable, or else the last. */
    private static Option<OptionalMember> among(List<Witness> matched, Option<String> variable) {
        return matched.findLast(
                        witness -> variable.exists(name -> witness.binders().exists(binder -> binder.binds(name))))
                .orElse(matched::lastOption)
                .map(own -> new OptionalMember(
                        own.edges(), List.narrow(matched.remove(own).map(Witness::edges))));
    }

    private static Option<Code> makerOf(Evaluator run, int edge) {
        int maker = run.store().edgeMaker(edge);
        return maker != Store.SOURCE && run.plan().makers().get(maker) instanceof Code code
                ? Option.some(code)
                : Option.none();
    }
}
