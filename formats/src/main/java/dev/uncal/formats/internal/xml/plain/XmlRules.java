package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlName;
import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import javax.xml.XMLConstants;

/** Finds what XML cannot hold. It walks down to the edits, and further only where namespaces have changed. */
final class XmlRules {
    private static final Map<String, String> RESERVED =
            LinkedHashMap.of("xml", XMLConstants.XML_NS_URI, "xmlns", XMLConstants.XMLNS_ATTRIBUTE_NS_URI);

    private final XmlGraph file;
    private final Delta delta;
    private final Limits limits;
    private final IntSet affected;
    private final IntArrayList path = new IntArrayList();
    private final IntSet open = new IntOpenHashSet();

    private XmlRules(XmlGraph file, Delta delta, Limits limits) {
        this.file = file;
        this.delta = delta;
        this.limits = limits;
        this.affected = file.affectedBy(delta);
    }

    static Option<Diagnostic> objection(XmlGraph file, Delta delta, Limits limits) {
        try {
            new XmlRules(file, delta, limits).checkRoot();
            return Option.none();
        } catch (UncalException refusal) {
            return Option.some(refusal.diagnostic());
        }
    }

    private void checkRoot() {
        int top = delta.onlyEdge(XmlGraph.ROOT);
        if (top == Delta.NONE || XmlKeys.isAttribute(delta.label(top)) || XmlKeys.isText(delta.label(top))) {
            throw refusal("anything but one element at its top", "");
        }
        open.add(XmlGraph.ROOT);
        checkElement(top, RESERVED.remove("xmlns"));
    }

    private void checkElement(int edge, Map<String, String> outer) {
        int node = delta.target(edge);
        int element = file.elementAt(node);
        path.add(edge);
        if (delta.label(edge) == Label.ELEMENT) {
            throw refusal("an array", "a list is an element that repeats");
        } else if (!open.add(node)) {
            throw refusal("an element that contains itself", "");
        } else if (path.size() > limits.maxDepth()) {
            throw refusal("elements deeper than the limit of " + limits.maxDepth(), "raise it with --max-depth");
        }
        boolean isIntact = element != XmlTree.NONE && !affected.contains(node);
        if (!isIntact || !isUnchanged(edge) || !outer.equals(outerScope(element))) {
            IntList attributes = XmlKeys.attributesOf(delta, node);
            Map<String, String> scope = checkAttributes(attributes, outer);
            checkName(edge, scope);
            checkContent(XmlKeys.contentOf(delta, node), attributes.isEmpty(), scope);
        }
        open.remove(node);
        path.popInt();
    }

    private Map<String, String> outerScope(int element) {
        return element == 0
                ? RESERVED.remove("xmlns")
                : file.xml().scope(file.xml().parent(element));
    }

    private Map<String, String> checkAttributes(IntList attributes, Map<String, String> outer) {
        Map<String, String> scope = outer;
        for (int edge : attributes) {
            path.add(edge);
            String value = checkString(edge);
            XmlName name = nameOf(edge);
            if (name.isDeclaration()) {
                String prefix = name.declaredPrefix();
                boolean isReserved = RESERVED.containsKey(prefix) || RESERVED.containsValue(value);
                if (isReserved
                        ? !(prefix.equals("xml") && value.equals(XMLConstants.XML_NS_URI))
                        : value.isEmpty() && !prefix.isEmpty()) {
                    throw refusal(Label.text(value) + " as this namespace", "");
                }
                scope = scope.put(prefix, value);
            }
            path.popInt();
        }
        HashSet<String> names = new HashSet<>();
        for (int edge : attributes) {
            path.add(edge);
            checkName(edge, scope);
            XmlName name = nameOf(edge);
            String namespace = name.prefix().isEmpty() ? "" : scope.getOrElse(name.prefix(), name.prefix());
            if (!names.add(namespace + " " + name.local())) {
                throw refusal("an attribute twice", "");
            }
            path.popInt();
        }
        return scope;
    }

    private void checkName(int edge, Map<String, String> scope) {
        XmlName name = nameOf(edge);
        if (!isUnchanged(edge) && !XmlKeys.isName(name.written())) {
            throw refusal(
                    "the name " + Label.text(name.written()),
                    "a name starts with a letter or '_', and goes on with those, digits, '-' and '.'");
        }
        boolean isDeclaration = name.isDeclaration() && XmlKeys.isAttribute(delta.label(edge));
        if (!name.prefix().isEmpty() && !isDeclaration && !scope.containsKey(name.prefix())) {
            throw refusal(
                    "a prefix that is not declared", "add the attribute `@xmlns:" + name.prefix() + "` here or above");
        }
    }

    private void checkContent(IntList content, boolean hasNoAttributes, Map<String, String> scope) {
        boolean isAlone = hasNoAttributes && content.size() == 1;
        boolean followsText = false;
        for (int edge : content) {
            Label label = delta.label(edge);
            if (!XmlKeys.isText(label)) {
                checkElement(edge, scope);
            } else if (followsText) {
                throw refusal("two texts with no element between them", "join them into one");
            } else if (label.equals(XmlKeys.TEXT) && isAlone) {
                throw refusal("a `#text` that is all its element has", "give the element the string itself");
            } else if (!label.equals(XmlKeys.TEXT) && !isAlone) {
                throw refusal("the value " + label + " beside other parts", "put it under `#text`");
            } else {
                checkString(edge);
            }
            followsText = XmlKeys.isText(label);
        }
    }

    private String checkString(int edge) {
        int value = XmlKeys.valueOf(delta, edge);
        if (value == Delta.NONE || !Labels.isValue(delta.label(value)) || !delta.isEmpty(delta.target(value))) {
            throw refusal("anything but one string as an attribute or a text", "");
        }
        Label label = delta.label(value);
        if (!(label instanceof Label.Text text)) {
            throw label == Label.NULL
                    ? refusal("null", "write \"\" for an empty text, or {} for an empty element")
                    : refusal(label + " as anything but text", "write it as a string, in quotes");
        }
        for (int c : text.value().codePoints().toArray()) {
            if (!XmlText.isCharacter(c)) {
                throw refusal(String.format("the character U+%04X", c), "");
            }
        }
        return text.value();
    }

    private XmlName nameOf(int edge) {
        if (!(delta.label(edge) instanceof Label.Symbol)) {
            throw refusal(delta.label(edge) + " as a name", "");
        }
        return XmlName.of(XmlKeys.nameOf(delta.label(edge)));
    }

    private boolean isUnchanged(int edge) {
        return !delta.isNewEdge(edge) && !delta.isRenamed(edge);
    }

    private UncalException refusal(String what, String hint) {
        List<Integer> edges = List.ofAll(path);
        String where = edges.isEmpty() ? "" : edges.map(delta::label).mkString(", at ", ".", "");
        Diagnostic problem = Diagnostic.at(
                edges.findLast(edge -> !delta.isNewEdge(edge)).map(file::placeOf), "XML cannot hold " + what + where);
        return UncalException.badInput(hint.isEmpty() ? problem : problem.withHint(hint));
    }
}
