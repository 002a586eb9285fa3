package dev.uncal.api;

import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.FormatCatalog;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** How a program is compiled and what it may read. Immutable: each {@code with} method returns a changed copy. */
public final class CompileOptions {
    /** The default limits and full optimization; {@code doc("…")} reads below the program file's folder only. */
    public static final CompileOptions DEFAULT = new CompileOptions(
            Limits.DEFAULT,
            Option.none(),
            ReadableFolders.NONE,
            Optimization.FULL,
            Documents.formats(),
            LinkedHashMap.empty());

    private static final Pattern NOT_PLAIN_IN_JSON = Pattern.compile("[\"\\\\\\x00-\\x1f]");

    private final Limits limits;
    private final Option<Path> home;
    private final ReadableFolders readable;
    private final Optimization optimization;
    private final FormatCatalog formats;
    private final Map<String, StoredGraph> arguments;

    private CompileOptions(
            Limits limits,
            Option<Path> home,
            ReadableFolders readable,
            Optimization optimization,
            FormatCatalog formats,
            Map<String, StoredGraph> arguments) {
        this.arguments = arguments;
        this.formats = formats;
        this.limits = limits;
        this.home = home;
        this.readable = readable;
        this.optimization = optimization;
    }

    /** Bounds the program's text, the files that it reads and each of its runs. */
    public CompileOptions withLimits(Limits bounds) {
        return new CompileOptions(bounds, home, readable, optimization, formats, arguments);
    }

    /**
     * Sets the folder in which {@code doc("…")} looks and below which it may read. By default that is the folder of the
     * program's file, and a program given as text reads no files.
     */
    public CompileOptions withHome(Path folder) {
        return new CompileOptions(limits, Option.some(folder), readable, optimization, formats, arguments);
    }

    /** Lets {@code doc("…")} read below one more folder. */
    public CompileOptions withReadableFolder(Path folder) {
        return new CompileOptions(limits, home, readable.with(folder), optimization, formats, arguments);
    }

    /** Sets how much the program is rewritten before it runs. */
    public CompileOptions withOptimization(Optimization level) {
        return new CompileOptions(limits, home, readable, level, formats, arguments);
    }

    /** Lets {@code doc("…")} read one more format, which comes before any other of its extensions. */
    public CompileOptions withAddedFormat(Format format) {
        return new CompileOptions(limits, home, readable, optimization, formats.with(format), arguments);
    }

    /**
     * Binds {@code $name} to a string, which is never read as program text. A later value for a name replaces an earlier one.
     *
     * @throws UncalException if no parameter can have that name
     */
    public CompileOptions withArgument(String name, String text) {
        String escaped = NOT_PLAIN_IN_JSON
                .matcher(text)
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
        return withJsonArgument(name, '"' + escaped + '"');
    }

    /**
     * Binds {@code $name} to the value of a JSON text.
     *
     * @throws UncalException if the text is not one JSON value, or no parameter can have that name
     */
    public CompileOptions withJsonArgument(String name, String json) {
        if (name.equals(Name.DB.text())) {
            throw UncalException.badInput(Diagnostic.of("`$db` is the source, and cannot be a parameter")
                    .withHint("give the parameter another name"));
        }
        if (!Parsers.isVariable("$" + name)) {
            throw UncalException.badInput(Diagnostic.of("no variable can be called `$" + name + "`")
                    .withHint("name a parameter with letters, digits and `_`, and without the dollar sign"));
        }
        ReadOptions reading = ReadOptions.DEFAULT.withLimits(limits).withFormat("json");
        StoredGraph value = Documents.read(
                        "$" + name, new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), reading)
                .stored();
        return new CompileOptions(limits, home, readable, optimization, formats, arguments.put(name, value));
    }

    /** The bounds on the program's text, its files and its runs. */
    public Limits limits() {
        return limits;
    }

    /** The folder in which {@code doc("…")} looks, if one is set. */
    public Option<Path> home() {
        return home;
    }

    /** The further folders below which it may read. */
    public Seq<Path> readableFolders() {
        return readable.folders();
    }

    /** How much the program is rewritten before it runs. */
    public Optimization optimization() {
        return optimization;
    }

    /** The formats that {@code doc("…")} reads. */
    public FormatCatalog formats() {
        return formats;
    }

    /** The parameters' values, by their names. */
    public Map<String, StoredGraph> arguments() {
        return arguments;
    }
}
