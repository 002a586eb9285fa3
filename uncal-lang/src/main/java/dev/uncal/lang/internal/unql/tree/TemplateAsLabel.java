package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFunction;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/**
 * A template where a label belongs, as in {@code count($g) > 1}, as the function of a call without operands. Like a graph
 * variable there, it stands for each label that leaves its root, and the translation turns it into a loop over them.
 */
public record TemplateAsLabel(Template graph) implements LabelFunction {
    @Override
    public String spelling() {
        return graph.span().text();
    }

    @Override
    public int arity() {
        return 0;
    }

    @Override
    public boolean mayFail() {
        return false;
    }

    @Override
    public Label apply(Label... operands) {
        throw untranslated();
    }

    @Override
    public List<Map<Integer, Label>> invert(Label result, List<Operand> operands) {
        throw untranslated();
    }

    private IllegalStateException untranslated() {
        return new IllegalStateException(spelling() + " was not translated");
    }
}
