package dev.uncal.formats.internal.uncal;

import dev.uncal.formats.internal.graph.Reachability;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.ListEditor;
import dev.uncal.lang.format.layout.ListSyntax;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.format.layout.TextList;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.syntax.Expr;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns edits into changes to the text of a literal, in time linear in the two. */
final class UncalPatcher {
    private final String text;
    private final Literal literal;
    private final Graph graph;
    private final BitSet survivors;
    private final EditPlan plan;
    private final TokenIndex tokens;
    private final TextLayout layout;
    private final MovedTargets moves;
    private final NewTerms terms;
    private final TextPatch patch;
    private final Definitions definitions;
    private final Set<TermPlace> removedDefinitions = new HashSet<>();
    /** The edges whose target's text moves to a definition or another edge, with that target. */
    private final Map<TermPlace, Integer> vacated = new HashMap<>();

    private final Map<TermPlace, Boolean> dropped = new HashMap<>();

    UncalPatcher(SourceText source, Literal literal, Delta delta) {
        Graph intended = delta.after();
        this.text = source.text();
        this.literal = literal;
        this.graph = literal.graph();
        this.survivors = Reachability.survivors(graph, intended);
        this.plan = new EditPlan(literal, delta.edits(), survivors::get);
        this.tokens = new TokenIndex(text);
        this.layout = new TextLayout(source, TokenIndex::commentEnd);
        this.moves = new MovedTargets(text, tokens, layout, plan.moved());
        this.terms = new NewTerms(text, literal, tokens, delta, plan.named().keySet(), moves);
        this.patch = new TextPatch(text);
        this.definitions = new Definitions(text, literal, tokens, layout);
    }

    String patch() {
        List<List<TermPlace>> tuples =
                literal.tuples().stream().filter(tokens::areCommaSeparated).toList();
        tuples.stream().flatMap(List::stream).filter(this::isCutOff).forEach(removedDefinitions::add);
        for (int node : plan.named().keySet()) {
            TermPlace parent = node < graph.nodeCount() ? literal.parentOf(node) : null;
            if (parent != null) {
                vacated.put(parent, node);
            }
        }
        plan.moved().forEach((node, parent) -> vacated.put(parent, node));
        boolean wraps = !plan.named().isEmpty() && !literal.hasMainCycle();
        if (wraps) {
            definitions.openCycle(
                    patch,
                    Objects.requireNonNullElseGet(terms.newMarker(graph.root().get()), terms::freshMarker));
        }
        editEdges();
        plan.placesWithInsertions().stream().filter(place -> !isDropped(place)).forEach(this::addToOperand);
        List<TermPlace> main =
                tuples.stream().filter(definitions::isMain).findFirst().orElse(List.of());
        for (List<TermPlace> tuple : tuples) {
            if (!definitions.isMain(tuple) && !isDropped(tuple.get(0))) {
                list(tuple).applyTo(patch);
            }
        }
        if (wraps) {
            definitions.closeCycle(patch, newDefinitions());
        } else {
            definitions.add(patch, main.isEmpty() ? null : list(main), main.size(), newDefinitions());
        }
        return moves.resolve(patch.apply());
    }

    private void editEdges() {
        Int2ObjectMap<List<TermPlace>> byBrace = new Int2ObjectLinkedOpenHashMap<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            TermPlace place = literal.placeOfEdge(edge);
            if (place.expr() instanceof Expr.Edge && !isDropped(place)) {
                int brace = tokens.braceOf(place);
                if (brace >= 0) {
                    byBrace.computeIfAbsent(brace, key -> new ArrayList<>()).add(place);
                }
                if (brace < 0 || !isRemoved(place)) {
                    editEdge(edge, place, brace >= 0);
                }
            }
        }
        for (List<TermPlace> members : byBrace.values()) {
            if (members.stream().anyMatch(member -> isRemoved(member) || hasNewSiblings(member))) {
                list(members).applyTo(patch);
            }
        }
    }

    /** Renames an edge. One that is written as a label alone gets the target and the braces that it now needs. */
    private void editEdge(int edge, TermPlace place, boolean isMember) {
        Span span = ((Expr.Edge) place.expr()).label().span();
        String renamed = plan.newLabel(place);
        String label = renamed == null ? span.text() : renamed;
        String target = place.isBareEdge() && !isRemoved(place) ? targetOfBare(graph.target(edge)) : "";
        if (!isMember && (isRemoved(place) || hasNewSiblings(place) || !target.isEmpty())) {
            List<String> members = new ArrayList<>(terms.members(place, plan.before(place)));
            if (!isRemoved(place)) {
                members.add(label + target);
            }
            members.addAll(terms.members(place, plan.after(place)));
            patch.replace(span.start(), span.end(), braces(members));
        } else if (!target.isEmpty()) {
            String whole =
                    text.substring(place.start(), span.start()) + label + text.substring(span.end(), place.end());
            patch.replace(place.start(), place.end(), whole + target);
        } else if (renamed != null) {
            patch.replace(span.start(), span.end(), spaceIfUnion(span.start() - 1) + label + spaceIfUnion(span.end()));
        }
    }

    private String targetOfBare(int node) {
        if (terms.newMarker(node) != null) {
            return ": " + terms.newMarker(node);
        }
        TermPlace leaf = literal.placeOfLeaf(node);
        return plan.after(leaf).isEmpty() ? "" : ": " + braces(terms.members(leaf, plan.after(leaf)));
    }

    /** Adds edges where there is no edge to stand by: into empty braces, or by a union with a marker or cycle. */
    private void addToOperand(TermPlace place) {
        TermPlace parent = place.enclosing();
        if (place.expr() instanceof Expr.Edge || (parent != null && parent.isBareEdge())) {
            return;
        }
        List<String> before = terms.members(place, plan.before(place));
        List<String> after = terms.members(place, plan.after(place));
        if (place.expr() instanceof Expr.Leaf) {
            patch.replace(place.start(), place.start() + 1, "{" + String.join(", ", after));
        } else {
            patch.insert(place.start(), before.isEmpty() ? "(" : "(" + braces(before) + " U ");
            String close = after.isEmpty() ? ")" : " U " + braces(after) + ")";
            patch.replace(place.end() - 1, place.end(), text.charAt(place.end() - 1) + close);
        }
    }

    private ListEditor list(List<TermPlace> items) {
        int close = tokens.nextStart(items.get(items.size() - 1).end());
        ListEditor list = new ListEditor(new TextList(
                layout,
                ListSyntax.COMMAS,
                TextList.Items.of(items.stream().map(tokens::extent).toList(), close)));
        for (int index = 0; index < items.size(); index++) {
            TermPlace item = items.get(index);
            for (String member : terms.members(item, plan.before(item))) {
                list.insert(index, member);
            }
            for (String member : terms.members(item, plan.after(item))) {
                list.insert(index + 1, member);
            }
            if (isRemoved(item)) {
                list.remove(index);
            }
        }
        return list;
    }

    /** Moves the text of the old nodes that get a marker or another edge, innermost first, and spells the new ones. */
    private List<String> newDefinitions() {
        Int2ObjectMap<String> moved = new Int2ObjectOpenHashMap<>();
        List<Map.Entry<TermPlace, Integer>> sources = new ArrayList<>(vacated.entrySet());
        sources.sort(Comparator.comparingInt(move -> -move.getKey().start()));
        for (Map.Entry<TermPlace, Integer> move : sources) {
            int node = move.getValue();
            if (moves.bringsText(node)) {
                moves.setText(
                        node,
                        patch.extract(targetStart(move.getKey()), move.getKey().end()));
            } else if (!move.getKey().isBareEdge()) {
                moved.put(node, moveTarget(move.getKey(), node));
            }
        }
        List<String> all = new ArrayList<>();
        for (int node : plan.named().keySet()) {
            if (node >= graph.nodeCount() || literal.parentOf(node) != null) {
                String body = moved.containsKey(node)
                        ? moved.get(node)
                        : terms.node(node, plan.named().get(node));
                all.add(terms.newMarker(node) + " := " + body);
            }
        }
        return all;
    }

    private int targetStart(TermPlace edge) {
        return tokens.nextStart(tokens.colonOf((Expr.Edge) edge.expr()) + 1);
    }

    private String moveTarget(TermPlace edge, int node) {
        int start = targetStart(edge);
        String body = patch.extract(start, edge.end());
        if (!isRemoved(edge) && !isDropped(edge)) {
            patch.replace(start, edge.end(), Objects.requireNonNull(terms.newMarker(node)));
        }
        return body.startsWith("{") ? body : "(" + body + ")";
    }

    private boolean isCutOff(TermPlace place) {
        return !survivors.get(literal.nodeOf(place));
    }

    private boolean isRemoved(TermPlace place) {
        return place.expr() instanceof Expr.Edge
                ? plan.deletes(place) || isCutOff(place)
                : removedDefinitions.contains(place);
    }

    /** Whether a place goes with the text around it, and so needs no change of its own. */
    private boolean isDropped(TermPlace place) {
        Deque<TermPlace> path = new ArrayDeque<>();
        TermPlace around = place.enclosing();
        while (around != null && !vacated.containsKey(around) && !dropped.containsKey(around) && !isRemoved(around)) {
            path.push(around);
            around = around.enclosing();
        }
        boolean result = around != null && !vacated.containsKey(around) && dropped.getOrDefault(around, true);
        path.forEach(passed -> dropped.put(passed, result));
        return result;
    }

    private boolean hasNewSiblings(TermPlace place) {
        return !plan.before(place).isEmpty() || !plan.after(place).isEmpty();
    }

    /** A quoted label may touch a {@code U}, which a word must not. */
    private String spaceIfUnion(int offset) {
        return offset >= 0 && offset < text.length() && text.charAt(offset) == 'U' ? " " : "";
    }

    private static String braces(List<String> members) {
        return "{" + String.join(", ", members) + "}";
    }
}
