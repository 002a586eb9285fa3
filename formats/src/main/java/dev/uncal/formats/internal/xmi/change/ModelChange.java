package dev.uncal.formats.internal.xmi.change;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.xmi.model.ContainmentTree;
import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.InvalidModel;
import dev.uncal.formats.internal.xmi.model.Overlay;
import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.model.SettingDecoder;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xmi.read.XmiFile;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What edits of a file's graph mean for its model: settings and roots that go, and others that come. An edited setting
 * does both. Objects go by their body nodes. It is made in time proportional to the edits, or throws a {@link InvalidModel}.
 */
public final class ModelChange {
    private record Reference(int owner, Feature feature, int target) {}

    private final XmiFile file;
    private final Graph graph;
    private final FileObjects objects;
    private final Overlay overlay;
    private final SettingDecoder decoder;
    private final Int2ObjectMap<Setting> removed = new Int2ObjectLinkedOpenHashMap<>();
    private final ArrayList<Setting> added = new ArrayList<>();
    private final HashMap<Reference, Integer> addedLinks = new HashMap<>();
    private final IntSet touched = new IntLinkedOpenHashSet();
    private final Int2ObjectMap<MetaClass> classes = new Int2ObjectOpenHashMap<>();
    private final IntArrayList created = new IntArrayList();
    private final Int2IntMap referrers = new Int2IntOpenHashMap();
    private final ObjectContainers placement;

    public ModelChange(XmiFile file, Seq<Edit> edits) {
        this.file = file;
        this.graph = file.graph();
        this.objects = file.objects();
        this.overlay = new Overlay(graph, edits);
        this.decoder = new SettingDecoder(overlay, objects.metamodel());
        this.placement = new ObjectContainers(objects);
        IntSet editedNodes = new IntOpenHashSet();
        edits.forEach(edit -> touch(edit, editedNodes));
        SettingDecoder before = new SettingDecoder(new Overlay(graph, List.empty()), objects.metamodel());
        for (int edge : touched) {
            replace(edge, before);
        }
        for (Edit edit : edits) {
            if (edit instanceof Edit.Insert insert
                    && (insert.source() == ContainmentTree.TOP || isOld(insert.source()))) {
                add(insert.source(), new Overlay.Arc(insert.label(), insert.target(), Overlay.NEW));
            }
        }
        for (int next = 0; next < created.size(); next++) {
            for (Overlay.Arc arc : overlay.arcs(created.getInt(next))) {
                add(created.getInt(next), arc);
            }
        }
    }

    public XmiFile file() {
        return file;
    }

    public Overlay overlay() {
        return overlay;
    }

    public SettingDecoder decoder() {
        return decoder;
    }

    ObjectContainers placement() {
        return placement;
    }

    public Collection<Setting> removed() {
        return removed.values();
    }

    public Collection<Setting> added() {
        return added;
    }

    /** The new objects, each after the one through which it was found. */
    IntList created() {
        return created;
    }

    /** The object through which a new one was found. */
    int referrer(int object) {
        return referrers.get(object);
    }

    /** What an edited edge stood for, or null if no edit concerns it. */
    @Nullable
    public Setting former(int edge) {
        return removed.get(edge);
    }

    public boolean isOld(int object) {
        return objects.isBody(object);
    }

    public MetaClass classOf(int object) {
        MetaClass type = classes.get(object);
        return type == null ? objects.type(FileObjects.objectOf(object)) : type;
    }

    /** The edges by which the file has a reference now. */
    IntStream oldEdges(int owner, Feature feature, int target) {
        return isOld(owner) && isOld(target)
                ? file.incoming()
                        .between(owner, FileObjects.handle(FileObjects.objectOf(target)))
                        .filter(edge -> graph.label(edge).equals(Label.symbol(feature.name())))
                : IntStream.empty();
    }

    /** How often the edited model has a reference. */
    public long count(int owner, Feature feature, int target) {
        return addedLinks.getOrDefault(new Reference(owner, feature, target), 0)
                + oldEdges(owner, feature, target)
                        .filter(edge -> !touched.contains(edge))
                        .count();
    }

    /** The place of an old edge, or else of the nearest old object. */
    public Option<Span> placeOf(int owner, int edge) {
        if (edge != Overlay.NEW) {
            return file.placeOf(edge);
        }
        int object = owner;
        while (object != ContainmentTree.TOP && !isOld(object)) {
            object = referrers.get(object);
        }
        return Option.some(objects.xml().nameSpan(objects.element(FileObjects.objectOf(object))));
    }

    private void touch(Edit edit, IntSet editedNodes) {
        int edge = edit instanceof Edit.Rename rename
                ? rename.edge()
                : edit instanceof Edit.Delete delete ? delete.edge() : Overlay.NEW;
        int node = edge != Overlay.NEW
                ? graph.source(edge)
                : edit instanceof Edit.Insert insert ? insert.source() : graph.nodeCount();
        if (objects.isHandle(node)) {
            if (editedNodes.add(node)) {
                touchObject(FileObjects.objectOf(node));
            }
        } else if (node < graph.nodeCount()) {
            while (node != ContainmentTree.TOP && !isOld(node)) {
                edge = file.incoming().of(node)[0];
                node = graph.source(edge);
            }
            if (edge != Overlay.NEW) {
                touched.add(edge);
            }
        }
    }

    /** An edit of a class's edge concerns all that the object has, and all that have it. */
    private void touchObject(int number) {
        int body = FileObjects.body(number);
        Overlay.Arc arc = overlay.onlyArc(FileObjects.handle(number));
        if (arc != null && arc.target() == body) {
            try {
                classes.put(body, decoder.classNamed(arc.label(), Option.none()));
            } catch (InvalidModel e) {
                throw e.at(placeOf(body, Overlay.NEW));
            }
        }
        Arrays.stream(file.incoming().of(FileObjects.handle(number))).forEach(touched::add);
        file.incoming().between(ContainmentTree.TOP, body).forEach(touched::add);
        IntStream.range(graph.firstEdge(body), graph.endEdge(body)).forEach(touched::add);
    }

    private void replace(int edge, SettingDecoder before) {
        int owner = graph.source(edge);
        if (owner == ContainmentTree.TOP) {
            placement.remove(graph.target(edge));
        } else {
            Overlay.Arc was = new Overlay.Arc(graph.label(edge), graph.target(edge), edge);
            Setting setting = before.setting(owner, objects.type(FileObjects.objectOf(owner)), was);
            removed.put(edge, setting);
            if (setting.contains()) {
                placement.remove(setting.target());
            }
        }
        Overlay.Arc arc = overlay.arc(edge);
        if (arc != null) {
            add(owner, arc);
        }
    }

    private void add(int owner, Overlay.Arc arc) {
        try {
            if (owner == ContainmentTree.TOP) {
                MetaClass type = decoder.classNamed(arc.label(), Option.none());
                SettingDecoder.requireConcrete(type);
                claim(owner, new FeatureValue.Link(type, arc.target()));
                placement.add(arc.target(), owner);
            } else {
                add(decoder.setting(owner, classOf(owner), arc));
            }
        } catch (InvalidModel e) {
            throw e.at(placeOf(owner, arc.edge()));
        }
    }

    private void add(Setting setting) {
        Setting was = removed.get(setting.edge());
        if (was == null
                || !was.feature().equals(setting.feature())
                || !was.held().equals(setting.held())) {
            SettingDecoder.require(setting.feature(), setting.held());
        }
        added.add(setting);
        if (setting.held() instanceof FeatureValue.Link link) {
            claim(setting.owner(), link);
            addedLinks.merge(new Reference(setting.owner(), setting.feature(), link.object()), 1, Integer::sum);
        }
        if (setting.contains()) {
            placement.add(setting.target(), setting.owner());
        }
    }

    private void claim(int owner, FeatureValue.Link link) {
        int object = link.object();
        if (object < graph.nodeCount() && !isOld(object)) {
            throw new InvalidModel("the edge " + link.type() + " must lead to an object");
        } else if (!isOld(object) && classes.putIfAbsent(object, link.type()) == null) {
            created.add(object);
            referrers.put(object, owner);
        } else if (!classOf(object).name().equals(link.type().name())) {
            throw new InvalidModel(
                    "one object cannot be of both the classes " + classOf(object) + " and " + link.type());
        }
    }
}
