package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.internal.label.Relation;
import java.util.HashSet;
import java.util.Set;

/** Tells whether one guard or graph holds an operation that can fail. The labels of the edges that it reads do not count. */
final class Faults {
    private final Set<Cell> entered = new HashSet<>();
    private final Set<State> applied = new HashSet<>();

    private Faults() {}

    static boolean mayArise(Guard guard) {
        return new Faults().in(guard);
    }

    static boolean mayArise(Code code) {
        return new Faults().in(code);
    }

    private boolean in(Guard guard) {
        if (guard instanceof Guard.Is is) {
            return in(is.operand());
        } else if (guard instanceof Guard.Compare compare) {
            return compare.relation() == Relation.MATCHES || in(compare.left()) || in(compare.right());
        } else if (guard instanceof Guard.And and) {
            return in(and.left()) || in(and.right());
        } else if (guard instanceof Guard.Or or) {
            return in(or.left()) || in(or.right());
        } else if (guard instanceof Guard.Not not) {
            return in(not.operand());
        } else if (guard instanceof Guard.IsEmpty test) {
            return test.roots().stream().anyMatch(this::in);
        } else if (guard instanceof Guard.Bisimilar test) {
            return test.left().stream().anyMatch(this::in)
                    || test.right().stream().anyMatch(this::in);
        }
        return guard instanceof Guard.HasKind kind && in(kind.operand());
    }

    private boolean in(LabelCode label) {
        return label.match(
                constant -> false,
                bound -> false,
                shared -> in(shared.value()),
                call -> call.function().mayFail() || call.operands().exists(this::in));
    }

    private boolean in(Code code) {
        if (code instanceof Code.Edge edge) {
            return in(edge.label()) || in(edge.target());
        } else if (code instanceof Code.Union union) {
            return union.parts().stream().anyMatch(this::in);
        } else if (code instanceof Code.Branch branch) {
            return in(branch.guard()) || in(branch.then()) || in(branch.otherwise());
        } else if (code instanceof Code.Shared shared) {
            return entered.add(shared.cell()) && in(shared.cell().code());
        } else if (code instanceof Code.Apply apply) {
            return in(apply.argument()) || in(apply.state());
        } else if (code instanceof Code.Recurse recurse) {
            return in(recurse.state());
        } else if (code instanceof Code.Copy copy) {
            return in(copy.original()) || copy.plugs().values().exists(this::in);
        }
        return code instanceof Code.Primitive primitive && in(primitive.body());
    }

    private boolean in(State state) {
        return applied.add(state) && (in(state.body()) || state.plugs().values().exists(this::in));
    }
}
