package dev.uncal.formats.internal.xmi.read;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.Metamodels;
import dev.uncal.formats.internal.schema.meta.MetaPackage;
import dev.uncal.formats.internal.xmi.model.Fragments;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ReadSettings;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** Finds the metamodel of a file for which the user named none. */
public final class SchemaLocations {
    private static final Pattern REMOTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*");

    private SchemaLocations() {}

    static Metamodel metamodel(XmlTree xml, ReadSettings settings) {
        int first = Markup.isOwnElement(xml, 0) ? Math.max(0, xml.firstChild(0)) : 0;
        boolean isEcore = xml.namespace(first, xml.name(first).prefix()).equals(MetaPackage.ECORE_URI);
        if (settings.schema().getOrNull() instanceof Metamodel given
                && (!isEcore
                        || given.classIn(MetaPackage.ECORE_URI, xml.name(first).local())
                                .isDefined())) {
            return given;
        } else if (isEcore) {
            return Metamodels.ecore();
        }
        List<LinkedFiles.Linked> files = localFiles(xml, settings);
        if (files.isEmpty() && isEmptiedEcoreFile(xml)) {
            return Metamodels.ecore();
        } else if (files.isEmpty()) {
            throw UncalException.badInput(
                    Diagnostic.at(xml.nameSpan(first), "a model cannot be read without its metamodel")
                            .withHint("name its .ecore or .km3 file with --schema, or with --view-schema for a view"));
        }
        return files.size() == 1
                ? Metamodels.read(files.head().name(), files.head().bytes(), settings)
                : Metamodels.readAll(files, settings);
    }

    /** Whether a URI names a file by a path, and not by a scheme such as {@code http:} or {@code platform:}. */
    public static boolean isLocal(String uri) {
        return !REMOTE.matcher(uri).matches();
    }

    private static List<LinkedFiles.Linked> localFiles(XmlTree xml, ReadSettings settings) {
        int attribute = Markup.SCHEMA_LOCATION.on(xml, 0);
        if (attribute == XmlTree.NONE) {
            return List.empty();
        }
        Option<Span> place = Option.some(xml.valueSpan(attribute));
        return List.of(xml.value(attribute).strip().split("\\s+", -1))
                .grouped(2)
                .flatMap(List::tail)
                .map(Fragments::fileOf)
                // A UML model names its profiles here.
                .filter(uri -> (isLocal(uri) || settings.files().maps(uri)) && !uri.endsWith(".uml"))
                .distinct()
                .map(file -> settings.files().read(xml.source().name(), file, place))
                .toList();
    }

    /** With its last package gone, only the namespace that it still declares tells what the file is. */
    private static boolean isEmptiedEcoreFile(XmlTree xml) {
        return Markup.isOwnElement(xml, 0)
                && xml.firstChild(0) < 0
                && xml.namespace(0, "ecore").equals(MetaPackage.ECORE_URI);
    }
}
