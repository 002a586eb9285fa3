package dev.uncal.formats.internal.tree.view;

import static dev.uncal.formats.internal.tree.Trees.asView;
import static dev.uncal.formats.internal.tree.Trees.graph;
import static dev.uncal.formats.internal.tree.Trees.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeViewsTest {
    /** The model, the edited file, and the view that it stands for. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            {a: 1, a: 2}                           | {"a": [2, 3, 1]}                  | {a: 2, a: 3, a: 1}
            {a: 1, a: 2}                           | {"a": 2}                          | {a: 2}
            {a: 1, a: 2}                           | {"a": [2]}                        | {a: 2}
            {a: 1, a: 2, b: 3}                     | {"a": [], "b": 3}                 | {b: 3}
            {a: 1, a: 2}                           | {"renamed": [1, 2]}               | {renamed: 1, renamed: 2}
            {a: 1}                                 | {"a": [1, 2]}                     | {a: {[]: 1, []: 2}}
            {a: {[]: 1}, a: {[]: 2}}               | {"a": [[1], [2, 3]]}              | {a: {[]: 1}, a: {[]: 2, []: 3}}
            {1, 2}                                 | [1, 3]                            | {1, 3}
            {[]: {a: {1, 2}}, []: {a}}             | [{"a": 1}, {"a": [3, 4]}]         | {[]: {a: 1}, []: {a: {3, 4}}}
            {[]: {a: 1, a: 2}, []: {a: 3}}         | [{"a": [3, 4]}, {"a": [5, 6]}]    | {[]: {a: 3, a: 4}, []: {a: 5, a: 6}}
            {x: {a: 1, a: 2}, y: {a: 3}}           | {"y": {"a": [3, 4]}, "z": {"a": [5]}} | {y: {a: 3, a: 4}, z: {a: 5}}
            {r: {a: 1}, r: {a: 2}}                 | {"r": {"a": 1, "new": [7]}}       | {r: {a: 1, new: {[]: 7}}}
            {[]: {a: 1, a: 2}, []: {a: {[]: 3}}}   | [{"a": [3, 4]}, {"a": [1, 2]}]    | {[]: {a: {[]: 3, []: 4}}, []: {a: 1, a: 2}}
            {"Ann": {a: 1}}                        | {"Ann": {"a": 1}, "7": {"b": 2}}  | {"Ann": {a: 1}, "7": {b: 2}}
            {1: {a}}                               | {"1": {"a": {}}, "20": {"a": {}}} | {1: {a}, 20: {a}}
            &x @ cycle(&x := {a: &x})              | {"a": {"b": {"$ref": "#/a"}}}     | {a: &x} @ cycle(&x := {b: &x})
            &x @ cycle(&x := {a: &x, b: {`$ref`: "#"}}) | {"b": {"$ref": "#/c"}}       | {b: {`$ref`: "#/c"}}
            {a: 1, a: 2}                           | {"a": {"$ref": "#"}}              | {a: {`$ref`: "#"}}
            """)
    void anEditedFileIsReadAsTheModelWasWritten(String model, String file, String view) {
        Graph read = asView("json", file, graph(model)).graph();
        assertThat(Bisimulation.difference(read, graph(view))).isEmpty();
        assertThat(write("json", read)).isEqualTo(write("json", graph(view)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            {r: {a: 1}} | {"r": [{"a": 1}, {"a": [2, 3]}]} | {r: {a: 1}, r: {a: 2, a: 3}}
            {r: {a: 1}} | {"r": [{"a": 1}]}                | {r: {a: 1}}
            {1}         | [1, 2]                           | {1, 2}
            {r}         | {"r": [1]}                       | {r: {[]: 1}}
            """)
    void anArrayInPlaceOfWhatCannotBecomeOneIsSeveralOfIt(String model, String file, String view) {
        Source read = TreeViews.asView(Samples.read("json", file), graph(model), node -> false);
        assertThat(Bisimulation.difference(read.graph(), graph(view))).isEmpty();
    }

    @Test
    void linesAddedToAViewOfOneLineJoinItsRoot() {
        Graph read =
                asView("jsonl", "{\"a\": 1}\n{\"a\": 2}\n", graph("{a: 1}")).graph();
        assertThat(Bisimulation.difference(read, graph("{a: 1, a: 2}"))).isEmpty();
    }

    @Test
    void placesShapesAndSpellingsAreThoseOfTheFile() {
        String text = "a:\n  - []\n  - 1.50\n";
        StoredGraph file = Samples.read("yaml", text);
        Source view = TreeViews.asView(file, graph("{a: 1, a: 2}"));
        Graph graph = view.graph();
        int first = graph.firstEdge(graph.root().get());
        int number = graph.firstEdge(graph.target(first + 1));
        assertThat(view.isArray(graph.target(first))).isTrue();
        assertThat(view.textOf(number).spelling().get().text()).isEqualTo("1.50");
        assertThat(view.placeOf(number).get().start()).isEqualTo(text.indexOf("1.50"));
    }

    @Test
    void whatStandsForNoViewIsALocatedError() {
        assertThatThrownBy(() -> asView("json", "{\"a\":\n{\"$ref\": \"#/b/0\"}}", graph("&x @ cycle(&x := {a: &x})")))
                .hasMessageContaining("in.json:2:")
                .hasMessageContaining("leads nowhere");
        assertThatThrownBy(() -> asView("json", "[1,\n{\"a\": 2}]", graph("{1, 2}")))
                .hasMessageContaining("in.json:2:")
                .hasMessageContaining("scalars only");
    }
}
