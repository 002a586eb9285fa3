package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.graph.Writable;
import dev.uncal.formats.internal.json.patch.JsonPatcher;
import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.List;

/** What JSON and JSON Lines add to the rules of trees, and their words. */
final class JsonRules extends TreeRules<JsonTree> {
    JsonRules() {
        super("JSON", "object");
    }

    @Override
    protected Option<String> labelProblem(Label label) {
        if (label != Label.ELEMENT && !(label instanceof Label.Real) && !JsonScalars.canSpell(label)) {
            return Option.some("JSON has no way to write the label " + label);
        }
        return Option.when(
                label instanceof Label.Symbol && !Writable.canSpell(label),
                "a key cannot hold half of a surrogate pair");
    }

    @Override
    protected Option<Diagnostic> toNode(EditedTree<JsonTree> edits, int node) {
        if (edits.original().isLines(node) && !staysArray(edits, node)) {
            return Option.some(Diagnostic.at(
                    edits.placeOf(node), "JSON Lines is an array of its lines, and can hold nothing else at the top"));
        }
        for (TreeEdge link : edits.changedLinks(node)) {
            if (link.label() instanceof Label.Real number
                    && !awaitsSpelling(number, edits.delta().textOf(link.edge()))
                    && JsonPatcher.spelling(edits, link, link.edge()).isEmpty()) {
                return Option.some(
                        Diagnostic.at(edits.placeOf(node), "JSON has no way to write the label " + link.label()));
            }
        }
        return super.toNode(edits, node);
    }

    /** A put attaches texts last, and digits such as {@code 1e999} are the only way to write an infinite number. */
    private static boolean awaitsSpelling(Label.Real number, TypedText text) {
        return Double.isInfinite(number.value()) && text.isNone();
    }

    private static boolean staysArray(EditedTree<JsonTree> edits, int node) {
        return edits.delta().isArray(node, true)
                && edits.changedLinks(node).stream().allMatch(link -> link.label() == Label.ELEMENT);
    }

    @Override
    protected Option<Diagnostic> toWhole(EditedTree<JsonTree> edits) {
        return super.toWhole(edits)
                .map(cycle -> cycle.withHint("JSON holds a cycle only as a $ref: give --follow-refs"));
    }

    @Override
    protected String describe(Label label) {
        return switch (NodeShape.of(label)) {
            case MAP -> "the key " + JsonScalars.spell(label);
            case ARRAY -> "an array element";
            case SCALAR -> super.describe(label);
        };
    }

    @Override
    protected String describeNeighbour(Label label) {
        return switch (NodeShape.of(label)) {
            case MAP -> "a key";
            case ARRAY -> describe(label);
            case SCALAR -> "a value";
        };
    }

    @Override
    protected String describeValues(Label present, List<TreeEdge> changed) {
        return ": " + present + " and " + changed.get(changed.size() - 1).label();
    }
}
