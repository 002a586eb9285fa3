package dev.uncal.formats.internal.xmi.change;

import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xmi.read.ForeignParts;
import dev.uncal.formats.internal.xmi.read.XmiFile;
import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashSet;

/** A put cannot edit the elements that are kept as text, beyond their paths, so no reference from or to one may break. */
public final class ForeignRules {
    private final ModelChange change;
    private final FileObjects objects;
    private final ObjectContainers containers;

    private ForeignRules(ModelChange change) {
        this.change = change;
        this.objects = change.file().objects();
        this.containers = change.containers();
    }

    /** The first reference that the change would break. */
    public static Option<Diagnostic> broken(ModelChange change) {
        ForeignRules rules = new ForeignRules(change);
        return rules.toDeletedObject().orElse(rules::toChangedId).orElse(rules::toDeletedElement);
    }

    private Option<Diagnostic> toDeletedObject() {
        return Iterator.ofAll(containers.lost())
                .flatMap(this::mentionsOf)
                .headOption()
                .map(mention -> explain(mention, "would be deleted"));
    }

    private Option<Diagnostic> toChangedId() {
        HashSet<Setting> added = new HashSet<>(change.added());
        return Iterator.ofAll(change.removed())
                .filter(setting -> setting.feature().isId() && !added.contains(setting))
                .flatMap(setting -> mentionsOf(setting.owner()))
                .find(mention -> !mention.isPath()
                        && !mention.uri()
                                .substring(mention.uri().indexOf('#') + 1)
                                .equals(objects.xmiId(mention.target())))
                .map(mention -> explain(mention, "would get another id"));
    }

    /** An element that is kept as text goes with the object around it. */
    private Option<Diagnostic> toDeletedElement() {
        XmiFile file = change.file();
        return Iterator.ofAll(file.foreignTargets().keySet())
                .find(edge -> change.former(edge) == null
                        && containers.isInFile(file.graph().source(edge))
                        && !stays(objects.objectAround(file.foreignTargets().get((int) edge))))
                .map(edge -> Diagnostic.at(file.placeOf(edge), "this would refer to a deleted element"));
    }

    private List<ForeignParts.Mention> mentionsOf(int body) {
        return change.file().foreign().mentionsOf(FileObjects.objectOf(body)).filter(mention -> stays(mention.owner()));
    }

    private boolean stays(int object) {
        return containers.isInFile(FileObjects.body(object));
    }

    private Diagnostic explain(ForeignParts.Mention mention, String fate) {
        String name = objects.xml().name(mention.element()).written();
        return Diagnostic.at(
                        mention.place(),
                        "this " + name + " refers to an object of class " + objects.type(mention.target()) + " that "
                                + fate)
                .withHint(
                        "the schema lacks its namespace, so it is kept as text; remove or change it in the file first");
    }
}
