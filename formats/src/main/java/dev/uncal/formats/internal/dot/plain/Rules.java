package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.graph.Label;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The last step of a revision: refuses what DOT would read as something else. */
final class Rules {
    private static final Pattern INPUT_MARKERS = Pattern.compile("\\{\\s*&[^\\s,;|{}]*\\s*[,}]");

    private final Revision revision;
    private final Outline outline;

    Rules(Revision revision) {
        this.revision = revision;
        this.outline = revision.original.outline;
    }

    void check() {
        for (Intent intent : revision.touched()) {
            if (!intent.deleted) {
                checkFields(intent);
            }
        }
        revision.twins.forEach((twin, node) -> checkTwin(revision.get(twin), revision.get(node)));
        checkEdges();
        checkSubgraphs();
    }

    private void checkFields(Intent intent) {
        if (intent.name != null) {
            checkSpelling(intent, intent.name);
        }
        Map<String, String> before = intent.old == null ? LinkedHashMap.empty() : intent.old.values();
        intent.attributes.filter(attribute -> !before.contains(attribute)).forEach((key, value) -> {
            checkSpelling(intent, key);
            checkSpelling(intent, value);
            if (!intent.kind.isSet(key, value)) {
                throw revision.objection(
                        intent,
                        key + "=\"" + value + "\" means that " + intent + " has no " + key,
                        "delete it instead");
            } else if (intent.kind == Kind.NODE
                    && key.equals("label")
                    && INPUT_MARKERS.matcher(value).lookingAt()) {
                throw revision.objection(
                        intent, "the label of " + intent + " would make the file marked DOT", "start it otherwise");
            }
        });
        if (intent.id == Element.ROOT && !intent.attributes.get("charset").equals(before.get("charset"))) {
            throw revision.objection(intent, "a put cannot change the charset", "convert the file itself");
        }
    }

    private void checkSpelling(Intent intent, String text) {
        if (!Quoting.canSpell(text)) {
            throw revision.objection(intent, "DOT cannot spell " + Label.text(text), Quoting.HINT);
        }
    }

    private void checkTwin(Intent twin, Intent node) {
        for (Tuple2<String, String> attribute : twin.stated) {
            if (!node.attributes.contains(attribute)) {
                throw revision.objection(
                        node,
                        "a new edge leads to " + node + ", but gives it another " + attribute._1(),
                        "give the end of the edge its name alone");
            }
        }
    }

    private void checkEdges() {
        HashSet<Outline.Identity> seen = new HashSet<>();
        for (Intent edge : revision.living(Kind.EDGE)) {
            Outline.Identity identity = outline.identity(
                    edge.tail, edge.head, edge.attributes.get(Clause.KEY).getOrNull());
            if (identity != null
                    && (!seen.add(identity)
                            || !revision.knows(outline.edgesByIdentity().getOrDefault(identity, edge.id)))) {
                throw revision.objection(
                        edge,
                        "DOT would take two edges from " + revision.get(edge.tail) + " to " + revision.get(edge.head)
                                + " for one",
                        outline.strict() ? "remove the word 'strict'" : "give them different keys");
            }
            if (revision.isRestated(edge) && revision.homesOf(edge).size() > 1) {
                throw revision.objection(
                        edge, edge + " would lie in two subgraphs, of which neither holds the other", "choose one");
            }
            if (edge.old != null
                    && edge.old.clauses.size() > 1
                    && !outline.strict()
                    && edge.attributes.get(Clause.KEY).isEmpty()) {
                throw revision.objection(edge, "the key of " + edge + " joins its statements", "keep the key");
            }
        }
    }

    private void checkSubgraphs() {
        if (revision.touched().stream().noneMatch(Rules::changesNesting)) {
            return;
        }
        outline.all(Kind.GRAPH).forEach(subgraph -> revision.get(subgraph.id));
        HashSet<Tuple2<Integer, String>> names = new HashSet<>();
        for (Intent subgraph : revision.living(Kind.GRAPH)) {
            if (!subgraph.isSubgraph()) {
                continue;
            }
            List<Block> blocks = subgraph.old == null ? List.of() : subgraph.old.blocks;
            if (subgraph.name != null && !names.add(Tuple.of(revision.parentOf(subgraph.id), subgraph.name))) {
                throw revision.objection(
                        subgraph,
                        "two subgraphs would be named '" + subgraph.name + "'",
                        "DOT would take them for one");
            } else if (subgraph.name == null && blocks.size() > 1) {
                throw revision.objection(subgraph, "the name of " + subgraph + " joins its parts", "keep a name");
            } else if (blocks.stream().anyMatch(block -> block.outer != null && revision.isDissolved(block.outer))) {
                throw revision.objection(
                        subgraph, subgraph + " lies in an edge's end, which is deleted", "delete both, or neither");
            }
        }
    }

    private static boolean changesNesting(Intent intent) {
        return intent.isSubgraph()
                && (intent.old == null || intent.deleted || !Objects.equals(intent.name, intent.old.name));
    }
}
