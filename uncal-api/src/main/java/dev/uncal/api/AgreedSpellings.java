package dev.uncal.api;

import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;

/** Presents a minimized graph, whose edges have no one origin: a label keeps the spelling and tag that all its edges had. */
final class AgreedSpellings implements Presentation {
    private final Graph minimized;
    private final boolean isView;
    private final Set<TextTrait> traits;
    private final Map<Label, TypedText> texts = new HashMap<>();

    AgreedSpellings(Graph original, Presentation presentation, Graph minimized) {
        this.minimized = minimized;
        this.isView = presentation.isView();
        this.traits = presentation.traits().remove(TextTrait.SLASH_COMMENTS);
        for (int edge = 0; edge < original.edgeCount(); edge++) {
            TypedText text = presentation.textOf(edge);
            texts.merge(
                    original.label(edge),
                    new TypedText(text.spelling(), text.tag(), Option.none(), Option.none(), Option.none()),
                    (earlier, later) -> earlier.equals(later) ? earlier : TypedText.NONE);
        }
    }

    @Override
    public boolean isView() {
        return isView;
    }

    @Override
    public Set<TextTrait> traits() {
        return traits;
    }

    @Override
    public TypedText textOf(int edge) {
        return texts.getOrDefault(minimized.label(edge), TypedText.NONE);
    }
}
