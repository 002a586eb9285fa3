package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.vtcl.internal.vtml.ModelTree.Role;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a file can take edits by looking only at them and at the references to what they touch. It knows values,
 * names and targets, and entities and relations that come or go. Where it says no, the edits may still be fine.
 */
final class SafeEdits {
    /** Bounds the recursion into new elements. */
    private static final int DEEPEST = 64;

    /** A name within the element at a node of the tree. */
    private record Slot(int owner, String name) {}

    private record Element(int node, Kind kind) {}

    /** A reference that the text does not have yet. */
    private record Reference(String id, Kind kind) {}

    private final VtmlDocument document;
    private final ModelTree tree;
    private final Graph graph;
    private final ModelStore store;
    private final Delta delta;
    private final Int2ObjectMap<String> renamed = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<String> relabelled = new Int2ObjectOpenHashMap<>();
    private final Set<String> newLabels = new HashSet<>();
    private final Map<Slot, Element> claimed = new HashMap<>();
    private final Object2IntOpenHashMap<String> newBearers = new Object2IntOpenHashMap<>();
    private final ArrayList<Reference> references = new ArrayList<>();

    /** Words that new text looks up, which nothing can hide if one element alone has the name. */
    private final Set<String> lookedUp = new HashSet<>();

    private SafeEdits(VtmlDocument document, Delta delta) {
        this.document = document;
        this.delta = delta;
        tree = document.tree;
        graph = tree.graph;
        store = tree.store;
    }

    static boolean areSafe(VtmlDocument document, Delta delta) {
        return new SafeEdits(document, delta).check();
    }

    private boolean check() {
        for (int edge : delta.editedEdges()) {
            if (!delta.isNewEdge(edge) && tree.role(graph.target(edge)) == Role.NAME) {
                renamed.put(tree.subject(graph.target(edge)), textOf(delta.label(edge)));
            } else if (!delta.isNewEdge(edge) && tree.role(graph.target(edge)) == Role.SCOPE_NAME) {
                relabelled.put(tree.subject(graph.target(edge)), textOf(delta.label(edge)));
            }
        }
        IntSet seen = new IntOpenHashSet();
        for (int edge : delta.editedEdges()) {
            int source = delta.source(edge);
            // A new node is judged where an old one leads to it.
            if (seen.add(edge) && delta.isOld(source) && !isGone(source) && !isSafe(edge)) {
                return false;
            }
        }
        return delta.edits().forAll(edit -> !(edit instanceof Edit.Reshape))
                && references.stream().allMatch(this::resolves)
                && lookedUp.stream().allMatch(word -> names().bearers(word) + newBearers.getInt(word) == 1)
                && 4L * (store.count(Kind.ENTITY) + store.count(Kind.RELATION) + claimed.size())
                        <= document.limits.maxEdges();
    }

    private boolean isSafe(int edge) {
        if (delta.isNewEdge(edge)) {
            return isSafeInsertion(edge);
        } else if (delta.isDeleted(edge)) {
            return isSafeDeletion(edge);
        }
        int node = graph.target(edge);
        String text = textOf(delta.label(edge));
        return switch (tree.role(node)) {
            case VALUE -> !text.isEmpty();
            case NAME -> isSafeName(tree.subject(node), text);
            case SCOPE_NAME -> isSafeLabel(tree.subject(node), text);
            case SCOPE_REFERENCE -> text.equals(relabelled.get(tree.subject(node)));
            case REFERENCE ->
                text.equals(idOf(tree.subject(node)))
                        || (isTarget(node) && hasFixedOrder() && references.add(new Reference(text, Kind.ENTITY)));
            default -> false;
        };
    }

    private boolean isSafeName(int element, String name) {
        if (names().isMentioned(store.name(element))) {
            lookedUp.add(name);
        }
        return claim(tree.nodeOf(store.owner(element)), name, new Element(tree.nodeOf(element), store.kind(element)))
                && tree.within(element)
                        .intStream()
                        .flatMap(inner -> tree.referencesTo(inner).intStream())
                        .allMatch(this::isLookedAfter);
    }

    private boolean isSafeLabel(int scope, String label) {
        return !label.isEmpty()
                && store.scopes().find(label) == Host.NONE
                && newLabels.add(label)
                && tree.referencesToScope(scope).intStream().allMatch(this::isLookedAfter);
    }

    /** Whether a reference goes, or has an edit that is judged by itself. */
    private boolean isLookedAfter(int node) {
        int edge = tree.entry(node);
        return isGone(node) || delta.changedAt(graph.source(edge)).contains(edge);
    }

    /** Gives an element a name, unless that is taken or an old reference could come to mean the element. */
    private boolean claim(int owner, String name, Element element) {
        newBearers.addTo(name, 1);
        if (name.isEmpty() || StatementForms.isSpecial(name) || !hasFixedOrder()) {
            return false;
        }
        boolean isVisible = delta.isOld(owner) || element.kind == Kind.RELATION;
        return claimed.put(new Slot(owner, name), element) == null
                && !(isVisible && names().startsReference(name))
                && (!delta.isOld(owner) || isFreeIn(tree.subject(owner), name));
    }

    private boolean isFreeIn(int owner, String name) {
        return store.child(owner, name) == Host.NONE
                && (owner == ModelStore.ROOT || !names().follows(store.name(owner), name));
    }

    private boolean isSafeDeletion(int edge) {
        int source = graph.source(edge);
        int node = graph.target(edge);
        if (tree.role(source) == Role.ELEMENT && keyOf(edge).equals("value")) {
            return true;
        } else if (tree.role(source) == Role.ELEMENT && kindListedBy(edge) != null) {
            return List.range(graph.firstEdge(node), graph.endEdge(node))
                    .forAll(item -> canGo(tree.subject(graph.target(item))));
        }
        return source != 0 && tree.role(node) == Role.ELEMENT && !delta.isEmpty(source) && canGo(tree.subject(node));
    }

    /** Whether nothing that stays refers to an element or its contents, or is written in its braces. */
    private boolean canGo(int element) {
        int declaration = document.declarationOf(element);
        if (declaration == StatementTable.NONE || !hasFixedOrder()) {
            return false;
        }
        StatementTable table = document.table;
        for (int inner = declaration + 1; inner < table.size() && table.end(inner) < table.end(declaration); inner++) {
            if (!namesWhatIsGone(table.argument(inner, 0))
                    && !(table.arguments(inner) == 2 && namesWhatIsGone(table.argument(inner, 1)))) {
                return false;
            }
        }
        return tree.within(element)
                .intStream()
                .flatMap(inner -> tree.referencesTo(inner).intStream())
                .allMatch(this::isGone);
    }

    private boolean namesWhatIsGone(int name) {
        int element = document.table.meaning(name);
        return element != Host.NONE && isGone(tree.nodeOf(element));
    }

    private boolean isSafeInsertion(int edge) {
        int source = delta.source(edge);
        if (tree.role(source) == Role.ELEMENT) {
            int element = tree.subject(source);
            boolean isOnlyOne = delta.edgesOf(source)
                            .intStream()
                            .filter(other -> delta.label(other).equals(delta.label(edge)))
                            .count()
                    == 1;
            return isOnlyOne
                    && canGrow(element)
                    && (keyOf(edge).equals("value")
                            ? element != ModelStore.ROOT && !scalar(edge).isEmpty()
                            : isSafeList(edge, source, pathOf(element)));
        }
        int owner = source == 0 ? 0 : graph.source(tree.entry(source));
        return tree.role(owner) == Role.ELEMENT
                && canGrow(tree.subject(owner))
                && isSafeItem(edge, kindListedBy(tree.entry(source)), owner, pathOf(tree.subject(owner)));
    }

    /** An entity that only a namespace names has no braces to write in. */
    private boolean canGrow(int element) {
        return store.kind(element) == Kind.ENTITY
                && (document.declarationOf(element) != StatementTable.NONE || !names().hasNamespace());
    }

    private boolean isSafeList(int member, int owner, List<String> path) {
        int list = delta.target(member);
        return !delta.isOld(list)
                && !delta.isEmpty(list)
                && delta.edgesOf(list)
                        .intStream()
                        .allMatch(item -> isSafeItem(item, kindListedBy(member), owner, path));
    }

    private boolean isSafeItem(int item, @Nullable Kind kind, int owner, List<String> ownerPath) {
        int node = delta.target(item);
        if (kind == null
                || delta.label(item) != Label.ELEMENT
                || delta.isOld(node)
                || ownerPath.size() >= Math.min(DEEPEST, document.limits.maxDepth())
                || (kind == Kind.RELATION && ownerPath.isEmpty())) {
            return false;
        }
        Map<String, Integer> members = new HashMap<>();
        for (int member : delta.edgesOf(node)) {
            if (members.put(keyOf(member), member) != null) {
                return false;
            }
        }
        Integer name = members.get("name");
        if (name == null || !members.containsKey("id") || members.containsKey("target") != (kind == Kind.RELATION)) {
            return false;
        }
        if (kind == Kind.RELATION) {
            references.add(new Reference(Quoting.name(ownerPath), Kind.ENTITY));
        }
        List<String> path = ownerPath.append(scalar(name));
        return claim(owner, scalar(name), new Element(node, kind))
                && members.values().stream().allMatch(member -> isSafeMember(member, kind, path));
    }

    private boolean isSafeMember(int member, Kind kind, List<String> path) {
        return switch (keyOf(member)) {
            case "name" -> true;
            case "id" -> scalar(member).equals(Quoting.name(path));
            case "value" -> kind == Kind.ENTITY && !scalar(member).isEmpty();
            case "target" -> references.add(new Reference(scalar(member), Kind.ENTITY));
            case "types" -> {
                int item = delta.onlyEdge(delta.target(member));
                yield item != Delta.NONE
                        && delta.label(item) == Label.ELEMENT
                        && references.add(new Reference(scalar(item), kind));
            }
            default -> kind == Kind.ENTITY && isSafeList(member, delta.source(member), path);
        };
    }

    private boolean resolves(Reference reference) {
        List<String> path = Quoting.path(reference.id);
        if (path.isEmpty() || !Quoting.name(path).equals(reference.id) || path.exists(StatementForms::isSpecial)) {
            return false;
        }
        lookedUp.add(path.head());
        Element at = new Element(tree.nodeOf(ModelStore.ROOT), Kind.ENTITY);
        for (String word : path) {
            at = child(at.node, word);
            if (at == null) {
                return false;
            }
        }
        return at.kind == reference.kind;
    }

    private @Nullable Element child(int owner, String name) {
        int old = delta.isOld(owner) ? store.child(tree.subject(owner), name) : Host.NONE;
        return old == Host.NONE || renamed.containsKey(old) || isGone(tree.nodeOf(old))
                ? claimed.get(new Slot(owner, name))
                : new Element(tree.nodeOf(old), store.kind(old));
    }

    private boolean isGone(int node) {
        for (int at = node; at != 0; at = graph.source(tree.entry(at))) {
            if (delta.isDeleted(tree.entry(at))) {
                return true;
            }
        }
        return false;
    }

    private boolean isTarget(int node) {
        return keyOf(tree.entry(graph.source(tree.entry(node)))).equals("target");
    }

    private boolean hasFixedOrder() {
        return !names().hasRelationOfRelation();
    }

    private NameUses names() {
        return document.nameUses.get();
    }

    private List<String> pathOf(int element) {
        return tree.pathOf(element, renamed);
    }

    private String idOf(int element) {
        return Quoting.name(pathOf(element));
    }

    private @Nullable Kind kindListedBy(int member) {
        return switch (keyOf(member)) {
            case "entities" -> Kind.ENTITY;
            case "relations" -> Kind.RELATION;
            default -> null;
        };
    }

    /** Empty unless the label is a symbol. */
    private String keyOf(int edge) {
        return delta.label(edge) instanceof Label.Symbol key ? key.name() : "";
    }

    /** The string that a new member holds; empty if it holds anything else. */
    private String scalar(int member) {
        int value = delta.isOld(delta.target(member)) ? Delta.NONE : delta.onlyEdge(delta.target(member));
        return value != Delta.NONE && delta.isEmpty(delta.target(value)) ? textOf(delta.label(value)) : "";
    }

    private static String textOf(Label label) {
        return label instanceof Label.Text text ? text.value() : "";
    }
}
