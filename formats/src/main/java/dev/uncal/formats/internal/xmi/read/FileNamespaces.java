package dev.uncal.formats.internal.xmi.read;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.schema.meta.MetaPackage;
import dev.uncal.formats.internal.xml.XmlTree;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which namespaces of a file are the schema's. Besides its own, a package takes that of another version of itself. A KM3
 * package has no real namespace, so unless the file uses its name, it takes the first in which one of its classes is named.
 */
final class FileNamespaces {
    private static final Pattern VERSION = Pattern.compile("[0-9]+(\\.[0-9]+)+");

    private final Metamodel metamodel;
    private final HashMap<MetaPackage, String> adopted = new HashMap<>();

    FileNamespaces(XmlTree xml, Metamodel metamodel) {
        this.metamodel = metamodel;
        for (MetaPackage home : metamodel.packages()) {
            Seq<String> declared = xml.scope(0).values();
            declared.find(home.nsUri()::equals)
                    .orElse(() -> declared.find(uri -> withoutVersion(uri).equals(withoutVersion(home.nsUri()))))
                    .forEach(uri -> adopted.put(home, uri));
        }
        boolean isWrapped = Markup.isOwnElement(xml, 0);
        List<Integer> roots = isWrapped
                ? List.ofAll(IntStream.iterate(xml.firstChild(0), child -> child != XmlTree.NONE, xml::nextSibling)
                        .boxed())
                : List.of(0);
        if (!roots.exists(root -> isKnown(namespaceOf(xml, root)))) {
            // The user has named the schema for this file, so the file's first object is one of it.
            for (int root : roots.find(element -> !Markup.isOwnElement(xml, element)
                    && metamodel
                            .classNamed(xml.name(element).local(), Option.none())
                            .isDefined())) {
                adopted.put(
                        metamodel
                                .classNamed(xml.name(root).local(), Option.none())
                                .get()
                                .metaPackage(),
                        namespaceOf(xml, root));
            }
        }
    }

    Option<MetaClass> classNamed(String namespace, String name, Option<MetaClass> expected) {
        return metamodel
                .classIn(namespace, name)
                .orElse(() ->
                        metamodel.classesNamed(name).find(type -> namespace.equals(adopted.get(type.metaPackage()))))
                .orElse(() -> metamodel
                        .classNamed(name, expected)
                        .filter(type -> isKnown(namespace) || adopts(type.metaPackage(), namespace)));
    }

    boolean isKnown(String namespace) {
        return namespace.isEmpty()
                || adopted.containsValue(namespace)
                || metamodel.packages().exists(home -> home.nsUri().equals(namespace));
    }

    /** The namespace by which the file knows a package. */
    String of(MetaPackage home) {
        return adopted.getOrDefault(home, home.nsUri());
    }

    private boolean adopts(MetaPackage home, String namespace) {
        return home.nsUri().equals(home.name()) && adopted.putIfAbsent(home, namespace) == null;
    }

    private static String namespaceOf(XmlTree xml, int element) {
        return xml.namespace(element, xml.name(element).prefix());
    }

    private static String withoutVersion(String uri) {
        return VERSION.matcher(uri).replaceAll("");
    }
}
