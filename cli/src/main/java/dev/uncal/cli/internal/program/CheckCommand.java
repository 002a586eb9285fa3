package dev.uncal.cli.internal.program;

import dev.uncal.api.CompileOptions;
import dev.uncal.api.Transformation;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.model.MachineFiles;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Severity;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.vtcl.Machine;
import dev.uncal.vtcl.MachineSummary;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code uncal check}. */
public final class CheckCommand implements Command {
    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
                "check",
                List.of(Arguments.PROGRAM, MachineFiles.MODELS),
                List.of(Flag.EXPRESSION, Flag.TEXT_PARAMETER, Flag.JSON_PARAMETER, Flag.OPTIMIZE)
                        .appendAll(Flag.READING),
                "Checks a program, and prints its marker type; or checks a .vtcl machine.",
                "uncal check -e '&x := {a: &y}'");
    }

    @Override
    public Exit run(Invocation call) {
        if (!call.arguments.has(Flag.EXPRESSION) && MachineFiles.isMachine(call.arguments.operand(Arguments.PROGRAM))) {
            String machine = call.arguments.operand(Arguments.PROGRAM);
            List<MachineSummary> summaries = MachineFiles.models(call).isEmpty()
                    ? Machine.check(call.limits, MachineFiles.machines(call, machine))
                    : MachineFiles.load(call, machine).machine().summaries();
            call.console.result(summaries.mkString("", "\n", "\n"));
            return Exit.DONE;
        }
        for (String extra : call.arguments.rest()) {
            throw call.arguments.misuse(
                    "one file too many: " + extra, "only a .vtcl machine is checked against models");
        }
        call.console.result(compiled(call).type() + "\n");
        return Exit.DONE;
    }

    /** Other commands stop at a program's first mistake. This one prints each, and fails with the last. */
    private static Transformation compiled(Invocation call) {
        try {
            return call.program();
        } catch (UncalException first) {
            List<Diagnostic> all = first.diagnostic()
                    .span()
                    .toList()
                    .flatMap(place -> Transformation.check(
                            place.source().name(),
                            place.source().text(),
                            CompileOptions.DEFAULT.withLimits(call.limits)))
                    .flatMap(finding -> Option.when(finding.severity() == Severity.ERROR, finding.diagnostic()));
            if (all.size() < 2
                    || !all.head().message().equals(first.diagnostic().message())) {
                throw first;
            }
            all.init().forEach(call.console::message);
            throw UncalException.badInput(all.last());
        }
    }
}
