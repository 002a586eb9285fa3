package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Predicate;

/** Formats by name and by file name, in any letter case. It is immutable. */
public final class FormatCatalog {
    public static final FormatCatalog EMPTY = new FormatCatalog(List.empty(), Lazy.of(List::empty));

    private final List<Format> given;
    /** Looked for only when no given format fits, since that opens every jar, which takes a fifth of a small run. */
    private final Lazy<List<Format>> services;

    private FormatCatalog(List<Format> given, Lazy<List<Format>> services) {
        this.given = given;
        this.services = services;
    }

    /** These formats, and after them those that {@link ServiceLoader} finds with this class loader. */
    public static FormatCatalog of(List<Format> formats, ClassLoader loader) {
        return new FormatCatalog(formats, Lazy.of(() -> List.ofAll(ServiceLoader.load(Format.class, loader))));
    }

    /** With one more format, which comes before any other of its name or extensions. */
    public FormatCatalog with(Format format) {
        return new FormatCatalog(given.prepend(format), services);
    }

    /** In the order of their names. */
    public List<Format> all() {
        return given.appendAll(services.get()).distinctBy(Format::name).sortBy(Format::name);
    }

    /** The format with this name or extension, or an {@link UncalException}. */
    public Format named(String name) {
        return first(format -> format.name().equalsIgnoreCase(name))
                .orElse(() -> withExtension(name))
                .getOrElseThrow(() -> unknownName(name));
    }

    /** The format that a file's extension stands for, if any. */
    public Option<Format> find(String fileName) {
        int dot = fileName.lastIndexOf('.');
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        return dot < 0
                ? Option.none()
                : withExtension(fileName.substring(dot + 1)).orElse(() -> first(format -> format.claims(name)));
    }

    /**
     * The format that a file's extension stands for, or an {@link UncalException}.
     *
     * @param flag the option by which the user could name the format instead
     */
    public Format ofFile(String fileName, String flag) {
        return find(fileName)
                .getOrElseThrow(() -> UncalException.badInput(Diagnostic.of(
                                fileName + ": the file's name does not tell its format")
                        .withHint("end the name in one of " + extensions().mkString(".", ", .", "")
                                + ", or give " + flag + " "
                                + all().map(Format::name).mkString("|"))));
    }

    /** Every extension that stands for a format, without its dot. */
    public List<String> extensions() {
        return all().flatMap(Format::extensions).distinct();
    }

    private Option<Format> withExtension(String extension) {
        String wanted = extension.toLowerCase(Locale.ROOT);
        return first(format -> format.extensions().contains(wanted));
    }

    private Option<Format> first(Predicate<Format> fits) {
        return given.find(fits).orElse(() -> services.get().find(fits));
    }

    private UncalException unknownName(String name) {
        List<String> names = all().map(Format::name);
        String hint = Spelling.nearest(name, names)
                .map(near -> "did you mean '" + near + "'?")
                .getOrElse("the formats are " + names.mkString(", "));
        return UncalException.badInput(
                Diagnostic.of("there is no format '" + name + "'").withHint(hint));
    }
}
