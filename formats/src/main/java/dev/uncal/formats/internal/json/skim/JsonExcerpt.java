package dev.uncal.formats.internal.json.skim;

import dev.uncal.formats.internal.json.syntax.JsonTokens;
import dev.uncal.lang.format.Excerpt;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;

/**
 * What {@link JsonSkimmer} keeps of a text.
 *
 * @param numberEdges the edges of numbers that have several spellings, in rising order
 * @param numberStarts where each of those stands in the bytes
 */
@SuppressWarnings("ArrayRecordComponent")
record JsonExcerpt(
        Graph graph, int edgesSkipped, BitSet arrays, byte[] bytes, IntArrayList numberEdges, IntArrayList numberStarts)
        implements Excerpt {
    @Override
    public boolean isArray(int node) {
        return arrays.get(node);
    }

    @Override
    public Option<String> spellingOf(int edge) {
        int found = IntArrays.binarySearch(numberEdges.elements(), 0, numberEdges.size(), edge);
        if (found < 0) {
            return Option.none();
        }
        int start = numberStarts.getInt(found);
        int end = start;
        while (end < bytes.length && JsonTokens.isWordPart((char) bytes[end])) {
            end++;
        }
        return Option.some(new String(bytes, start, end - start, StandardCharsets.US_ASCII));
    }
}
