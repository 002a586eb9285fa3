package dev.uncal.formats.internal.xmi.view;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.InvalidModel;
import dev.uncal.formats.internal.xmi.model.Model;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.model.SettingDecoder;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Partition;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects in a view, which need only be bisimilar to a model. A node that several objects contain becomes an
 * object in each. A reference to a mere copy goes to a contained object that is bisimilar to it: one that was built from
 * the same source object, and of those the nearest. An object that nothing contains becomes one more root.
 */
final class ViewObjects {
    /** A node, or a block of bisimilar nodes, taken as an object of a class. */
    private record Key(MetaClass type, int number) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && number == key.number && type.equals(key.type);
        }

        /** Nodes are numbered in about the order in which they are looked up, which this keeps. */
        @Override
        public int hashCode() {
            return number;
        }
    }

    /** A node's settings, each with the edge that names its class or type, and the way by which it was first reached. */
    private record Found(
            ArrayList<Setting> settings, @Nullable Key parent, String step, int classEdge) {}

    private record Pending(
            Key node, int classEdge, @Nullable Setting via, int index, int depth) {}

    private record Value(Feature feature, FeatureValue held, int original) {}

    private final Delta graph;
    private final SettingDecoder decoder;
    private final Limits limits;
    private final int[] blocks;
    private final LinkedHashMap<Key, Found> found = new LinkedHashMap<>();
    private final HashSet<Key> containedBlocks = new HashSet<>();
    private final Model model = new Model();
    private final ObjectsByOrigin images;
    private final ArrayList<Key> nodes = new ArrayList<>();
    private final HashMap<Key, IntArrayList> byNode = new HashMap<>();
    private final HashMap<Key, IntArrayList> byBlock = new HashMap<>();
    private long edges;
    private boolean literal = true;

    private ViewObjects(Graph view, Metamodel metamodel, Presentation presentation, Limits limits) {
        this.graph = new Delta(view, List.empty());
        this.decoder = new SettingDecoder(graph, metamodel, presentation::textOf);
        this.limits = limits;
        this.blocks = Partition.coarsest(view);
        this.images = new ObjectsByOrigin(model, presentation, this::blockOfObject);
    }

    /** The model in a graph without ε edges, or an {@link UncalException}. */
    static ViewObjects of(Graph view, int root, Metamodel metamodel, Presentation presentation, Limits limits) {
        ViewObjects objects = new ViewObjects(view, metamodel, presentation, limits);
        for (Key top : objects.explore(root)) {
            objects.unfold(top);
        }
        for (Key node : objects.found.keySet()) {
            if (!objects.containedBlocks.contains(objects.blockOf(node))
                    && !objects.byBlock.containsKey(objects.blockOf(node))) {
                objects.literal = false;
                objects.unfold(node);
            }
        }
        objects.link();
        objects.images.giveIds();
        return objects;
    }

    Model model() {
        return model;
    }

    /** Whether each edge became one setting and nothing was added, so that the model is the view as it stands. */
    boolean isLiteral() {
        return literal;
    }

    /** Decodes each reachable object once, and gives the roots. */
    private Collection<Key> explore(int root) {
        ArrayDeque<Key> work = new ArrayDeque<>();
        Key at = null;
        try {
            for (int edge : graph.edgesOf(root)) {
                MetaClass type = decoder.classNamed(graph.label(edge), Option.none());
                SettingDecoder.requireConcrete(type);
                reach(new Key(type, graph.target(edge)), null, "", edge, work);
            }
            ArrayList<Key> roots = new ArrayList<>(work);
            while (!work.isEmpty()) {
                at = work.remove();
                decode(at, work);
            }
            return roots;
        } catch (InvalidModel e) {
            throw refusal(at, e);
        }
    }

    private void reach(Key node, @Nullable Key parent, String step, int classEdge, ArrayDeque<Key> work) {
        if (found.putIfAbsent(node, new Found(new ArrayList<>(), parent, step, classEdge)) == null) {
            work.add(node);
        }
    }

    private void decode(Key node, ArrayDeque<Key> work) {
        HashMap<Value, Setting> seen = new HashMap<>();
        IdentityHashMap<Feature, FeatureValue> single = new IdentityHashMap<>();
        for (int edge : graph.edgesOf(node.number())) {
            Feature feature = SettingDecoder.feature(node.type(), graph.label(edge));
            literal &=
                    graph.degree(graph.target(edge)) == 1 && feature.opposite().isEmpty() && !feature.isId();
            for (int typed : graph.edgesOf(graph.target(edge))) {
                Setting setting = new Setting(ObjectTree.NONE, feature, decoder.held(feature, typed), typed);
                SettingDecoder.require(feature, setting.held());
                boolean isNew = feature.isMany()
                        ? (!feature.isReference() && !feature.isUnique()) || isDistinct(setting, seen)
                        : isFirst(setting, single);
                literal &= !(setting.held() instanceof FeatureValue.Proxy);
                if (isNew) {
                    settingsOf(node).add(setting);
                }
                if (isNew && setting.isLink()) {
                    reach(targetOf(setting), node, feature.name() + ".", typed, work);
                    if (feature.isContainment()) {
                        containedBlocks.add(blockOf(targetOf(setting)));
                    }
                }
            }
        }
    }

    /** One node stands for several objects where the program gives one graph for several objects of the source. */
    private boolean isDistinct(Setting setting, Map<Value, Setting> seen) {
        Setting first = seen.putIfAbsent(new Value(setting.feature(), setting.held(), ModelObjects.NONE), setting);
        if (first == null || !setting.isLink()) {
            return first == null;
        }
        int original = images.originalOf(setting.edge());
        return original != images.originalOf(first.edge())
                && seen.putIfAbsent(new Value(setting.feature(), setting.held(), original), setting) == null;
    }

    /** A feature with one value may repeat it, since that is the same graph. */
    private boolean isFirst(Setting setting, IdentityHashMap<Feature, FeatureValue> single) {
        FeatureValue value = setting.held() instanceof FeatureValue.Link link
                ? new FeatureValue.Link(link.type(), blocks[link.object()])
                : setting.held() instanceof FeatureValue.Data data
                        ? new FeatureValue.Data(data.value())
                        : setting.held();
        FeatureValue earlier = single.putIfAbsent(setting.feature(), value);
        if (earlier != null && !earlier.equals(value)) {
            throw new InvalidModel(setting.feature() + " can have only one value");
        }
        return earlier == null;
    }

    /** Makes a root and all that it contains, numbered in document order. */
    private void unfold(Key root) {
        ArrayDeque<Pending> work = new ArrayDeque<>();
        work.push(new Pending(
                root,
                Objects.requireNonNull(found.get(root)).classEdge(),
                null,
                model.roots().size(),
                1));
        while (!work.isEmpty()) {
            Pending next = work.pop();
            int number = add(next);
            Object2IntOpenHashMap<Feature> counts = new Object2IntOpenHashMap<>(1);
            ArrayDeque<Pending> children = new ArrayDeque<>(1);
            for (Setting setting : settingsOf(next.node())) {
                int index = counts.addTo(setting.feature(), 1);
                if (setting.contains()) {
                    Setting via = new Setting(number, setting.feature(), setting.held(), Setting.NEW);
                    children.push(new Pending(targetOf(setting), setting.edge(), via, index, next.depth() + 1));
                }
            }
            children.forEach(work::push);
        }
    }

    private int add(Pending next) {
        Key node = next.node();
        Setting via = next.via();
        for (int above = via == null || !byNode.containsKey(node) ? ObjectTree.TOP : via.owner();
                above != ObjectTree.TOP;
                above = model.get(above).container()) {
            if (nodes.get(above - 1).equals(node)) {
                throw refusal(node, new InvalidModel("this " + node.type() + " contains itself"));
            }
        }
        if (next.depth() > limits.maxDepth()) {
            throw UncalException.limit(
                    Diagnostic.of("as XMI, the view nests deeper than the limit of " + limits.maxDepth())
                            .withHint("raise the limit with --max-depth"));
        }
        edges += 1 + settingsOf(node).size();
        limits.checkEdges(edges);
        nodes.add(node);
        model.add(nodes.size(), node.type(), via, next.index());
        images.add(next.classEdge());
        byNode.computeIfAbsent(node, unused -> new IntArrayList(1)).add(nodes.size());
        byBlock.computeIfAbsent(blockOf(node), unused -> new IntArrayList(1)).add(nodes.size());
        return nodes.size();
    }

    /** Gives each object its settings, now that every target exists. */
    private void link() {
        ViewLinks links = new ViewLinks(model, this::blockOfObject);
        for (Model.Instance instance : model.instances()) {
            for (Setting setting : settingsOf(nodes.get(instance.number() - 1))) {
                if (!setting.isLink()) {
                    instance.settings().add(setting);
                } else if (setting.contains()) {
                    links.addChild(instance, setting.feature());
                } else if (!setting.feature().isContainer()) {
                    Key target = targetOf(setting);
                    IntArrayList alike = byBlock.get(blockOf(target));
                    if (alike == null) {
                        throw refusal(target, new InvalidModel("this " + target.type() + " contains itself"));
                    }
                    IntList exact = images.among(byNode.getOrDefault(target, alike), setting.edge());
                    links.addReference(instance, setting.feature(), exact, alike);
                }
            }
        }
        links.addOpposites();
    }

    private Collection<Setting> settingsOf(Key node) {
        return Objects.requireNonNull(found.get(node)).settings();
    }

    private static Key targetOf(Setting setting) {
        FeatureValue.Link link = (FeatureValue.Link) setting.held();
        return new Key(link.type(), link.object());
    }

    private int blockOfObject(int object) {
        return blocks[nodes.get(object - 1).number()];
    }

    private Key blockOf(Key node) {
        return new Key(node.type(), blocks[node.number()]);
    }

    private UncalException refusal(@Nullable Key node, InvalidModel reason) {
        ArrayDeque<String> path = new ArrayDeque<>();
        for (Key at = node; at != null; ) {
            Found how = Objects.requireNonNull(found.get(at));
            path.push(how.step() + at.type());
            at = how.parent();
        }
        String place = path.isEmpty() ? "at its root" : "at " + String.join(".", path);
        return XmiWriter.refusal(
                place + ", " + reason.diagnostic().message(),
                reason.diagnostic().hints());
    }
}
