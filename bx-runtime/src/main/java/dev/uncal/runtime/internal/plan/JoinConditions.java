package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.FreeVariables;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.TreeMapper;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/** Finds the conditions that relate several variables, whether they hold labels or graphs, and in whatever way. */
public final class JoinConditions extends TreeMapper {
    private final FreeVariables free = new FreeVariables();
    private List<Set<Name>> found = List.empty();

    private JoinConditions() {}

    /** The variables of each, in the order of the program. */
    public static List<Set<Name>> in(Plan plan) {
        JoinConditions search = new JoinConditions();
        plan.recursions().stream().filter(Recursion::isTopLevel).forEach(recursion -> search.expr(recursion.syntax()));
        return search.found.reverse().distinct();
    }

    @Override
    public Condition condition(Condition condition) {
        if (!(condition instanceof Condition.And
                || condition instanceof Condition.Or
                || condition instanceof Condition.Not)) {
            Set<Name> variables = free.of(condition).remove(Name.DB);
            found = variables.size() > 1 ? found.prepend(variables) : found;
        }
        return within(condition);
    }
}
