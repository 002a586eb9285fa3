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
        return switch (code.form()) {
            case EDGE -> in(((Code.Edge) code).label()) || in(((Code.Edge) code).target());
            case UNION -> ((Code.Union) code).parts().stream().anyMatch(this::in);
            case BRANCH -> {
                Code.Branch branch = (Code.Branch) code;
                yield in(branch.guard()) || in(branch.then()) || in(branch.otherwise());
            }
            case SHARED -> in(((Code.Shared) code).cell());
            case APPLY -> in(((Code.Apply) code).argument()) || in(((Code.Apply) code).state());
            case RECURSE -> in(((Code.Recurse) code).state());
            case COPY ->
                in(((Code.Copy) code).original())
                        || ((Code.Copy) code).plugs().values().exists(this::in);
            case PRIMITIVE -> ((Code.Primitive) code).function().mayFail() || in(((Code.Primitive) code).body());
            case EMPTY, SOURCE_ROOT, DOCUMENT, MATCH, BOUND, MARK -> false;
        };
    }

    private boolean in(Cell cell) {
        return entered.add(cell) && in(cell.code());
    }

    private boolean in(State state) {
        return applied.add(state) && (in(state.body()) || state.plugs().values().exists(this::in));
    }
}
