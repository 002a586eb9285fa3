package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.lang.diagnostic.SourceText;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a DOT text says.
 *
 * @param elements by id, in the order they come into being
 * @param statements in the order they end
 */
public record DotModel(
        SourceText source,
        boolean strict,
        boolean directed,
        List<DotElement> elements,
        List<ResolvedStatement> statements,
        Object2IntMap<String> nodesByName,
        Object2IntMap<DotModel.Identity> edgesByIdentity) {
    /** Equal for the statements that state one edge. */
    public record Identity(int tail, int head, String key) {}

    public DotElement root() {
        return elements.get(DotElement.ROOT);
    }

    public DotElement get(int id) {
        return elements.get(id);
    }

    public List<DotElement> all(ElementKind kind) {
        return root().members.stream().filter(member -> member.kind == kind).toList();
    }

    /** None for an edge that no other statement can mean. */
    public @Nullable Identity identity(int tail, int head, @Nullable String key) {
        if (!directed && tail > head) {
            return identity(head, tail, key);
        } else if (strict) {
            return new Identity(tail, head, "");
        }
        return key == null ? null : new Identity(tail, head, key);
    }
}
