package dev.uncal.formats.internal.settings;

import dev.uncal.formats.internal.settings.syntax.SettingsSyntax;
import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Iterator;
import io.vavr.control.Option;

/** What a file of settings adds to the rules of trees: it is one map, and each value is a string. */
final class SettingsRules extends TreeRules<SettingsTree> {
    private final SettingsSyntax syntax;

    SettingsRules(SettingsSyntax syntax) {
        super("." + syntax.name(), "file");
        this.syntax = syntax;
    }

    @Override
    protected Option<String> labelProblem(Label label) {
        if (label instanceof Label.Symbol key) {
            return syntax.keyProblem(key.name());
        } else if (label instanceof Label.Text value) {
            return syntax.valueProblem(value.value());
        }
        return Option.some(onlyStrings(label == Label.ELEMENT ? "an array" : label.toString()));
    }

    @Override
    protected Option<Diagnostic> toNode(EditedTree<SettingsTree> edits, int node) {
        return super.toNode(edits, node)
                .orElse(() -> shapeProblem(edits, node).map(problem -> Diagnostic.at(edits.placeOf(node), problem)));
    }

    private Option<String> shapeProblem(EditedTree<SettingsTree> edits, int node) {
        if (node != ParsedTree.ROOT) {
            boolean isValue =
                    node <= edits.original().counted.size() && !edits.delta().isDeleted(node - 1);
            return isValue ? valueProblem(edits, node) : Option.none();
        } else if (edits.shape(node) != NodeShape.MAP) {
            return Option.some("." + syntax.name() + " can hold only keys at the top");
        }
        return Iterator.ofAll(edits.changedLinks(node))
                .flatMap(link -> valueProblem(edits, link.target()))
                .headOption();
    }

    private Option<String> valueProblem(EditedTree<SettingsTree> edits, int node) {
        return Option.when(
                edits.shape(node) != NodeShape.SCALAR,
                () -> onlyStrings(edits.delta().isEmpty(node) ? "a key without a value" : "a map or an array"));
    }

    private String onlyStrings(String what) {
        return "every value in ." + syntax.name() + " is a string, so it cannot hold " + what;
    }
}
