package dev.uncal.optimizer.internal.cost;

import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.lang.internal.typing.Types;
import dev.uncal.optimizer.internal.rule.Context;
import dev.uncal.optimizer.internal.rule.RewriteStep;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/**
 * Moves each {@code rec} that the planner would run once to a {@code let} outside the loops that it does not depend on.
 * The rules then meet only its name, and no rule takes a {@code let}'s value into a loop or copies it. So what runs once
 * as written runs once after any rewriting. Each binder of the program must have a name of its own.
 */
public final class Hoisting extends TreeMapper {
    private record Definition(Name name, Expr value) {}

    private final Context context;
    private final Types types = new Types();
    private final Invariants invariants = new Invariants(types);
    private final Map<Name, Integer> depths = new HashMap<>();

    /** For each loop around the place, innermost first, what is to be named just outside it. */
    private List<ArrayList<Definition>> loops = List.empty();

    /** How many arguments and {@code let} values enclose the place. */
    private int operands;

    private Vector<RewriteStep> steps = Vector.empty();

    public Hoisting(Context context) {
        this.context = context;
    }

    public Vector<RewriteStep> steps() {
        return steps;
    }

    @Override
    public Expr expr(Expr expr) {
        Option<Expr.Rec> loop = Invariants.loopOf(expr);
        if (loop.isDefined()) {
            return loop(expr, loop.get());
        } else if (expr instanceof Expr.Edge edge && operands == 0) {
            return new Expr.Edge(edge.label(), once(edge.target()), edge.span());
        } else if (expr instanceof Expr.Let let) {
            Expr value = operand(let.value(), let.body());
            return new Expr.Let(binder(let.name()), value, expr(let.body()), let.span());
        }
        return within(expr);
    }

    @Override
    public Condition condition(Condition condition) {
        if (condition instanceof Condition.IsEmpty test) {
            return new Condition.IsEmpty(once(test.graph()), test.span());
        } else if (condition instanceof Condition.Bisimilar test) {
            return new Condition.Bisimilar(once(test.left()), once(test.right()), test.span());
        }
        return within(condition);
    }

    @Override
    public Name binder(Name name) {
        depths.put(name, loops.size());
        return name;
    }

    /** {@code whole} is the {@code rec} with its entry, if it has one; the planner needs the two side by side. */
    private Expr loop(Expr whole, Expr.Rec rec) {
        Expr argument = operand(rec.argument(), rec.body());
        if (argument instanceof Expr.Var && !(rec.argument() instanceof Expr.Var)) {
            context.leaveOutFusion(
                    rec, "it would repeat the argument for each edge of a loop that it does not depend on");
        }
        ArrayList<Definition> named = new ArrayList<>();
        loops = loops.prepend(named);
        Expr loop = new Expr.Rec(binder(rec.label()), binder(rec.graph()), expr(rec.body()), argument, rec.span());
        loops = loops.tail();
        Expr entered = whole instanceof Expr.Append entry ? new Expr.Append(entry.upper(), loop, entry.span()) : loop;
        return List.ofAll(named)
                .foldRight(entered, (one, body) -> new Expr.Let(one.name(), one.value(), body, whole.span()));
    }

    private Expr operand(Expr expr, Expr user) {
        operands++;
        Expr result = loops.isEmpty() || Invariants.splicesVariable(user) ? expr(expr) : once(expr);
        operands--;
        return result;
    }

    private Expr once(Expr expr) {
        return invariants
                .homeOf(expr, loops.size(), name -> depths.getOrDefault(name, 0))
                .fold(() -> expr(expr), home -> hoist(expr, home));
    }

    private Expr hoist(Expr expr, int home) {
        List<ArrayList<Definition>> around = loops;
        List<ArrayList<Definition>> fromOutermostLeft = around.drop(around.size() - home - 1);
        loops = fromOutermostLeft.tail();
        Definition definition = new Definition(context.fresh("once"), expr(expr));
        loops = around;
        fromOutermostLeft.head().add(definition);
        Expr name = new Expr.Var(definition.name(), types.of(expr), expr.span());
        String fact = "it does not depend on the loop around it, so a `let` outside can name it";
        steps = steps.append(new RewriteStep("HoistInvariant", Option.none(), fact, expr, name));
        return name;
    }
}
