package dev.uncal.formats.internal.xmi.read;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.schema.meta.MetaPackage;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xml.XmlName;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a file, numbered from 1 in document order. In the graph each has two nodes: references lead to its
 * handle, whose one edge names the class and leads to its body. The graph's root is the body of {@link #TOP}.
 */
public final class FileObjects implements ObjectTree {
    private final XmlTree xml;
    private final Metamodel metamodel;
    private final int[] objectAt;
    private final IntArrayList elements = IntArrayList.of(0);
    private final IntArrayList parents = IntArrayList.of(NONE);
    private final ArrayList<MetaClass> types = new ArrayList<>();
    private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
    private final boolean isWrapped;
    private final FileNamespaces namespaces;
    private final IntSet foreign = new IntOpenHashSet();
    private final HashMap<String, Integer> foreignIds = new HashMap<>();

    FileObjects(XmlTree xml, Metamodel metamodel) {
        this.xml = xml;
        this.metamodel = metamodel;
        this.isWrapped = Markup.isOwnElement(xml, 0);
        this.namespaces = new FileNamespaces(xml, metamodel);
        this.objectAt = new int[xml.size()];
        Arrays.fill(objectAt, NONE);
        ids.defaultReturnValue(NONE);
        if (isWrapped) {
            objectAt[0] = TOP;
        }
        for (int element = 0; element < xml.size(); element++) {
            int parent = element == 0 ? TOP : objectAt[xml.parent(element)];
            if (parent != NONE && !Markup.isOwnElement(xml, element)) {
                MetaClass type = parent == TOP ? rootClass(element) : containedClass(element, type(parent));
                if (type != null) {
                    add(element, parent, type);
                } else if (hasForeignName(element) || (isContainment(element, parent) && hasForeignType(element))) {
                    keep(element);
                }
            } else if (element > 0 && isForeign(xml.parent(element))) {
                keep(element);
            }
        }
        if (count() == 0 && !foreign.isEmpty()) {
            throw unknownRoot(foreign.intStream().min().orElseThrow());
        }
        addIdAttributes();
    }

    public static int handle(int object) {
        return 2 * object - 1;
    }

    public static int body(int object) {
        return 2 * object;
    }

    /** The object whose handle or body a node is. */
    public static int objectOf(int node) {
        return (node + 1) / 2;
    }

    public boolean isBody(int node) {
        return node > TOP && node <= body(count()) && node % 2 == 0;
    }

    public boolean isHandle(int node) {
        return isBody(node + 1);
    }

    public XmlTree xml() {
        return xml;
    }

    public Metamodel metamodel() {
        return metamodel;
    }

    /** Whether the roots stand inside {@code xmi:XMI}. */
    public boolean isWrapped() {
        return isWrapped;
    }

    public int count() {
        return types.size();
    }

    public int element(int object) {
        return elements.getInt(object);
    }

    public int objectAt(int element) {
        return objectAt[element];
    }

    public int parent(int object) {
        return parents.getInt(object);
    }

    public MetaClass type(int object) {
        return types.get(object - 1);
    }

    @Nullable
    public String xmiId(int object) {
        int attribute = Markup.ID.on(xml, element(object));
        return attribute == XmlTree.NONE ? null : xml.value(attribute);
    }

    /** The {@code xmi:id} or else the ID attribute of the object whose handle or body a node is. */
    public Option<String> ownNameOf(int node) {
        if (!isBody(node) && !isHandle(node)) {
            return Option.none();
        }
        int object = objectOf(node);
        return Option.of(xmiId(object))
                .orElse(() -> type(object).idAttribute().flatMap(id -> Option.of(attribute(object, id.name()))));
    }

    /** Whether an element is of a namespace that the schema lacks, or inside such a one. It is kept as text. */
    public boolean isForeign(int element) {
        return foreign.contains(element);
    }

    public boolean hasForeignParts() {
        return !foreign.isEmpty();
    }

    /** The element with this id that is kept as text, or {@link XmlTree#NONE}. */
    public int foreignWithId(String id) {
        return foreignIds.getOrDefault(id, XmlTree.NONE);
    }

    /** The innermost object whose text holds an element, or {@link #TOP}. */
    public int objectAround(int element) {
        int at = element;
        while (objectAt[at] == NONE) {
            at = xml.parent(at);
        }
        return objectAt[at];
    }

    /** The namespace by which this file knows a package. */
    public String namespaceOf(MetaPackage home) {
        return namespaces.of(home);
    }

    /** The class that a qualified name stands for. */
    public Option<MetaClass> classNamed(int element, XmlName name, Option<MetaClass> expected) {
        return namespaces.classNamed(xml.namespace(element, name.prefix()), name.local(), expected);
    }

    /** The class that an element gives itself, or else the one that its place declares. */
    public Option<MetaClass> classOf(int element, MetaClass declared) {
        int attribute = Markup.TYPE.on(xml, element);
        return attribute == XmlTree.NONE
                ? Option.some(declared)
                : classNamed(element, XmlName.of(xml.value(attribute)), Option.some(declared));
    }

    @Override
    public IntList children(int object, @Nullable String feature) {
        if (object == TOP && !isWrapped) {
            return IntList.of(1);
        }
        if (object == TOP || feature != null) {
            return IntArrayList.toList(
                    siblings(object, feature == null ? "" : feature).intStream().map(child -> objectAt[child]));
        }
        IntList children = new IntArrayList();
        for (int child = xml.firstChild(element(object)); child != XmlTree.NONE; child = xml.nextSibling(child)) {
            if (objectAt[child] != NONE) {
                children.add(objectAt[child]);
            }
        }
        return children;
    }

    /** The elements that take a place among the roots, or among the values of a feature, foreign ones too. */
    public IntList siblings(int object, String feature) {
        IntList siblings = new IntArrayList();
        for (int child = xml.firstChild(element(object)); child != XmlTree.NONE; child = xml.nextSibling(child)) {
            if (!Markup.isOwnElement(xml, child)
                    && (object == TOP || (xml.name(child).local().equals(feature) && !hasForeignName(child)))) {
                siblings.add(child);
            }
        }
        return siblings;
    }

    @Override
    public @Nullable String attribute(int object, String feature) {
        int element = element(object);
        for (int attribute = xml.firstAttribute(element); attribute < xml.endAttribute(element); attribute++) {
            if (xml.attributeName(attribute).written().equals(feature)) {
                return xml.value(attribute);
            }
        }
        for (int child = xml.firstChild(element); child != XmlTree.NONE; child = xml.nextSibling(child)) {
            if (xml.name(child).local().equals(feature) && xml.firstChild(child) == XmlTree.NONE) {
                return xml.content(child);
            }
        }
        return null;
    }

    @Override
    public int withId(String id) {
        return ids.getInt(id);
    }

    private void add(int element, int parent, MetaClass type) {
        elements.add(element);
        parents.add(parent);
        types.add(type);
        objectAt[element] = count();
        String id = xmiId(count());
        if (id != null) {
            ids.put(id, count());
        }
    }

    private void addIdAttributes() {
        IdentityHashMap<MetaClass, Option<Feature>> known = new IdentityHashMap<>();
        for (int object = 1; object <= count(); object++) {
            Feature feature =
                    known.computeIfAbsent(type(object), MetaClass::idAttribute).getOrNull();
            String id = feature == null ? null : attribute(object, feature.name());
            if (id != null) {
                ids.putIfAbsent(id, object);
            }
        }
    }

    private void keep(int element) {
        foreign.add(element);
        int id = Markup.ID.on(xml, element);
        if (id != XmlTree.NONE) {
            foreignIds.put(xml.value(id), element);
        }
    }

    private boolean hasForeignName(int element) {
        String prefix = xml.name(element).prefix();
        // A feature's element often lies in a default namespace that was meant for the root.
        return (!prefix.isEmpty() || objectAt[xml.parent(element)] == TOP)
                && !namespaces.isKnown(xml.namespace(element, prefix));
    }

    boolean hasForeignType(int element) {
        return Markup.TYPE.isOn(xml, element)
                && !namespaces.isKnown(xml.namespace(element, className(element).prefix()));
    }

    private boolean isContainment(int element, int parent) {
        return parent == TOP || type(parent).feature(xml.name(element).local()).exists(Feature::isContainment);
    }

    private XmlName className(int element) {
        int attribute = Markup.TYPE.on(xml, element);
        return attribute == XmlTree.NONE ? xml.name(element) : XmlName.of(xml.value(attribute));
    }

    private @Nullable MetaClass rootClass(int element) {
        MetaClass type = classNamed(element, className(element), Option.none()).getOrNull();
        if (type == null && (element == 0 || !(hasForeignName(element) || hasForeignType(element)))) {
            throw unknownRoot(element);
        }
        return type;
    }

    private UncalException unknownRoot(int element) {
        XmlName name = className(element);
        String hint = Spelling.nearest(name.local(), metamodel.classes().map(MetaClass::name))
                .map(near -> "did you mean '" + near + "'?")
                .getOrElse("is it the right schema for this file?");
        return UncalException.badInput(Diagnostic.at(xml.nameSpan(element), "the schema has no class " + name.local())
                .withHint(hint));
    }

    private @Nullable MetaClass containedClass(int element, MetaClass container) {
        Feature feature = container.feature(xml.name(element).local()).getOrNull();
        if (feature == null
                || hasForeignName(element)
                || !feature.isContainment()
                || !(feature.type() instanceof MetaClass declared)) {
            return null;
        }
        MetaClass type = classOf(element, declared).getOrNull();
        boolean isElsewhere = Markup.HREF.isOn(xml, element)
                && (type == null || type.feature("href").isEmpty());
        return isElsewhere || Markup.NIL.isOn(xml, element) ? null : type;
    }
}
