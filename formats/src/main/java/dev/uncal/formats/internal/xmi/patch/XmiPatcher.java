package dev.uncal.formats.internal.xmi.patch;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.xmi.change.ModelChange;
import dev.uncal.formats.internal.xmi.model.Model;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.print.ElementPrinter;
import dev.uncal.formats.internal.xmi.print.FileConventions;
import dev.uncal.formats.internal.xmi.print.Namespaces;
import dev.uncal.formats.internal.xmi.print.TagLayout;
import dev.uncal.formats.internal.xmi.print.ValueSpeller;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xmi.read.ForeignParts;
import dev.uncal.formats.internal.xmi.read.Markup;
import dev.uncal.formats.internal.xml.XmlName;
import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Patches a file's text to hold a changed model. An object that moves takes its text along, so the changes inside it are
 * collected in a patch of its own. Objects are edited before their containers, which then find such a text complete.
 */
public final class XmiPatcher {
    private final ModelChange change;
    private final Delta delta;
    private final FileObjects objects;
    private final XmlTree xml;
    private final TextLayout layout;
    private final TagLayout style;
    private final FileConventions conventions;
    private final Model model = new Model();
    private final ValueSpeller speller;
    private final ElementPrinter printer;
    private final FeatureEditor features;
    private final TextPatch filePatch;
    private final Int2ObjectMap<TextPatch> patches = new Int2ObjectOpenHashMap<>();
    private final IntSet moved = new IntOpenHashSet();
    private final IntList roots;
    /** Whether the file's one root gets company or goes, so that an {@code xmi:XMI} element is needed. */
    private final boolean wraps;

    private final NewIds newIds;

    public XmiPatcher(ModelChange change, Charset charset) {
        this.newIds = new NewIds(change, change.delta().newIds());
        this.change = change;
        this.delta = change.delta();
        this.objects = change.file().objects();
        this.xml = objects.xml();
        this.layout = new TextLayout(xml.source(), XmlText::commentEnd);
        this.style = TagLayout.of(xml, layout);
        this.conventions = FileConventions.of(change.file());
        this.speller = new ValueSpeller(model, new Namespaces(objects), conventions, charset);
        this.printer = new ElementPrinter(model, speller, this::movedText);
        this.features = new FeatureEditor(change, speller, printer);
        this.filePatch = new TextPatch(xml.text());
        this.roots = delta.edgesOf(ObjectTree.TOP);
        this.wraps = !objects.isWrapped() && (roots.size() != 1 || delta.isNewEdge(roots.getInt(0)));
    }

    public String patch() {
        buildModel();
        if (objects.hasForeignParts()) {
            followInForeignParts();
        }
        Int2ObjectMap<Collection<String>> changed = new Int2ObjectOpenHashMap<>();
        for (Collection<Setting> settings : List.of(change.removed(), change.added())) {
            settings.forEach(setting -> changed.computeIfAbsent(setting.owner(), unused -> new LinkedHashSet<>())
                    .add(setting.feature().name()));
        }
        ElementPatch top = new ElementPatch(xml, layout, style, filePatch, 0);
        for (int index = model.instances().size() - 1; index >= 0; index--) {
            Model.Instance instance = model.instances().get(index);
            if (change.isOld(instance.number())) {
                edit(instance, changed.getOrDefault(instance.number(), Collections.emptySet()), top);
            }
        }
        if (wraps) {
            wrapRoots();
        } else {
            finishTop(top);
        }
        return filePatch.apply();
    }

    private void buildModel() {
        for (int root : roots) {
            add(delta.target(root), null, model.roots().size(), wraps || delta.isNewEdge(root));
        }
        for (int next = 0; next < model.instances().size(); next++) {
            Model.Instance instance = model.instances().get(next);
            Object2IntOpenHashMap<Feature> counts = new Object2IntOpenHashMap<>(1);
            for (int edge : delta.edgesOf(instance.number())) {
                Setting setting = change.decoder().setting(instance.number(), instance.type(), edge);
                if (change.isShownDefault(setting)) {
                    continue;
                }
                instance.settings().add(setting);
                int index = counts.addTo(setting.feature(), 1);
                if (setting.contains()) {
                    add(setting.target(), setting, index, !features.staysInPlace(setting));
                }
            }
        }
    }

    private void followInForeignParts() {
        ForeignPlaces.mark(objects, model, object -> !moved.contains(object));
        for (ForeignParts.Mention mention : change.file().foreign().mentions()) {
            TextPatch patch =
                    mention.owner() == ObjectTree.TOP ? filePatch : patches.get(FileObjects.body(mention.owner()));
            if (patch != null && mention.isPath()) {
                String uri = speller.addresses().renewed(mention.uri(), FileObjects.body(mention.target()));
                if (!uri.equals(mention.uri())) {
                    patch.replace(mention.place().start(), mention.place().end(), speller.escape(uri, mention.quote()));
                }
            }
        }
    }

    private void add(int object, @Nullable Setting via, int index, boolean moves) {
        boolean isOld = change.isOld(object);
        model.add(object, change.classOf(object), via, index);
        String id = isOld ? objects.xmiId(FileObjects.objectOf(object)) : newIds.of(object, conventions.usesIds());
        if (id != null) {
            model.name(object, id);
        }
        if (isOld && moves) {
            moved.add(object);
            patches.put(object, new TextPatch(xml.text()));
        } else if (isOld) {
            patches.put(object, via == null ? filePatch : patches.get(via.owner()));
        }
    }

    private void edit(Model.Instance instance, Collection<String> changed, ElementPatch top) {
        int number = FileObjects.objectOf(instance.number());
        int element = objects.element(number);
        boolean isTop = element == 0 && !wraps;
        ElementPatch patch =
                isTop ? top : new ElementPatch(xml, layout, style, patches.get(instance.number()), element);
        if (moved.contains(instance.number()) || !instance.type().equals(objects.type(number))) {
            retag(instance, element, patch);
        }
        features.edit(instance, changed, patch);
        if (!isTop) {
            patch.finish();
        }
    }

    private void retag(Model.Instance instance, int element, ElementPatch patch) {
        Setting via = instance.via();
        boolean isReclassed = !instance.type().equals(objects.type(objects.objectAt(element)));
        if (via != null || isReclassed || objects.parent(objects.objectAt(element)) != ObjectTree.TOP) {
            patch.rename(printer.tagName(instance));
        }
        int type = Markup.TYPE.on(xml, element);
        if (type != XmlTree.NONE && isReclassed) {
            patch.replace(
                    xml.valueStart(type),
                    xml.valueEnd(type),
                    speller.namespaces().qualified(instance.type()));
        } else if (type == XmlTree.NONE && via != null && speller.needsType(via.feature(), instance.type())) {
            patch.addAttribute(speller.typeAttribute(instance.type(), patch.quote()));
        }
        if (element > 0 && moved.contains(instance.number())) {
            // It leaves the scope of the declarations on its old containers.
            Map<String, String> inherited = xml.scope(xml.parent(element));
            inherited
                    .filter(binding -> !xml.scope(0).contains(binding) && !declares(element, binding._1()))
                    .forEach((prefix, uri) ->
                            patch.addAttribute(speller.attribute(Namespaces.declaration(prefix), uri, patch.quote())));
        }
    }

    private boolean declares(int element, String prefix) {
        return IntStream.range(xml.firstAttribute(element), xml.endAttribute(element))
                .anyMatch(attribute -> xml.attributeName(attribute).written().equals(Namespaces.declaration(prefix)));
    }

    /** An old object's patched text, with the comments that belong to it. */
    private @Nullable String movedText(Model.Instance instance, String indent) {
        if (!change.isOld(instance.number())) {
            return null;
        }
        int element = objects.element(FileObjects.objectOf(instance.number()));
        Extent extent = xml.extent(element);
        boolean ownsLines = element > 0 && layout.ownsLines(extent);
        int start = ownsLines ? layout.skipBlanks(layout.linesStart(extent)) : extent.start();
        int end = ownsLines ? XmlText.skipSpaceBack(xml.text(), layout.linesEnd(extent.end())) : extent.end();
        String text = patches.get(instance.number()).extract(start, end);
        return conventions.hasMultilineValues() || text.indexOf('\n') < 0
                ? text
                : text.replace("\n" + layout.indent(start), "\n" + indent);
    }

    private void finishTop(ElementPatch top) {
        if (objects.isWrapped()) {
            IntList old = IntArrayList.toList(objects.children(ObjectTree.TOP, null)
                    .intStream()
                    .filter(root -> root != ObjectTree.NONE)
                    .map(objects::element));
            top.arrange(old, roots.intStream().mapToObj(this::asChild).toList());
        }
        top.finish();
        // Only now is it known which prefixes the new text uses.
        ElementPatch declarations = new ElementPatch(xml, layout, style, filePatch, 0);
        speller.namespaces()
                .added()
                .forEach((name, uri) -> declarations.addAttribute(speller.attribute(name, uri, top.quote())));
        declarations.finish();
    }

    private ElementPatch.Child asChild(int root) {
        return new ElementPatch.Child(
                delta.isNewEdge(root) ? XmlTree.NONE : objects.element(FileObjects.objectOf(delta.target(root))),
                (indent, like) -> printer.print(model.get(delta.target(root)), indent, like));
    }

    private void wrapRoots() {
        LinkedHashMap<String, String> inherited = new LinkedHashMap<>();
        for (int attribute = 0; attribute < xml.endAttribute(0); attribute++) {
            XmlName name = xml.attributeName(attribute);
            if (name.isDeclaration()
                    || Markup.of(xml, 0, attribute) == Markup.SCHEMA_LOCATION
                    || (name.local().equals("version") && Markup.isXmi(xml.namespace(0, name.prefix())))) {
                inherited.put(name.written(), xml.value(attribute));
            }
        }
        // The old root keeps its lines as they are, so no root is indented.
        filePatch.replace(xml.start(0), xml.end(0), printer.printWrapped(inherited, "", style));
    }
}
