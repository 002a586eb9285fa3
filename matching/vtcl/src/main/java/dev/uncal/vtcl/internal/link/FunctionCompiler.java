package dev.uncal.vtcl.internal.link;

import static java.util.Objects.requireNonNull;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.vtcl.NativeFunction;
import dev.uncal.vtcl.Value;
import dev.uncal.vtcl.internal.run.Builtin;
import dev.uncal.vtcl.internal.run.CompiledStatement;
import dev.uncal.vtcl.internal.run.CompiledTerm;
import dev.uncal.vtcl.internal.run.Operations;
import dev.uncal.vtcl.internal.run.RunContext;
import dev.uncal.vtcl.internal.syntax.AsmTerm;
import dev.uncal.vtcl.internal.syntax.LocatedErrors;
import dev.uncal.vtcl.internal.syntax.Member;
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
final class FunctionCompiler {
    private final MachineLinker linker;
    private final CompiledMembers<Supplier<Map<List<Value>, Value>>> tables = new CompiledMembers<>();
    private final Lazy<Vector<NativeFunction>> natives =
            Lazy.of(() -> Vector.ofAll(ServiceLoader.load(NativeFunction.class)));

    FunctionCompiler(MachineLinker linker) {
        this.linker = linker;
    }

    /** The function's values in the present run. */
    Supplier<Map<List<Value>, Value>> table(MemberLookup.Defined<Member.Function> defined) {
        Supplier<Supplier<Map<List<Value>, Value>>> compiled = tables.of(defined.member(), () -> {
            TermCompiler terms = new TermCompiler(linker, new VisibleVariables(defined.unit()), false);
            Seq<Consumer<Map<List<Value>, Value>>> entries =
                    defined.member().entries().map(entry -> entry(terms, defined.member(), entry));
            return () -> linker.context.table(defined.member(), table -> entries.forEach(entry -> entry.accept(table)));
        });
        return () -> compiled.get().get();
    }

    private Consumer<Map<List<Value>, Value>> entry(TermCompiler terms, Member.Function function, Member.Entry entry) {
        if (entry.location().size() != function.arity()) {
            throw LocatedErrors.error(
                    entry.span(),
                    "the function " + function.name() + " takes " + function.arity() + " arguments, not "
                            + entry.location().size());
        }
        Function<Value[], List<Value>> location = values(terms, entry.location());
        CompiledTerm value = terms.compile(entry.value());
        return table -> table.put(location.apply(CompiledTerm.newFrame(0)), value.evaluate(CompiledTerm.newFrame(0)));
    }

    boolean isAsmFunction(MachineUnit unit, AsmTerm.Apply call) {
        return linker.members
                .named(unit, call.name().parts(), Member.Function.class)
                .nonEmpty();
    }

    Supplier<Map<List<Value>, Value>> tableOf(MachineUnit unit, AsmTerm.Apply call) {
        return table(linker.members.require(
                unit, call.name(), Member.Function.class, call.arguments().size()));
    }

    CompiledStatement update(TermCompiler terms, AsmTerm.Apply target, CompiledTerm value) {
        Supplier<Map<List<Value>, Value>> table = tableOf(terms.variables().unit, target);
        Function<Value[], List<Value>> location = values(terms, target.arguments());
        return frame -> {
            Value result = value.evaluate(frame);
            table.get().compute(location.apply(frame), (unused, before) -> result == Value.UNDEF ? null : result);
            return true;
        };
    }

    CompiledTerm call(TermCompiler terms, AsmTerm.Apply call) {
        MachineUnit unit = terms.variables().unit;
        String name = call.name().toString();
        if (isAsmFunction(unit, call)) {
            Supplier<Map<List<Value>, Value>> table = tableOf(unit, call);
            Function<Value[], List<Value>> location = values(terms, call.arguments());
            return frame -> RunContext.current(table.get().getOrDefault(location.apply(frame), Value.UNDEF));
        }
        return Builtin.named(name)
                .map(builtin -> builtin(terms, builtin, call))
                .orElse(() -> natives.get()
                        .find(one -> one.name().equals(name))
                        .map(one -> callNative(one, values(terms, call.arguments()))))
                .getOrElseThrow(() -> LocatedErrors.unknown(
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

    private CompiledTerm builtin(TermCompiler terms, Builtin builtin, AsmTerm.Apply call) {
        if (call.arguments().size() != 1) {
            throw LocatedErrors.error(
                    call.span(),
                    builtin + " takes one argument, not " + call.arguments().size());
        }
        CompiledTerm argument = terms.compile(call.arguments().head());
        return frame -> {
            Value value = argument.evaluate(frame);
            Value result = builtin.apply(linker.context, value);
            if (result == null && !terms.isLenient()) {
                throw Operations.fault(builtin + " does not apply to " + Operations.describe(value));
            }
            return result == null ? Value.UNDEF : result;
        };
    }

    private CompiledTerm callNative(NativeFunction function, Function<Value[], List<Value>> arguments) {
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

    private static Function<Value[], List<Value>> values(TermCompiler terms, Seq<AsmTerm> arguments) {
        CompiledTerm[] codes = arguments.map(terms::compile).toJavaArray(CompiledTerm[]::new);
        return frame -> {
            Value[] values = new Value[codes.length];
            Arrays.setAll(values, i -> codes[i].evaluate(frame));
            return List.of(values);
        };
    }
}
