package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;

/** The values that a program's free variables get from outside, by their names without dollar signs. */
public record Parameters(SortedMap<String, Value> values) {
    public static final Parameters NONE = new Parameters(TreeMap.empty());

    /** A tree of data. A string or a number is one edge to a tree without edges. */
    public record Value(List<Member> members, boolean isArray) {
        static Value of(StoredGraph file, int node) {
            Graph tree = file.graph();
            return new Value(
                    List.range(tree.firstEdge(node), tree.endEdge(node))
                            .map(edge -> new Member(tree.label(edge), of(file, tree.target(edge)))),
                    file.isArray(node));
        }

        boolean isEmptyArray() {
            return isArray && members.isEmpty();
        }

        /** Its label, unless it is an array or an object. */
        public Option<Label> scalar() {
            return members.headOption().map(Member::label).filter(Labels::isValue);
        }

        /** Much as UnCAL, on one line. */
        @Override
        public String toString() {
            return isEmptyArray()
                    ? "[]"
                    : scalar().fold(
                                    () -> members.map(member -> member.label() + ": " + member.below())
                                            .mkString("{", ", ", "}"),
                                    Label::toString);
        }
    }

    /** An edge of a value. */
    public record Member(Label label, Value below) {}

    /** Of graphs without cycles. */
    public static Parameters of(Map<String, StoredGraph> trees) {
        return trees.isEmpty()
                ? NONE
                : DeepStack.call(() -> new Parameters(TreeMap.ofEntries(trees.mapValues(
                        tree -> Value.of(tree, tree.graph().root().get())))));
    }
}
