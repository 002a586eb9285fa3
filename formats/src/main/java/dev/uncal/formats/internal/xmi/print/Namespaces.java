package dev.uncal.formats.internal.xmi.print;

import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.schema.meta.MetaPackage;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xmi.read.Markup;
import dev.uncal.formats.internal.xml.XmlName;
import dev.uncal.formats.internal.xml.XmlTree;
import io.vavr.Tuple2;
import io.vavr.collection.Map;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The prefixes that new text uses. Those that a file lacks are to be declared on its top element. */
public final class Namespaces {
    private static final Pattern PREFIX = Pattern.compile("(?!xml)[A-Za-z_][A-Za-z0-9_.-]*");

    private final Map<String, String> declared;
    private final HashMap<MetaPackage, String> inFile = new HashMap<>();
    private final HashSet<String> shadowed = new HashSet<>();
    private final HashSet<String> taken = new HashSet<>();
    private final HashMap<String, String> chosen = new HashMap<>();
    private final LinkedHashMap<String, String> added = new LinkedHashMap<>();

    /** For a new file. */
    public Namespaces() {
        declared = io.vavr.collection.HashMap.empty();
    }

    public Namespaces(FileObjects objects) {
        XmlTree xml = objects.xml();
        declared = xml.scope(0);
        for (int element = 0; element < xml.size(); element++) {
            for (int attribute = xml.firstAttribute(element); attribute < xml.endAttribute(element); attribute++) {
                XmlName name = xml.attributeName(attribute);
                if (name.isDeclaration()) {
                    taken.add(name.declaredPrefix());
                    if (!declared.get(name.declaredPrefix()).contains(xml.value(attribute))) {
                        shadowed.add(name.declaredPrefix());
                    }
                }
            }
        }

        objects.metamodel().packages().forEach(home -> inFile.put(home, objects.namespaceOf(home)));
    }

    public String qualified(MetaClass type) {
        MetaPackage home = type.metaPackage();
        String uri = uriOf(home);
        return "".equals(inFile.get(home)) && !declared.containsKey("")
                ? type.name()
                : XmlName.join(prefix(uri, uri::equals, home.nsPrefix(), true), type.name());
    }

    /** The name of a class where a word without a colon would be taken for an id. */
    String prefixed(MetaClass type) {
        String name = qualified(type);
        String uri = uriOf(type.metaPackage());
        return name.contains(":")
                ? name
                : prefix(uri, uri::equals, type.metaPackage().nsPrefix(), false) + ":" + name;
    }

    public String xmi(String local) {
        return prefix(Markup.XMI_URI, Markup::isXmi, "xmi", false) + ":" + local;
    }

    String xsi(String local) {
        return prefix(Markup.XSI_URI, Markup.XSI_URI::equals, "xsi", false) + ":" + local;
    }

    /** The declarations that the names given out so far need, as attribute names and values. */
    public java.util.Map<String, String> added() {
        return added;
    }

    public static String declaration(String prefix) {
        return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    }

    private String uriOf(MetaPackage home) {
        String uri = inFile.getOrDefault(home, home.nsUri());
        return uri.isEmpty() ? home.name() : uri;
    }

    private String prefix(String uri, Predicate<String> matches, String wanted, boolean mayBeEmpty) {
        return chosen.computeIfAbsent(
                mayBeEmpty ? uri : " " + uri,
                unused -> declared.find(binding -> matches.test(binding._2())
                                && !shadowed.contains(binding._1())
                                && (mayBeEmpty || !binding._1().isEmpty()))
                        .map(Tuple2::_1)
                        .getOrElse(() -> declare(uri, PREFIX.matcher(wanted).matches() ? wanted : "ns")));
    }

    private String declare(String uri, String wanted) {
        String prefix = wanted;
        for (int number = 1; !taken.add(prefix); number++) {
            prefix = wanted + "_" + number;
        }
        added.put(declaration(prefix), uri);
        return prefix;
    }
}
