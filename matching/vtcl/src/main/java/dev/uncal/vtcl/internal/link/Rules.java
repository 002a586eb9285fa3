package dev.uncal.vtcl.internal.link;

import dev.uncal.matching.Pattern;
import dev.uncal.vtcl.internal.run.Command;
import dev.uncal.vtcl.internal.syntax.Expr;
import dev.uncal.vtcl.internal.syntax.Item;
import dev.uncal.vtcl.internal.syntax.Member;
import dev.uncal.vtcl.internal.syntax.Places;
import dev.uncal.vtcl.internal.syntax.Use;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Set;
import java.util.function.Supplier;

/** Compiles ASM rules and GT rules. In the frame of either, the parameters come first. */
final class Rules {
    /** An ASM rule. */
    record Asm(Variables variables, Command body) {}

    /** A GT rule has one way to apply, or in the compact form one for each body of its condition. */
    record Way(Variables variables, Pattern pattern, List<Expr> arguments, Command body) {}

    private final Linker linker;
    private final Once<Asm> asm = new Once<>();
    private final Once<List<Way>> gt = new Once<>();

    Rules(Linker linker) {
        this.linker = linker;
    }

    Supplier<Asm> asm(Members.Defined<Member.Rule> defined) {
        return asm.of(defined.member(), () -> {
            Variables variables = parameters(defined.unit(), defined.member().parameters());
            return new Asm(
                    variables,
                    new Statements(linker, variables).compile(defined.member().body()));
        });
    }

    Supplier<List<Way>> gt(Members.Defined<Member.GtRule> defined) {
        return gt.of(
                defined.member(),
                () -> defined.member().isCompact()
                        ? compact(defined.unit(), defined.member())
                        : List.of(traditional(defined.unit(), defined.member())));
    }

    private Way traditional(Unit unit, Member.GtRule rule) {
        Use pre = rule.precondition();
        Pattern pattern = linker.patterns.of(linker.members.pattern(unit, pre), pre.span());
        Variables variables = parameters(unit, rule.parameters()).include(variablesOf(pre));
        if (rule.postcondition().isEmpty()) {
            return way(rule, variables, pattern, pre.arguments(), List.empty());
        }
        Use post = rule.postcondition().get();
        Macros macros = new Macros(linker);
        List<Placed> before = macros.bodies(unit, pre, called -> true)
                .reduce((some, others) ->
                        some.filter(one -> others.exists(other -> Difference.isSame(linker, one, other))));
        List<List<Placed>> after = macros.bodies(unit, post, called -> true);
        if (after.size() > 1) {
            throw Places.error(post.span(), "a postcondition has one body, since the rule must know what to make");
        }
        List<Difference.Change> changes =
                Difference.between(linker, unit, before, post, after.head(), inputs(rule, variablesOf(pre)));
        Variables all = variables
                .include(variablesOf(post))
                .include(after.head().flatMap(placed -> placed.item().variables()));
        return way(rule, all, pattern, pre.arguments(), changes);
    }

    private List<Way> compact(Unit unit, Member.GtRule rule) {
        Use condition = rule.precondition();
        Member.Pattern syntax = linker.members.pattern(unit, condition).member();
        return new Macros(linker)
                .bodies(unit, condition, called -> Macros.isAction(linker, called))
                .map(body -> {
                    List<Placed> matched = body.flatMap(placed -> placed.item() instanceof Item.Tagged tagged
                            ? Option.when(!tagged.creates(), () -> new Placed(placed.unit(), tagged.item()))
                            : Option.some(placed));
                    Set<String> given = inputs(rule, List.empty());
                    List<Expr.Variable> found = matched.map(Placed::item)
                            .flatMap(item -> item.variables()
                                    .filter(variable -> given.contains(variable.name()) || binds(item, variable)))
                            .distinctBy(Expr.Variable::name);
                    Set<String> inputs = inputs(rule, found);
                    // An inout parameter may be what the rule creates.
                    body.flatMap(placed -> placed.item() instanceof Item.Tagged tagged && tagged.creates()
                                    ? tagged.item().declared()
                                    : Option.none())
                            .flatMap(Expr::variables)
                            .filter(created ->
                                    !found.exists(variable -> variable.name().equals(created.name())))
                            .forEach(created -> inputs.remove(created.name()));
                    Variables variables = parameters(unit, rule.parameters())
                            .include(variablesOf(condition))
                            .include(body.flatMap(placed -> placed.item().variables()));
                    return way(
                            rule,
                            variables,
                            linker.patterns.build(syntax, found, List.of(matched)),
                            List.narrow(found),
                            Difference.ofTags(linker, body, inputs));
                });
    }

    private static boolean binds(Item item, Expr.Variable variable) {
        return item instanceof Item.Count count
                ? count.result().equals(variable)
                : !(item instanceof Item.Check || (item instanceof Item.Find find && !find.positive()));
    }

    /** The changes are made all or none; the action comes after them. */
    private Way way(
            Member.GtRule rule,
            Variables variables,
            Pattern pattern,
            List<Expr> arguments,
            List<Difference.Change> changes) {
        List<Command> commands =
                changes.map(change -> new Statements(linker, variables.in(change.unit())).compile(change.statement()));
        Command action = new Statements(linker, variables).compile(rule.action());
        return new Way(variables, pattern, arguments, frame -> {
            if (commands.nonEmpty()) {
                linker.context.store().atomically(() -> commands.count(command -> command.execute(frame)));
            }
            return action.execute(frame);
        });
    }

    private static Set<String> inputs(Member.GtRule rule, List<Expr.Variable> matched) {
        return rule.parameters()
                .filter(parameter -> parameter.direction() != Member.Direction.OUT)
                .map(Member.Parameter::variable)
                .appendAll(matched)
                .map(Expr.Variable::name)
                .toJavaSet();
    }

    private static List<Expr.Variable> variablesOf(Use use) {
        return use.arguments().flatMap(Expr::variables);
    }

    private static Variables parameters(Unit unit, List<Member.Parameter> parameters) {
        return new Variables(unit).defineAll(parameters.map(Member.Parameter::variable));
    }
}
