package dev.uncal.api.internal.trace;

import dev.uncal.api.CompileOptions;
import dev.uncal.api.Document;
import dev.uncal.api.Transformation;
import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.api.internal.program.CompiledProgram;
import dev.uncal.api.internal.program.ProgramFiles;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.run.Evaluation;

/** A run of its own, compiled from a transformation's text and options, whose every step can be looked at. */
public record TracedRun(Engine engine, Evaluation today) {
    public static TracedRun of(Transformation program, Document source) {
        CompileOptions options = program.options();
        ProgramFiles files = new ProgramFiles(
                options.home(),
                new ReadableFolders(options.readableFolders().toList()),
                options.limits(),
                options.formats());
        Engine engine = CompiledProgram.of(
                        program.text(),
                        Level.valueOf(options.optimization().name()),
                        options.limits(),
                        options.arguments())
                .engine()
                .withLoader(files);
        return new TracedRun(engine, engine.get(source.stored()));
    }
}
