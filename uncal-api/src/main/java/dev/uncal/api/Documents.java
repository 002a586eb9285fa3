package dev.uncal.api;

import dev.uncal.api.internal.program.ReadContext;
import dev.uncal.api.io.FilePaths;
import dev.uncal.api.io.InputFiles;
import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.diagnostic.Finding;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Excerpt;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.FormatCatalog;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.internal.work.Background;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Reads documents. Reading throws {@link UncalException} for input that is missing, malformed or too large. */
public final class Documents {

    private Documents() {}

    /** The built-in formats, and those that {@link java.util.ServiceLoader} finds on the class path. */
    public static FormatCatalog formats() {
        return Formats.INSTALLED;
    }

    /** Reads a file in the format that its extension names. */
    public static Document read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    /** Reads a file. */
    public static Document read(Path file, ReadOptions options) {
        byte[] bytes = InputFiles.read(file, options.settings.limits());
        Option<Path> home = Option.when(!FilePaths.isStream(file), file);
        return parse(file.toString(), bytes, options, home);
    }

    /** Starts to read a file on another core. The result waits for that, and throws what reading threw. */
    public static Supplier<Document> readAhead(Path file, ReadOptions options) {
        return Background.of(true, () -> read(file, options));
    }

    /**
     * What is wrong with a document: why it cannot be read, or else each breach of its schema, if it has one, and its
     * warnings. For an editor, which wants no exception.
     */
    public static Seq<Finding> check(String name, byte[] bytes, ReadOptions options) {
        try {
            Document document = read(name, new ByteArrayInputStream(bytes), options);
            return document.breaches()
                    .map(Finding::error)
                    .appendAll(document.warnings().map(Finding::warning));
        } catch (UncalException problem) {
            return List.of(Finding.error(problem.diagnostic()));
        }
    }

    /** Reads bytes as if they were a file of this name, such as {@code "people.dot"}. */
    public static Document read(String name, byte[] bytes) {
        return parse(name, bytes.clone(), ReadOptions.DEFAULT, Option.none());
    }

    /** Reads a stream to its end, as if it were a file of this name, and leaves it open. */
    public static Document read(String name, InputStream in, ReadOptions options) {
        // A name that tells no format is an error before the stream is waited for.
        options.formatOf(name);
        return parse(name, InputFiles.read(in, name, options.settings.limits()), options, Option.none());
    }

    private static Document parse(String name, byte[] bytes, ReadOptions options, Option<Path> file) {
        Format format = options.formatOf(name, bytes);
        ReadSettings settings = ReadContext.complete(options.settings, file, options.readable);
        // A schema has a say in how all of a document is understood.
        Option<Excerpt> excerpt = settings.schema().isEmpty() ? format.skim(bytes, settings) : Option.none();
        return excerpt.isDefined()
                ? new Document(
                        name,
                        format,
                        excerpt,
                        reach -> format.skim(bytes, settings.withReach(Option.some(reach))),
                        () -> format.read(name, bytes, settings),
                        file,
                        settings)
                : new Document(format.read(name, bytes, settings), file, settings);
    }
}
