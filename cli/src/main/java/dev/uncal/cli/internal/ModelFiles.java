package dev.uncal.cli.internal;

import dev.uncal.api.internal.files.Transaction;
import dev.uncal.matching.ModelSpace;
import dev.uncal.matching.internal.model.Store;
import dev.uncal.vtcl.internal.vtml.VtmlReader;
import dev.uncal.vtcl.internal.vtml.VtmlWriter;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Reads the operands that are models into one model space, and writes one. */
final class ModelFiles {
    private ModelFiles() {}

    static ModelSpace load(Invocation call, List<String> names) {
        ModelSpace model = new ModelSpace();
        call.phases.run(
                "read " + names.mkString(", "),
                () -> VtmlReader.read(names.map(call::text).asJava(), (Store) model.host(), call.limits));
        return model;
    }

    static void save(Invocation call, ModelSpace model, Path file) {
        StringBuilder text = new StringBuilder();
        try {
            VtmlWriter.write((Store) model.host(), text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        call.phases.run(
                "write",
                () -> new Transaction()
                        .write(file, text.toString().getBytes(StandardCharsets.UTF_8))
                        .commit());
    }
}
