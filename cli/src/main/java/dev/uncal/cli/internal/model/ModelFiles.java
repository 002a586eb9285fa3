package dev.uncal.cli.internal.model;

import dev.uncal.api.Document;
import dev.uncal.api.Documents;
import dev.uncal.api.ReadOptions;
import dev.uncal.api.Schema;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.matching.ModelSpace;
import dev.uncal.vtcl.exchange.ModelExchange;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Reads the operands that are models into one model space, and writes one. */
final class ModelFiles {
    private static final String VTML = "vtml";
    private static final String XMI = "xmi";

    private ModelFiles() {}

    /** Schemas come first and VTML last, so that VTML can refer to all the others. */
    static ModelSpace load(Invocation call, List<String> names) {
        ModelSpace model = new ModelSpace();
        ModelExchange exchange = ModelExchange.of(model, call.limits);
        List<String> inputs = names.filter(name -> !isSchema(name));
        List<Schema> schemas = call.sourceSchema
                .get()
                .toList()
                .appendAll(names.filter(ModelFiles::isSchema).map(call::schemaIn));
        schemas.forEach(schema -> exchange.addTypes(schema.description()));
        List<String> texts = inputs.filter(name -> formatOf(call, name, inputs).equals(VTML));
        for (String name : inputs.removeAll(texts)) {
            ReadOptions options = call.rooted(call.sourceOptions(inputs));
            boolean needsSchema = formatOf(call, name, inputs).equals(XMI) && !name.equals(Arguments.STANDARD_STREAM);
            Document document = read(call, name, options, needsSchema ? schemas : schemas.take(1));
            StoredGraph stored = document.stored();
            call.phases.run(
                    "model " + name,
                    () -> exchange.addFile(
                            entityFor(call, name),
                            stored,
                            stored.schema().orElse(schemas.headOption().map(Schema::description))));
        }
        if (!texts.isEmpty()) {
            call.phases.run(
                    "read " + texts.mkString(", "),
                    () -> exchange.readVtml(texts.map(call::text).toJavaArray(SourceText[]::new)));
        }
        return model;
    }

    /** With the first of the schemas that it can be read by; if there is none, the first one's error counts. */
    private static Document read(Invocation call, String name, ReadOptions options, List<Schema> schemas) {
        try {
            return call.read(name, schemas.headOption().map(options::withSchema).getOrElse(options));
        } catch (UncalException failure) {
            if (schemas.size() < 2) {
                throw failure;
            }
            try {
                return read(call, name, options, schemas.tail());
            } catch (UncalException again) {
                throw failure;
            }
        }
    }

    private static boolean isSchema(String name) {
        String folded = name.toLowerCase(Locale.ROOT);
        return folded.endsWith(".ecore") || folded.endsWith(".km3");
    }

    /** As for any source, except that VTML is taken where nothing tells. */
    private static String formatOf(Invocation call, String name, List<String> inputs) {
        Option<Format> given = call.arguments.value(Flag.FROM).map(Documents.formats()::named);
        boolean overrides = inputs.forAll(call::tellsFormat);
        return given.filter(unused -> overrides)
                .orElse(Documents.formats().find(name).filter(unused -> call.tellsFormat(name)))
                .orElse(given)
                .map(Format::name)
                .getOrElse(VTML);
    }

    /** With its extension, since a model and its package often share a name. */
    private static String entityFor(Invocation call, String name) {
        return name.equals(Arguments.STANDARD_STREAM)
                ? "model"
                : String.valueOf(call.path(name).getFileName()).replaceAll("[^\\p{L}\\p{N}]", "_");
    }

    /**
     * Writes where {@code -o} says, in the format that {@code --to} or the file's extension names, or else as VTML.
     *
     * @param preface what comes before the model, if that goes to standard output
     */
    static void save(Invocation call, ModelSpace model, String preface) {
        Option<Path> file = call.outputFile();
        if (file.isDefined()) {
            call.phases.run(
                    "write",
                    () -> call.write(file.get(), encode(call, model, file.get().toString())));
        } else {
            byte[] text = call.phases.run("write", () -> encode(call, model, "<stdout>"));
            call.console.result(preface);
            call.console.result(text);
        }
    }

    private static byte[] encode(Invocation call, ModelSpace model, String name) {
        Format format = call.arguments
                .value(Flag.TO)
                .map(Documents.formats()::named)
                .orElse(Documents.formats().find(name))
                .getOrElse(() -> Documents.formats().named(VTML));
        if (format.name().equals(XMI)) {
            throw UncalException.badInput(Diagnostic.of(name + ": a model space cannot be written as XMI")
                    .withHint("end the name in .vtml, .json, .yaml, .dot or .uncal"));
        }
        ModelExchange exchange = ModelExchange.of(model, call.limits);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            if (format.name().equals(VTML)) {
                exchange.writeVtml(out);
            } else {
                format.write(
                        exchange.toGraph(), new WriteSettings(Presentation.PLAIN, Option.none(), call.limits), out);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
