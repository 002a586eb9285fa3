package dev.uncal.api;

import dev.uncal.api.internal.files.FilePaths;
import dev.uncal.api.internal.files.Inputs;
import dev.uncal.api.internal.files.Neighbourhood;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.format.Excerpt;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.Engine;
import io.vavr.control.Option;
import java.io.InputStream;
import java.nio.file.Path;

/** Reads documents. Every method throws {@link UncalException} for input that is missing, malformed or too large. */
public final class Documents {
    private Documents() {}

    /** Reads a file in the format that its extension names. */
    public static Document read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    /** Reads a file. */
    public static Document read(Path file, ReadOptions options) {
        byte[] bytes = Inputs.read(file, options.settings.limits());
        Option<Path> home = Option.when(!FilePaths.isStream(file), file);
        return parse(file.toString(), bytes, options, home);
    }

    /** Reads bytes as if they were a file of this name, such as {@code "people.dot"}. */
    public static Document read(String name, byte[] bytes) {
        return parse(name, bytes.clone(), ReadOptions.DEFAULT, Option.none());
    }

    /** Reads a stream to its end, as if it were a file of this name, and leaves it open. */
    public static Document read(String name, InputStream in, ReadOptions options) {
        ReadOptions known = options.withFormat(options.formatOf(name).name());
        return parse(name, Inputs.read(in, name, options.settings.limits()), known, Option.none());
    }

    private static Document parse(String name, byte[] bytes, ReadOptions options, Option<Path> file) {
        Format format = options.formatOf(name);
        Limits limits = options.settings.limits();
        ReadSettings settings = options.settings
                .withEvaluator(closed -> new Engine(closed, Level.NONE, DocumentLoader.NONE, limits).evaluateClosed())
                .withFiles(file.<LinkedFiles>map(path -> new Neighbourhood(path, options.readable, limits))
                        .getOrElse(LinkedFiles.NONE));
        // A schema has a say in how all of a document is understood.
        Option<Excerpt> excerpt = settings.schema().isEmpty() ? format.skim(bytes, settings) : Option.none();
        return excerpt.isDefined()
                ? new Document(name, format, excerpt, () -> format.read(name, bytes, settings), file, settings)
                : new Document(format.read(name, bytes, settings), file, settings);
    }
}
