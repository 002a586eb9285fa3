package dev.uncal.formats.internal.xmi.change;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xmi.read.XmiFile;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.function.Consumer;

/** The edits that keep a model whole after others, much as EMF's setters and {@code EcoreUtil.delete} do. */
public final class ModelConsequences {
    private final XmiFile file;
    private final Graph graph;
    private final Delta given;
    private final ArrayList<Edit> found = new ArrayList<>();
    private final IntSet deleted = new IntOpenHashSet();
    private int nodeCount;

    private ModelConsequences(XmiFile file, Delta given) {
        this.file = file;
        this.graph = file.graph();
        this.given = given;
    }

    public static Seq<Edit> of(XmiFile file, Delta delta) {
        ModelConsequences rules = new ModelConsequences(file, delta);
        rules.renameRootsTwice();
        ModelChange change = rules.change();
        List<Consumer<ModelChange>> steps = List.of(
                rules::addOpposites,
                rules::containNewObjects,
                rules::addOpposites,
                rules::leaveOldContainers,
                rules::removeOpposites,
                rules::removeDangling,
                rules::showDefaults);
        for (Consumer<ModelChange> step : steps) {
            int before = rules.found.size();
            step.accept(change);
            change = rules.found.size() > before ? rules.change() : change;
        }
        return List.ofAll(rules.found);
    }

    private ModelChange change() {
        ModelChange change = new ModelChange(file, given.and(List.ofAll(found)));
        nodeCount = change.delta().nodeCount();
        return change;
    }

    /** A root's class is named by two edges: the one from the top, and its handle's. */
    private void renameRootsTwice() {
        for (Edit edit : given.edits()) {
            if (edit instanceof Edit.Rename rename && file.objects().isBody(graph.target(rename.edge()))) {
                for (int twin : file.incoming().of(graph.target(rename.edge()))) {
                    if (!given.isDeleted(twin)
                            && given.label(twin).equals(graph.label(twin))
                            && !given.label(twin).equals(rename.label())) {
                        found.add(new Edit.Rename(twin, rename.label()));
                    }
                }
            }
        }
    }

    private void addOpposites(ModelChange change) {
        for (Setting link : change.added()) {
            Feature opposite = link.feature().opposite().getOrNull();
            if (opposite != null
                    && link.isLink()
                    && change.oldEdges(link.owner(), link.feature(), link.target())
                            .findAny()
                            .isEmpty()
                    && change.count(/* owner= */ link.target(), opposite, /* target= */ link.owner()) == 0) {
                if (!opposite.isMany() && !opposite.isContainment() && !opposite.isContainer()) {
                    change.untouchedEdges(link.target(), opposite).forEach(edge -> delete(change, edge));
                }
                link(/* owner= */ link.target(), opposite, change.classOf(link.owner()), /* target= */ link.owner());
            }
        }
    }

    /** A new object that is only referred to goes to the nearest container around its referrer that takes such objects. */
    private void containNewObjects(ModelChange change) {
        for (int object : change.created()) {
            if (change.containers().containerOf(object) == ObjectTree.NONE) {
                contain(change, object);
            }
        }
    }

    private void contain(ModelChange change, int object) {
        MetaClass type = change.classOf(object);
        int referrer = change.referrer(object);
        while (!change.isOld(referrer) && referrer != ObjectTree.TOP) {
            referrer = change.referrer(referrer);
        }
        ObjectContainers containers = change.containers();
        if (!containers.isInFile(referrer)) {
            return;
        }
        int container = containers.containerOf(referrer) > ObjectTree.TOP ? containers.containerOf(referrer) : referrer;
        for (; container != ObjectTree.TOP; container = containers.containerOf(container)) {
            List<Feature> features = change.classOf(container)
                    .features()
                    .filter(feature ->
                            feature.isContainment() && feature.isMany() && type.conformsTo((MetaClass) feature.type()));
            if (features.size() == 1) {
                link(container, features.head(), type, object);
                return;
            }
        }
        if (file.objects().isWrapped()) {
            found.add(new Edit.Insert(ObjectTree.TOP, Label.symbol(type.name()), object, Edit.Insert.LAST));
        }
    }

    /** Clearing a reference to the container moves an object that has a new one. It never deletes an object. */
    private void leaveOldContainers(ModelChange change) {
        for (Setting link : change.removed()) {
            if (link.feature().isContainer() && change.containers().hasTwoContainers(link.owner())) {
                removeOpposite(change, link);
            }
        }
    }

    private void removeOpposites(ModelChange change) {
        for (Setting link : change.removed()) {
            if (!link.feature().isContainer()
                    && link.isLink()
                    && change.containers().isInFile(link.target())) {
                removeOpposite(change, link);
            }
        }
    }

    private void removeOpposite(ModelChange change, Setting link) {
        Feature opposite = link.feature().opposite().getOrNull();
        if (opposite != null && change.count(link.owner(), link.feature(), link.target()) == 0) {
            change.oldEdges(link.target(), opposite, link.owner()).forEach(edge -> delete(change, edge));
        }
    }

    private void removeDangling(ModelChange change) {
        Delta delta = change.delta();
        for (int object : change.containers().lost()) {
            for (int edge : file.incoming().of(FileObjects.handle(FileObjects.objectOf(object)))) {
                boolean isRedirected =
                        delta.edgesOf(graph.target(edge)).intStream().anyMatch(typed -> delta.target(typed) != object);
                if (!isRedirected && change.containers().isInFile(graph.source(edge))) {
                    delete(change, edge);
                }
            }
        }
    }

    private void showDefaults(ModelChange change) {
        if (!file.showsDefaults()) {
            return;
        }
        IntSet owners = new IntOpenHashSet(change.created());
        change.removed().forEach(setting -> owners.add(setting.owner()));
        for (int owner : owners) {
            for (Feature feature : change.classOf(owner).features()) {
                if (feature.shownDefault().isDefined()
                        && change.countSingle(owner, feature) == 0
                        && change.containers().isInFile(owner)) {
                    int slot = below(owner, Label.symbol(feature.name()));
                    below(
                            below(slot, Label.symbol(feature.type().name())),
                            feature.shownDefault().get());
                }
            }
        }
    }

    private int below(int node, Label label) {
        found.add(new Edit.Insert(node, label, nodeCount, Edit.Insert.LAST));
        return nodeCount++;
    }

    private void delete(ModelChange change, int edge) {
        if (!change.delta().isDeleted(edge) && deleted.add(edge)) {
            found.add(new Edit.Delete(edge));
        }
    }

    private void link(int owner, Feature feature, MetaClass type, int target) {
        int handle = nodeCount++;
        found.add(new Edit.Insert(owner, Label.symbol(feature.name()), handle, Edit.Insert.LAST));
        found.add(new Edit.Insert(handle, Label.symbol(type.name()), target, Edit.Insert.LAST));
    }
}
