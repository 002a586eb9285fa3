package dev.uncal.formats.internal.xmi.change;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.InvalidModel;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xmi.read.XmiFile;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.function.Consumer;

/** What must hold for a changed model to load as it is meant. Lower bounds and the like are the schema's business. */
public final class ModelRules {
    private final ModelChange change;
    private final ObjectContainers containers;
    private final HashSet<String> newIds = new HashSet<>();
    private final IntSet withoutOldId = new IntOpenHashSet();

    private ModelRules(ModelChange change) {
        this.change = change;
        this.containers = change.containers();
    }

    /** Throws a {@link InvalidModel} at the first breach. The change must include its {@link ModelConsequences}. */
    public static void check(ModelChange change) {
        ModelRules rules = new ModelRules(change);
        rules.checkContainers();
        rules.each(change.removed(), rules::checkRemoved);
        rules.each(change.added(), rules::checkAdded);
        rules.checkNothingDangles();
    }

    private void each(Collection<Setting> settings, Consumer<Setting> rule) {
        for (Setting setting : settings) {
            try {
                if (containers.isInFile(setting.owner())) {
                    rule.accept(setting);
                }
            } catch (InvalidModel e) {
                throw e.at(change.placeOf(setting.owner(), setting.edge()));
            }
        }
    }

    private void checkContainers() {
        for (int object : containers.placed()) {
            String subject = "this " + change.classOf(object);
            if (containers.hasTwoContainers(object)) {
                throw new InvalidModel(subject + " would have two containers", "to move it, also remove it where it is")
                        .at(change.placeOf(object, Setting.NEW));
            } else if (containers.isInsideItself(object)) {
                throw new InvalidModel(subject + " would contain itself").at(change.placeOf(object, Setting.NEW));
            }
        }
    }

    private void checkRemoved(Setting setting) {
        if (!setting.isLink()
                && !setting.feature().isChangeable()
                && !change.added().contains(setting)) {
            throw unchangeable(setting.feature());
        } else if (setting.feature().isId()) {
            withoutOldId.add(setting.owner());
        } else if (setting.isLink() && containers.isInFile(setting.target())) {
            checkOpposite(setting);
        }
    }

    private void checkAdded(Setting setting) {
        Feature feature = setting.feature();
        if (!feature.isChangeable()
                && feature.isWritten()
                && !setting.equals(change.former(setting.edge()))
                && !change.isShownDefault(setting)) {
            throw unchangeable(feature);
        } else if (!feature.isMany()
                && (change.countSingle(setting.owner(), feature) > 1 || isHeldByForeignPart(setting))) {
            throw new InvalidModel(feature + " can have only one value");
        } else if (setting.held() instanceof FeatureValue.Link link) {
            checkLink(setting, link);
        } else if (setting.held() instanceof FeatureValue.Data data
                && feature.isId()
                && !data.value().equals(Label.NULL)) {
            checkId(setting.owner(), data.text());
        } else if (setting.held() instanceof FeatureValue.Proxy proxy
                && FeatureValue.Proxy.isInto(proxy.href(), change.file().text().name())) {
            throw new InvalidModel(
                    "an href must name another file", "within a file, lead the edge to the object itself");
        }
    }

    private void checkLink(Setting setting, FeatureValue.Link link) {
        Feature feature = setting.feature();
        if (!containers.isInFile(link.object())) {
            throw new InvalidModel(
                    feature + " would refer to an object of class " + link.type() + " that nothing contains",
                    "add that object to a container too");
        } else if ((feature.isUnique() || feature.opposite().isDefined())
                && change.count(setting.owner(), feature, link.object()) > 1) {
            throw new InvalidModel(feature + " would hold the same " + link.type() + " twice");
        }
        checkOpposite(setting);
    }

    private void checkOpposite(Setting link) {
        Feature feature = link.feature();
        Feature opposite = feature.opposite().getOrNull();
        if (opposite != null
                && (change.count(link.owner(), feature, link.target()) > 0)
                        != (change.count(link.target(), opposite, link.owner()) > 0)) {
            throw feature.isContainer()
                    ? new InvalidModel(
                            feature + " cannot be cleared while " + opposite + " contains the object",
                            "delete the object there")
                    : new InvalidModel(feature + " would disagree with its opposite, " + opposite);
        }
    }

    private void checkId(int owner, String id) {
        FileObjects objects = change.file().objects();
        int number = objects.withId(id);
        int rival = FileObjects.body(number);
        boolean isTaken = number != ObjectTree.NONE
                && rival != owner
                && containers.isInFile(rival)
                && (!withoutOldId.contains(rival) || id.equals(objects.xmiId(number)));
        if (isTaken || objects.foreignWithId(id) != XmlTree.NONE || !newIds.add(id)) {
            throw new InvalidModel("two objects would have the id " + Label.text(id));
        }
    }

    private void checkNothingDangles() {
        XmiFile file = change.file();
        for (int object : containers.lost()) {
            for (int edge : file.incoming().of(FileObjects.handle(FileObjects.objectOf(object)))) {
                if (change.former(edge) == null
                        && containers.isInFile(file.graph().source(edge))) {
                    throw new InvalidModel("this would refer to a deleted object").at(file.placeOf(edge));
                }
            }
        }
    }

    private boolean isHeldByForeignPart(Setting setting) {
        FileObjects objects = change.file().objects();
        if (!objects.hasForeignParts() || !setting.feature().isContainment() || !change.isOld(setting.owner())) {
            return false;
        }
        return objects.siblings(
                        FileObjects.objectOf(setting.owner()), setting.feature().name())
                .intStream()
                .anyMatch(objects::isForeign);
    }

    private static InvalidModel unchangeable(Feature feature) {
        return new InvalidModel(feature + " is not changeable");
    }
}
