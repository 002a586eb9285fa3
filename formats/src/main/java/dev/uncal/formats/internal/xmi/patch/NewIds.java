package dev.uncal.formats.internal.xmi.patch;

import dev.uncal.formats.internal.xmi.change.ModelChange;
import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.read.XmiFile;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Map;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** Gives each new object its {@code xmi:id}: the one that was asked for, or else one that is made up. */
final class NewIds {
    private final XmiFile file;
    private final Map<Integer, String> asked;
    private final HashSet<String> reserved = new HashSet<>();
    private int last;

    NewIds(ModelChange change, Map<Integer, String> wishes) {
        file = change.file();
        for (Setting setting : change.added()) {
            if (setting.feature().isId() && setting.held() instanceof FeatureValue.Data data) {
                reserved.add(data.text());
            }
        }
        asked = wishes.filterValues(
                id -> !reserved.contains(id) && change.file().objects().foreignWithId(id) == XmlTree.NONE);
        asked.values().forEach(reserved::add);
    }

    @Nullable
    String of(int object, boolean isNeeded) {
        if (asked.containsKey(object) || !isNeeded) {
            return asked.get(object).getOrNull();
        }
        String id;
        do {
            id = "_" + ++last;
        } while (reserved.contains(id)
                || file.objects().withId(id) != ObjectTree.NONE
                || file.objects().foreignWithId(id) != XmlTree.NONE
                || file.graph().idOf(Label.text(id)) >= 0);
        return id;
    }
}
