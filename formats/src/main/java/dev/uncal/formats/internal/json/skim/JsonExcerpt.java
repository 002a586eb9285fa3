package dev.uncal.formats.internal.json.skim;

import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Excerpt;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;

/**
 * What {@link JsonSkimmer} keeps of a text.
 *
 * @param spelledEdges the edges of values that have several spellings, in rising order
 * @param spelledStarts where each of those stands in the bytes
 */
@SuppressWarnings("ArrayRecordComponent")
record JsonExcerpt(
        Graph graph,
        int edgesSkipped,
        BitSet arrays,
        byte[] bytes,
        IntArrayList spelledEdges,
        IntArrayList spelledStarts,
        boolean hasEscapes)
        implements Excerpt {
    @Override
    public boolean isArray(int node) {
        return arrays.get(node);
    }

    @Override
    public Set<TextTrait> traits() {
        return hasEscapes ? HashSet.of(TextTrait.ESCAPES) : HashSet.empty();
    }

    @Override
    public TypedText textOf(int edge) {
        int found = IntArrays.binarySearch(spelledEdges.elements(), 0, spelledEdges.size(), edge);
        if (found < 0) {
            Label label = graph.label(edge);
            return label == Label.ELEMENT
                    ? TypedText.NONE
                    : TypedText.spelled(JsonScalars.FORMAT, JsonScalars.spell(label));
        }
        int start = spelledStarts.getInt(found);
        StrictScanner scanner = new StrictScanner(bytes);
        scanner.goBackTo(start);
        scanner.passScalar();
        return TypedText.spelled(
                JsonScalars.FORMAT, new String(bytes, start, scanner.offset() - start, StandardCharsets.UTF_8));
    }
}
