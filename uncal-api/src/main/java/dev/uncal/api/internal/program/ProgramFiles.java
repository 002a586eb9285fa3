package dev.uncal.api.internal.program;

import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.api.io.FilePaths;
import dev.uncal.api.io.InputFiles;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.FormatCatalog;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.internal.spi.DocumentLoader;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The files that one run of a program names with {@code doc} or {@code match}. Each is read once, so a put is verified
 * against what its get saw.
 */
public final class ProgramFiles implements DocumentLoader {
    private final Option<Path> home;
    private final ReadableFolders readable;
    private final Limits limits;
    private final FormatCatalog formats;
    private final Map<Path, StoredGraph> loaded = new ConcurrentHashMap<>();
    private final Map<Path, SourceText> texts = new ConcurrentHashMap<>();

    /** Without a {@code home}, in which names are looked up, it reads nothing. */
    public ProgramFiles(Option<Path> home, ReadableFolders readable, Limits limits, FormatCatalog formats) {
        this.home = home;
        this.readable = readable.checked();
        this.limits = limits;
        this.formats = formats;
    }

    @Override
    public Source load(String name, Span place) {
        return home.isEmpty() ? NONE.load(name, place) : once(name, place, "doc", loaded, file -> read(file, place));
    }

    @Override
    public SourceText text(String name, Span place) {
        return home.isEmpty()
                ? NONE.text(name, place)
                : once(
                        name,
                        place,
                        "match",
                        texts,
                        file -> CompiledProgram.decode(file.toString(), InputFiles.read(file, limits), limits));
    }

    private <T> T once(String name, Span place, String function, Map<Path, T> known, Function<Path, T> reader) {
        try {
            Path file = home.get().resolve(name);
            Path real = ReadableFolders.realPath(file);
            if (!readable.with(home.get()).hold(real)) {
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

    private StoredGraph read(Path file, Span place) {
        Format format = formats.find(file.toString())
                .getOrElseThrow(() -> UncalException.badInput(Diagnostic.at(
                                place, "the name of " + file + " does not tell its format")
                        .withHint("end it in one of " + formats.extensions().mkString(".", ", .", ""))));
        ReadSettings settings = ReadContext.complete(
                ReadSettings.DEFAULT.withLimits(limits).withFormats(formats), Option.some(file), ReadableFolders.NONE);
        return format.read(file.toString(), InputFiles.read(file, limits), settings);
    }

    /** The files that {@code doc} has read so far, by name. */
    public Seq<StoredGraph> documents() {
        return Vector.ofAll(loaded.values()).sortBy(file -> file.text().name());
    }

    public void refuseToOverwrite(Path target) {

        FilePaths.refuseToOverwrite(target, loaded.keySet(), "a file that the program reads with doc");
        FilePaths.refuseToOverwrite(target, texts.keySet(), "a file that the program reads with match");
    }
}
