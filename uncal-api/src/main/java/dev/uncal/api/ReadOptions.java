package dev.uncal.api;

import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import io.vavr.control.Option;
import java.nio.charset.Charset;
import java.nio.file.Path;

/** How a document is read. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    /** The extension gives the format, the bytes give the encoding, and the default limits hold. */
    public static final ReadOptions DEFAULT = new ReadOptions(
            Option.none(), Option.none(), ReadSettings.DEFAULT.withFormats(Documents.formats()), ReadableFolders.NONE);

    private final Option<Format> format;
    private final Option<Format> fallback;
    final ReadSettings settings;
    final ReadableFolders readable;

    private ReadOptions(
            Option<Format> format, Option<Format> fallback, ReadSettings settings, ReadableFolders readable) {
        this.readable = readable;
        this.format = format;
        this.fallback = fallback;
        this.settings = settings;
    }

    /**
     * Knows one more format, which comes before any other of its name or extensions. Views and updates of the document
     * know it too. To read in it by name, call this before {@link #withFormat}.
     */
    public ReadOptions withAddedFormat(Format added) {
        return new ReadOptions(
                format, fallback, settings.withFormats(settings.formats().with(added)), readable);
    }

    /** Reads in this format, such as {@code "dot"}, whatever the file is called. */
    public ReadOptions withFormat(String name) {
        return new ReadOptions(Option.some(settings.formats().named(name)), fallback, settings, readable);
    }

    /** Reads in this format where the file's name tells none. */
    public ReadOptions withFallbackFormat(String name) {
        return new ReadOptions(format, Option.some(settings.formats().named(name)), settings, readable);
    }

    /** Takes the node of this name as the root. */
    public ReadOptions withRoot(String node) {
        return new ReadOptions(format, fallback, settings.withRoot(node), readable);
    }

    /** Decodes with this charset, unless a byte-order mark names another. */
    public ReadOptions withEncoding(Charset charset) {
        return new ReadOptions(format, fallback, settings.withEncoding(charset), readable);
    }

    /** Bounds the file's size and nesting. */
    public ReadOptions withLimits(Limits limits) {
        return new ReadOptions(format, fallback, settings.withLimits(limits), readable);
    }

    /** Reads a {@code $ref} member of JSON or YAML as an edge to its target. */
    public ReadOptions withFollowedRefs() {
        return new ReadOptions(format, fallback, settings.withFollowedRefs(true), readable);
    }

    /** Reads a YAML file as an array of its documents, even if it has one or none. Other formats ignore it. */
    public ReadOptions withDocuments() {
        return new ReadOptions(format, fallback, settings.withDocuments(true), readable);
    }

    /** Describes the document: XMI is read by the schema, and no put adds a breach of it, in any format. */
    public ReadOptions withSchema(Schema schema) {
        return new ReadOptions(format, fallback, settings.withSchema(schema.metamodel), readable);
    }

    /** Shows each attribute that an XMI file leaves out with its default, if it has one. */
    public ReadOptions withDefaults() {
        return new ReadOptions(format, fallback, settings.withDefaults(), readable);
    }

    /**
     * Reads a local file in place of a URI, such as a {@code platform:/plugin} address in a schema. A folder stands for all
     * URIs that go on from this one. Nothing is ever fetched.
     */
    public ReadOptions withMappedUri(String uri, Path fileOrFolder) {
        return new ReadOptions(format, fallback, settings, readable.with(uri, fileOrFolder));
    }

    /** Lets the file refer to files below one more folder than its own. */
    public ReadOptions withReadableFolder(Path folder) {
        return new ReadOptions(format, fallback, settings, readable.with(folder));
    }

    /**
     * Checks the whole document, but builds at first only what a get of this transformation can reach, where the format
     * allows. Results and errors stay the same: a put, or any other use, builds the whole from the bytes that were read.
     */
    public ReadOptions withReachOf(Transformation transformation) {
        return new ReadOptions(format, fallback, settings.withReach(transformation.reach.get()), readable);
    }

    Format formatOf(String name, byte[] bytes) {
        Format found = formatOf(name);
        boolean isModel = format.isEmpty()
                && XmlOrXmi.isXml(found)
                && (settings.schema().isDefined() || fallback.exists(XmlOrXmi::isXmi) || XmlOrXmi.declaresXmi(bytes));
        return XmlOrXmi.choose(found, isModel, settings.formats());
    }

    Format formatOf(String name) {
        return format.orElse(() -> settings.formats().find(name))
                .orElse(fallback)
                .getOrElse(() -> settings.formats().ofFile(name, "--from"));
    }
}
