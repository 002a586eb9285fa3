package dev.uncal.api;

import dev.uncal.api.internal.files.FilePaths;
import dev.uncal.api.internal.files.Inputs;
import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.internal.spi.DocumentLoader;
import io.vavr.control.Option;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The files of one run: the program, and those that it names with {@code doc} or {@code match}. Each is read once, so a put is verified
 * against what its get saw.
 */
final class ProgramFiles implements DocumentLoader {
    private final Option<Path> program;
    private final CompileOptions options;
    private final Map<Path, Source> loaded = new ConcurrentHashMap<>();
    private final Map<Path, SourceText> texts = new ConcurrentHashMap<>();

    ProgramFiles(Option<Path> program, CompileOptions options) {
        this.program = program;
        this.options = options;
        options.readable.checked();
    }

    @Override
    public Source load(String name, Span place) {
        return options.home.isEmpty()
                ? NONE.load(name, place)
                : once(name, place, "doc", loaded, file -> read(file, place));
    }

    @Override
    public SourceText text(String name, Span place) {
        return options.home.isEmpty()
                ? NONE.text(name, place)
                : once(
                        name,
                        place,
                        "match",
                        texts,
                        file -> Transformation.decode(
                                file.toString(), Inputs.read(file, options.limits), options.limits));
    }

    private <T> T once(String name, Span place, String function, Map<Path, T> known, Function<Path, T> reader) {
        try {
            Path file = options.home.get().resolve(name);
            Path real = ReadableFolders.realPath(file);
            if (!options.readable.with(options.home.get()).hold(real)) {
                throw UncalException.badInput(Diagnostic.at(place, name + " lies outside the program's folder")
                        .withHint("allow its folder with --allow-read DIR"));
            }
            if (!Files.isRegularFile(real)) {
                throw UncalException.badInput(Diagnostic.at(place, "there is no file " + file)
                        .withHint(function + " looks for its file from the program's folder"));
            }
            return known.computeIfAbsent(real, unread -> reader.apply(file));
        } catch (InvalidPathException malformed) {
            throw UncalException.badInput(Diagnostic.at(place, "this is not a file name"));
        }
    }

    private Source read(Path file, Span place) {
        if (Formats.find(file.toString()).isEmpty()) {
            throw UncalException.badInput(Diagnostic.at(place, "the name of " + file + " does not tell its format")
                    .withHint("end it in one of "
                            + Formats.all()
                                    .flatMap(Format::extensions)
                                    .distinct()
                                    .mkString(".", ", .", "")));
        }
        return Documents.read(file, ReadOptions.DEFAULT.withLimits(options.limits))
                .stored();
    }

    void refuseToOverwrite(Path target) {
        FilePaths.refuseToOverwrite(target, program, "the program");
        FilePaths.refuseToOverwrite(target, loaded.keySet(), "a file that the program reads with doc");
        FilePaths.refuseToOverwrite(target, texts.keySet(), "a file that the program reads with match");
    }
}
