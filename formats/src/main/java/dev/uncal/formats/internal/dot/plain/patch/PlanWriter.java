package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.change.ChangePlan;
import dev.uncal.formats.internal.dot.plain.change.PlannedElement;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.DotModel;
import dev.uncal.formats.internal.dot.plain.model.DotModelReader;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.lang.diagnostic.SourceText;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** Runs the two passes of a patch. Between them it reads the new text, and finds the planned elements in it. */
public final class PlanWriter {
    private PlanWriter() {}

    public static String write(ChangePlan plan) {
        DotModel old = plan.original.model;
        StructurePatcher.Result first = new StructurePatcher(plan).patch();
        DotModel model = DotModelReader.read(new SourceText(old.source().name(), first.text()), plan.original.limits);
        Int2IntMap ids = new Int2IntOpenHashMap();
        pair(model.all(ElementKind.EDGE), first.edges(), ids);
        pair(model.all(ElementKind.GRAPH), first.subgraphs(), ids);
        old.all(ElementKind.NODE).forEach(node -> plan.get(node.id));
        for (PlannedElement node : plan.living(ElementKind.NODE)) {
            ids.put(model.nodesByName().getInt(node.name), node.id);
        }
        ids.put(DotElement.ROOT, DotElement.ROOT);
        return AttributePatcher.patch(model, element -> plan.get(ids.get(element.id)).attributes);
    }

    private static void pair(List<DotElement> found, IntList expected, Int2IntMap ids) {
        if (found.size() != expected.size()) {
            throw new IllegalStateException(
                    "the patched text has " + found.size() + " elements for " + expected.size());
        }
        for (int i = 0; i < found.size(); i++) {
            ids.put(found.get(i).id, expected.getInt(i));
        }
    }
}
