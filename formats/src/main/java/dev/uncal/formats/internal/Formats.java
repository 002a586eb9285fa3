package dev.uncal.formats.internal;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.spi.Format;
import dev.uncal.lang.internal.text.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Comparator;
import java.util.Locale;
import java.util.ServiceLoader;

/** The formats on the class path, by name and by file name, in any letter case. */
public final class Formats {
    private static final List<Format> ALL = List.ofAll(ServiceLoader.load(Format.class, Formats.class.getClassLoader()))
            .sorted(Comparator.comparing(Format::name));

    private Formats() {}

    public static List<Format> all() {
        return ALL;
    }

    /** The format with this name or extension, or an {@link UncalException}. */
    public static Format named(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        return ALL.find(format -> format.name().equals(wanted))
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
                                + ALL.flatMap(Format::extensions).distinct().mkString(".", ", .", "")
                                + ", or give " + flag + " "
                                + ALL.map(Format::name).mkString("|"))));
    }

    private static Option<Format> withExtension(String extension) {
        return ALL.find(format -> format.extensions().contains(extension));
    }

    private static UncalException unknownName(String name) {
        List<String> names = ALL.map(Format::name);
        String hint = Spelling.nearest(name, names)
                .map(near -> "did you mean '" + near + "'?")
                .getOrElse("the formats are " + names.mkString(", "));
        return UncalException.badInput(
                Diagnostic.of("there is no format '" + name + "'").withHint(hint));
    }
}
