package dev.uncal.formats.internal;

import dev.uncal.formats.internal.dot.DotFormat;
import dev.uncal.formats.internal.dot.plain.PlainDotFormat;
import dev.uncal.formats.internal.json.JsonFormat;
import dev.uncal.formats.internal.json.JsonLinesFormat;
import dev.uncal.formats.internal.uncal.UncalFormat;
import dev.uncal.formats.internal.xmi.XmiFormat;
import dev.uncal.formats.internal.yaml.YamlFormat;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.internal.text.Spelling;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Predicate;

/** The built-in formats and those on the class path, by name and by file name, in any letter case. */
public final class Formats {
    private static final List<Format> BUILT_IN = List.of(
            new DotFormat(),
            new PlainDotFormat(),
            new JsonFormat(),
            new JsonLinesFormat(),
            new UncalFormat(),
            new YamlFormat(),
            new XmiFormat());

    /** Looked for only when no built-in format fits, since that opens every jar, which takes a fifth of a small run. */
    private static final Lazy<List<Format>> INSTALLED =
            Lazy.of(() -> List.ofAll(ServiceLoader.load(Format.class, Formats.class.getClassLoader())));

    private Formats() {}

    public static List<Format> all() {
        return BUILT_IN.appendAll(INSTALLED.get()).sortBy(Format::name);
    }

    /** The format with this name or extension, or an {@link UncalException}. */
    public static Format named(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        return first(format -> format.name().equals(wanted))
                .orElse(() -> withExtension(wanted))
                .getOrElseThrow(() -> unknownName(name));
    }

    /** The format that a file's extension stands for, if any. */
    public static Option<Format> find(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0
                ? Option.none()
                : withExtension(fileName.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    /**
     * The format that a file's extension stands for, or an {@link UncalException}.
     *
     * @param flag the option by which the user could name the format instead
     */
    public static Format ofFile(String fileName, String flag) {
        return find(fileName)
                .getOrElseThrow(() -> UncalException.badInput(Diagnostic.of(
                                fileName + ": the file's name does not tell its format")
                        .withHint("end the name in one of "
                                + all().flatMap(Format::extensions).distinct().mkString(".", ", .", "")
                                + ", or give " + flag + " "
                                + all().map(Format::name).mkString("|"))));
    }

    private static Option<Format> withExtension(String extension) {
        return first(format -> format.extensions().contains(extension));
    }

    private static Option<Format> first(Predicate<Format> fits) {
        return BUILT_IN.find(fits).orElse(() -> INSTALLED.get().find(fits));
    }

    private static UncalException unknownName(String name) {
        List<String> names = all().map(Format::name);
        String hint = Spelling.nearest(name, names)
                .map(near -> "did you mean '" + near + "'?")
                .getOrElse("the formats are " + names.mkString(", "));
        return UncalException.badInput(
                Diagnostic.of("there is no format '" + name + "'").withHint(hint));
    }
}
