package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Iterator;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Map;

/** What YAML adds to the rules of trees: those of its keys, of a file with several documents, and of {@code <<}. */
public final class YamlRules extends TreeRules<YamlGraph> {
    /** A key without {@code ?} before it may be no longer. */
    private static final int LONGEST_KEY = 1000;

    private final Merges merges;
    private final boolean asDocuments;

    public YamlRules(Merges merges, boolean asDocuments) {
        super("YAML", "map");
        this.merges = merges;
        this.asDocuments = asDocuments;
    }

    @Override
    protected Option<String> labelProblem(Label label) {
        if (label instanceof Label.Symbol && YamlScalars.spell(label, true).length() > LONGEST_KEY) {
            return Option.some("YAML readers take no key of more than " + LONGEST_KEY + " characters");
        }
        return Option.when(label.equals(Label.EPSILON), "YAML cannot hold an ε edge");
    }

    @Override
    protected Option<Diagnostic> toNode(EditedTree<YamlGraph> edits, int node) {
        Option<Diagnostic> objection = super.toNode(edits, node).orElse(() -> toTag(edits, node));
        return objection.isEmpty() && edits.original().itemOf(node) == YamlTree.STREAM
                ? toStream(edits, node)
                : objection;
    }

    /** An alias can close a cycle, so what is left to check are the heirs that depend on the edits. */
    @Override
    protected Option<Diagnostic> toWhole(EditedTree<YamlGraph> edits) {
        if (merges.isEmpty()) {
            return Option.none();
        }
        IntSet changed = new IntOpenHashSet();
        IntSet heirs = new IntLinkedOpenHashSet();
        edits.delta().touched().forEach(node -> merges.spread(node, changed, heirs::add));
        return Iterator.ofAll(heirs).flatMap(heir -> toHeir(edits, heir)).headOption();
    }

    private Option<Diagnostic> toStream(EditedTree<YamlGraph> edits, int node) {
        int documents =
                edits.delta().unchangedAt(node) + edits.changedLinks(node).size();
        if (edits.shape(node) == NodeShape.ARRAY && (asDocuments || documents > 1)) {
            return Option.none();
        } else if (asDocuments) {
            return Option.some(Diagnostic.at(
                    edits.placeOf(node),
                    "this file is read as an array of documents, and can hold nothing else at the top"));
        }
        return Option.some(Diagnostic.at(
                        edits.placeOf(node), "this file reads as an array only while it has two documents or more")
                .withHint("with --documents it is an array however many it has"));
    }

    private static Option<Diagnostic> toTag(EditedTree<YamlGraph> edits, int node) {
        String tag = edits.textOf(node).tag().getOrElse("");
        if (tag.isEmpty()) {
            return Option.none();
        } else if (!SpellingCheck.isTag(tag)) {
            return Option.some(Diagnostic.at(edits.placeOf(node), Label.text(tag) + " is no tag")
                    .withHint("write it as !name, or in full as !<tag:example.com,2000:name>"));
        }
        boolean fits = edits.shape(node) != NodeShape.SCALAR
                || SpellingCheck.readsAs(
                        SpellingCheck.Standing.IN_BLOCK,
                        tag,
                        YamlScalars.spell(edits.valueOf(node), false),
                        edits.valueOf(node));
        return Option.when(
                !fits,
                () -> Diagnostic.at(
                        edits.placeOf(node), "the tag " + tag + " would make another value of " + edits.valueOf(node)));
    }

    private Option<Diagnostic> toHeir(EditedTree<YamlGraph> edits, int heir) {
        if (edits.shape(heir) != NodeShape.MAP) {
            return Option.none();
        }
        YamlGraph content = edits.original();
        Span mergeKey = content.tree().span(merges.mergeKey(heir));
        boolean keysChange =
                edits.isEdited(heir) || merges.merged(heir).intStream().anyMatch(edits::isEdited);
        for (int source : merges.sources(edits, heir)) {
            keysChange |= edits.isEdited(source);
            if (edits.shape(source) != NodeShape.MAP || source == heir) {
                return Option.some(
                        Diagnostic.at(edits.placeOf(source), "this must stay a map, since another one merges it")
                                .withNote(mergeKey, "it is merged here"));
            }
        }
        if (!keysChange) {
            return Option.none();
        }
        Map<Label, TreeEdge> offered = merges.offered(edits, heir);
        edits.links(heir).forEach(link -> offered.remove(link.label()));
        return Option.ofOptional(offered.values().stream().findFirst()).map(link -> {
            Option<Span> original = Option.when(!link.isNew(), () -> content.placeOf(link.edge()));
            return Diagnostic.at(
                            mergeKey, "this map inherits " + describe(link.label()) + " through <<, and cannot lose it")
                    .withNote(original, "it comes from here")
                    .withHint("give it another value, or delete it from the map that it comes from");
        });
    }
}
