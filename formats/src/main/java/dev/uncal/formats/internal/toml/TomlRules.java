package dev.uncal.formats.internal.toml;

import dev.uncal.formats.internal.toml.syntax.TomlScalars;
import dev.uncal.formats.internal.toml.syntax.TomlTree;
import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/** What TOML adds to the rules of trees. */
final class TomlRules extends TreeRules<TomlTree> {
    TomlRules() {
        super("TOML", "table");
    }

    @Override
    protected Option<String> labelProblem(Label label) {
        if (label instanceof Label.Int number && number.value().bitLength() >= Long.SIZE) {
            return Option.some("TOML's integers have 64 bits, and " + label + " needs more");
        }
        return TomlScalars.problem(label)
                .map(problem -> label == Label.NULL ? problem + ": delete the key or the element instead" : problem);
    }

    @Override
    protected Option<Diagnostic> toNode(EditedTree<TomlTree> edits, int node) {
        if (node == ParsedTree.ROOT && edits.shape(node) != NodeShape.MAP) {
            return Option.some(
                    Diagnostic.at(edits.placeOf(node), "a TOML file is a table, and can be nothing else at the top"));
        }
        return super.toNode(edits, node);
    }
}
