package dev.uncal.vtcl.internal.link;

import static java.util.Objects.requireNonNull;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.vtcl.NativeFunction;
import dev.uncal.vtcl.Value;
import dev.uncal.vtcl.internal.run.Builtin;
import dev.uncal.vtcl.internal.run.Code;
import dev.uncal.vtcl.internal.run.Command;
import dev.uncal.vtcl.internal.run.Context;
import dev.uncal.vtcl.internal.run.Operations;
import dev.uncal.vtcl.internal.syntax.Expr;
import dev.uncal.vtcl.internal.syntax.Member;
import dev.uncal.vtcl.internal.syntax.Places;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Compiles calls of functions. An ASM function hides a built-in one of its name, and that hides a native one. */
final class Functions {
    private final Linker linker;
    private final Once<Supplier<Map<List<Value>, Value>>> tables = new Once<>();
    private final Lazy<Vector<NativeFunction>> natives =
            Lazy.of(() -> Vector.ofAll(ServiceLoader.load(NativeFunction.class)));

    Functions(Linker linker) {
        this.linker = linker;
    }

    /** The function's values in the present run. */
    Supplier<Map<List<Value>, Value>> table(Members.Defined<Member.Function> defined) {
        Supplier<Supplier<Map<List<Value>, Value>>> compiled = tables.of(defined.member(), () -> {
            Terms terms = new Terms(linker, new Variables(defined.unit()), false);
            Seq<Consumer<Map<List<Value>, Value>>> entries =
                    defined.member().entries().map(entry -> entry(terms, defined.member(), entry));
            return () -> linker.context.table(defined.member(), table -> entries.forEach(entry -> entry.accept(table)));
        });
        return () -> compiled.get().get();
    }

    private Consumer<Map<List<Value>, Value>> entry(Terms terms, Member.Function function, Member.Entry entry) {
        if (entry.location().size() != function.arity()) {
            throw Places.error(
                    entry.span(),
                    "the function " + function.name() + " takes " + function.arity() + " arguments, not "
                            + entry.location().size());
        }
        Function<Value[], List<Value>> location = values(terms, entry.location());
        Code value = terms.compile(entry.value());
        return table -> table.put(location.apply(Code.newFrame(0)), value.evaluate(Code.newFrame(0)));
    }

    boolean isAsmFunction(Unit unit, Expr.Apply call) {
        return linker.members
                .named(unit, call.name().parts(), Member.Function.class)
                .nonEmpty();
    }

    Supplier<Map<List<Value>, Value>> tableOf(Unit unit, Expr.Apply call) {
        return table(linker.members.require(
                unit, call.name(), Member.Function.class, call.arguments().size()));
    }

    Command update(Terms terms, Expr.Apply target, Code value) {
        Supplier<Map<List<Value>, Value>> table = tableOf(terms.variables().unit, target);
        Function<Value[], List<Value>> location = values(terms, target.arguments());
        return frame -> {
            Value result = value.evaluate(frame);
            table.get().compute(location.apply(frame), (unused, before) -> result == Value.UNDEF ? null : result);
            return true;
        };
    }

    Code call(Terms terms, Expr.Apply call) {
        Unit unit = terms.variables().unit;
        String name = call.name().toString();
        if (isAsmFunction(unit, call)) {
            Supplier<Map<List<Value>, Value>> table = tableOf(unit, call);
            Function<Value[], List<Value>> location = values(terms, call.arguments());
            return frame -> Context.current(table.get().getOrDefault(location.apply(frame), Value.UNDEF));
        }
        return Builtin.named(name)
                .map(builtin -> builtin(terms, builtin, call))
                .orElse(() -> natives.get()
                        .find(one -> one.name().equals(name))
                        .map(one -> callNative(one, values(terms, call.arguments()))))
                .getOrElseThrow(() -> Places.unknown(
                        call.name().span(),
                        "there is no function " + name,
                        name,
                        Vector.of(Builtin.values())
                                .map(Builtin::toString)
                                .appendAll(linker.members
                                        .all(Member.Function.class)
                                        .map(one -> one.member().name().toString()))
                                .appendAll(natives.get().map(NativeFunction::name)),
                        "declare it with asmfunction " + name + "/"
                                + call.arguments().size() + ", or put its Java class on the class path"));
    }

    private Code builtin(Terms terms, Builtin builtin, Expr.Apply call) {
        if (call.arguments().size() != 1) {
            throw Places.error(
                    call.span(),
                    builtin + " takes one argument, not " + call.arguments().size());
        }
        Code argument = terms.compile(call.arguments().head());
        return frame -> {
            Value value = argument.evaluate(frame);
            Value result = builtin.apply(linker.context, value);
            if (result == null && !terms.isLenient()) {
                throw Operations.fault(builtin + " does not apply to " + Operations.describe(value));
            }
            return result == null ? Value.UNDEF : result;
        };
    }

    private Code callNative(NativeFunction function, Function<Value[], List<Value>> arguments) {
        return frame -> {
            List<Value> values = arguments.apply(frame);
            try {
                return requireNonNull(function.call(values, linker.context.host), "it gave null");
            } catch (UncalException worded) {
                throw worded;
            } catch (RuntimeException thrown) {
                throw Operations.fault("the native function " + function.name() + " failed: " + thrown);
            }
        };
    }

    private static Function<Value[], List<Value>> values(Terms terms, Seq<Expr> arguments) {
        Code[] codes = arguments.map(terms::compile).toJavaArray(Code[]::new);
        return frame -> {
            Value[] values = new Value[codes.length];
            Arrays.setAll(values, i -> codes[i].evaluate(frame));
            return List.of(values);
        };
    }
}
