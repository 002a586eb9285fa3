package dev.uncal.vtcl.internal.link;

import dev.uncal.vtcl.Value;
import dev.uncal.vtcl.internal.run.CompiledTerm;
import dev.uncal.vtcl.internal.syntax.AsmTerm;
import dev.uncal.vtcl.internal.syntax.Member;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** Passes the arguments of one call in and out. */
final class ArgumentPassing {
    private static final int NOT_PASSED = -1;

    private final @Nullable CompiledTerm[] inputs;
    private final int[] outputs;

    ArgumentPassing(TermCompiler caller, List<Member.Parameter> parameters, List<AsmTerm> arguments) {
        inputs = new CompiledTerm[parameters.size()];
        outputs = new int[parameters.size()];
        for (int i = 0; i < outputs.length; i++) {
            Member.Parameter parameter = parameters.get(i);
            inputs[i] = parameter.direction() == Member.Direction.OUT ? null : caller.argument(arguments.get(i));
            outputs[i] = parameter.direction() == Member.Direction.IN
                    ? NOT_PASSED
                    : caller.variables()
                            .target(
                                    arguments.get(i),
                                    "the argument for the output "
                                            + parameter.variable().name());
        }
    }

    Value[] enter(Value[] caller, VisibleVariables callee) {
        Value[] frame = callee.newFrame();
        for (int i = 0; i < inputs.length; i++) {
            CompiledTerm input = inputs[i];
            frame[i] = input == null ? Value.UNDEF : input.evaluate(caller);
        }
        return frame;
    }

    void leave(Value[] callee, Value[] caller) {
        for (int i = 0; i < outputs.length; i++) {
            if (outputs[i] != NOT_PASSED) {
                caller[outputs[i]] = callee[i];
            }
        }
    }
}
