package dev.uncal.formats.internal.dot.plain.view;

import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.graph.Numerals;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * What a plain DOT file means as a view. Writing drops and fills in much, so this is a model view with the changes that
 * would make it write as that file.
 */
public final class EditedDotView implements Source {
    private static final String FORMAT = "plain-dot";
    private static final Pattern ROOT_MARKER = Pattern.compile("label=\"\\{&}");

    private final StoredGraph file;
    private final ViewEditCollector edits;
    private final EditedGraph edited;

    /** How the file spells each number. The model is read with these, or {@code 1.50} would seem a change from 1.5. */
    private final Map<Label, String> numbers = new HashMap<>();

    public EditedDotView(StoredGraph file, Graph model) {
        noteNumbers(file.graph());
        DotView before = DotViewReader.read(model, edge -> spellingOf(model.label(edge)));
        DotView after = DotViewReader.read(file.graph(), edge -> TypedText.NONE);
        if (isUnrelated(before, after)) {
            throw UncalException.badInput(
                    Diagnostic.of(file.text().name() + " is plain DOT, but the view has no nodes or edges")
                            .withHint("to have it read as marked DOT, give its root [label=\"{&}\"]"));
        }
        this.file = file;
        this.edits = new ViewEditCollector(before.graph());
        new DotViewDiff(before, after, edits).find();
        this.edited = new EditedGraph(before.graph(), edits.all());
    }

    private void noteNumbers(Graph written) {
        for (int edge = 0; edge < written.edgeCount(); edge++) {
            if (written.label(edge) instanceof Label.Text text) {
                Numerals.read(text.value()).forEach(number -> numbers.putIfAbsent(number, text.value()));
            }
        }
    }

    private TypedText spellingOf(Label label) {
        String digits = numbers.get(label);
        return digits == null ? TypedText.NONE : TypedText.spelled(FORMAT, digits);
    }

    @Override
    public TypedText textOf(int edge) {
        Label label = graph().label(edge);
        int shown = edits.fileEdgeOf(edited.origin(edge));
        return numbers.containsKey(label)
                        && shown != DotElement.NONE
                        && file.graph().label(shown) instanceof Label.Text text
                ? TypedText.spelled(FORMAT, text.value())
                : spellingOf(label);
    }

    /** Any record passes for a graph with attributes alone. A file that keeps none of them was not written from it. */
    private static boolean isUnrelated(DotView before, DotView after) {
        return before.parts().isEmpty()
                && !before.root().fields.isEmpty()
                && before.root().fields.keySet().stream().noneMatch(after.root().fields::containsKey);
    }

    /** Whether a text, such as the base of a view whose root marker was deleted by mistake, is marked DOT after all. */
    public static boolean isMarked(StoredGraph file) {
        return ROOT_MARKER.matcher(file.text().text()).find();
    }

    @Override
    public Graph graph() {
        return edited.graph();
    }

    @Override
    public Option<IntFunction<String>> nodeKeys() {
        return Option.some(edits::keyOf);
    }

    @Override
    public Option<Span> placeOf(int edge) {
        int shown = edits.fileEdgeOf(edited.origin(edge));
        return shown == DotElement.NONE ? Option.none() : file.placeOf(shown);
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {

        return Option.when(!delta.isEmpty(), () -> Diagnostic.of(file.text().name() + " is a view, and no source"));
    }
}
