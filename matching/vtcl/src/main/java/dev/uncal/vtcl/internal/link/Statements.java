package dev.uncal.vtcl.internal.link;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.vtcl.Value;
import dev.uncal.vtcl.internal.run.Code;
import dev.uncal.vtcl.internal.run.Command;
import dev.uncal.vtcl.internal.run.Context;
import dev.uncal.vtcl.internal.syntax.Expr;
import dev.uncal.vtcl.internal.syntax.Member;
import dev.uncal.vtcl.internal.syntax.Places;
import dev.uncal.vtcl.internal.syntax.Stmt;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Compiles statements. {@link Manipulations} has those that change the model. */
record Statements(Linker linker, Variables variables) {
    private static final List<String> LOG_LEVELS = List.of("debug", "info", "warning", "error", "fatal");

    Command compile(Stmt statement) {
        Command command = translate(statement);
        Context context = linker.context;
        Span span = statement.span();
        return frame -> {
            context.execution().step(span);
            try {
                return command.execute(frame);
            } catch (UncalException fault) {
                throw Places.located(span, fault);
            }
        };
    }

    private Terms terms() {
        return new Terms(linker, variables, false);
    }

    private Command translate(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block(block);
        } else if (statement instanceof Stmt.Fail) {
            return frame -> linker.context.execution().fail(statement.span(), "nothing catches this fail");
        } else if (statement instanceof Stmt.Call call) {
            return call(call);
        } else if (statement instanceof Stmt.Update update) {
            Code value = terms().argument(update.value());
            return update.target() instanceof Expr.Apply location
                    ? linker.functions.update(terms(), location, value)
                    : assign(
                            variables.target(update.target(), "what is updated, unless it is a function's value,"),
                            value);
        } else if (statement instanceof Stmt.Let let) {
            return let(let.bindings(), let.body());
        } else if (statement instanceof Stmt.Iterate iterate) {
            Command body = compile(iterate.body());
            return frame -> {
                boolean succeeds = true;
                while (succeeds) {
                    succeeds = body.execute(frame);
                }
                return true;
            };
        } else if (statement instanceof Stmt.If choice) {
            Predicate<Value[]> condition = terms().condition(choice.condition());
            Command then = compile(choice.then());
            Command otherwise = choice.otherwise().map(this::compile).getOrElse(Command.SKIP);
            return frame -> (condition.test(frame) ? then : otherwise).execute(frame);
        } else if (statement instanceof Stmt.Try guarded) {
            Command attempt = compile(guarded.attempt());
            Command otherwise = guarded.otherwise().map(this::compile).getOrElse(Command.SKIP);
            return frame -> attempt.execute(frame) || otherwise.execute(frame);
        } else if (statement instanceof Stmt.Quantifier quantifier) {
            return Quantifiers.compile(linker, variables, quantifier);
        }
        Consumer<Value[]> effect =
                statement instanceof Stmt.Command command && command.verb().compareTo(Stmt.Verb.LOG) <= 0
                        ? output(command)
                        : new Manipulations(terms()).compile(statement);
        return frame -> {
            effect.accept(frame);
            return true;
        };
    }

    /** {@code parallel} may take any order, and takes that of the text. */
    private Command block(Stmt.Block block) {
        java.util.List<Command> parts = block.parts().map(this::compile).toJavaList();
        if (block.order() == Stmt.Order.RANDOM && !parts.isEmpty()) {
            return frame -> linker.context.execution().draw(parts).execute(frame);
        }
        return frame -> {
            for (Command part : parts) {
                if (!part.execute(frame)) {
                    return false;
                }
            }
            return true;
        };
    }

    private Command let(List<Stmt.Binding> bindings, Stmt body) {
        if (bindings.isEmpty()) {
            return compile(body);
        }
        Code value = terms().argument(bindings.head().value());
        Variables inside = variables.define(bindings.head().variable());
        Command first = assign(inside.slot(bindings.head().variable()), value);
        Command rest = new Statements(linker, inside).let(bindings.tail(), body);
        return frame -> first.execute(frame) && rest.execute(frame);
    }

    private static Command assign(int slot, Code value) {
        return frame -> {
            frame[slot] = value.evaluate(frame);
            return true;
        };
    }

    private Command call(Stmt.Call call) {
        Members.Defined<Member.Rule> rule = linker.members.require(
                variables.unit, call.rule(), Member.Rule.class, call.arguments().size());
        Passing passing = new Passing(terms(), rule.member().parameters(), call.arguments());
        Supplier<Rules.Asm> callee = linker.rules.asm(rule);
        String name = call.rule().toString();
        return frame -> {
            Value[] own = passing.enter(frame, callee.get().variables());
            boolean succeeded = linker.context
                    .execution()
                    .call(name, Option.some(call.span()), callee.get().body(), own);
            if (succeeded) {
                passing.leave(own, frame);
            }
            return succeeded;
        };
    }

    private Consumer<Value[]> output(Stmt.Command command) {
        if (command.verb() == Stmt.Verb.LOG) {
            String level = Manipulations.word(command.arguments().head(), LOG_LEVELS);
            Code text = terms().compile(command.arguments().last());
            return frame -> linker.context.execution().log(level + ": " + text.evaluate(frame));
        }
        // Every buffer is the one output.
        Code text = command.arguments().map(terms()::compile).lastOption().getOrElse(frame -> new Value.Text(""));
        String end = command.verb() == Stmt.Verb.PRINTLN ? "\n" : "";
        return frame -> linker.context.execution().print(text.evaluate(frame) + end);
    }
}
