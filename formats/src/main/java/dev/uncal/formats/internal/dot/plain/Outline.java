package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.diagnostic.SourceText;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a DOT text says.
 *
 * @param elements by id, in the order they come into being
 * @param clauses in the order they end
 */
record Outline(
        SourceText source,
        boolean strict,
        boolean directed,
        List<Element> elements,
        List<Clause> clauses,
        Object2IntMap<String> nodesByName,
        Object2IntMap<Outline.Identity> edgesByIdentity) {
    /** Equal for the statements that state one edge. */
    record Identity(int tail, int head, String key) {}

    Element root() {
        return elements.get(Element.ROOT);
    }

    Element get(int id) {
        return elements.get(id);
    }

    List<Element> all(Kind kind) {
        return root().members.stream().filter(member -> member.kind == kind).toList();
    }

    /** None for an edge that no other statement can mean. */
    @Nullable
    Identity identity(int tail, int head, @Nullable String key) {
        if (!directed && tail > head) {
            return identity(head, tail, key);
        } else if (strict) {
            return new Identity(tail, head, "");
        }
        return key == null ? null : new Identity(tail, head, key);
    }
}
