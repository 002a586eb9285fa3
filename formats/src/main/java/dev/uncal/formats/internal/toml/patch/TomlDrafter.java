package dev.uncal.formats.internal.toml.patch;

import dev.uncal.formats.internal.toml.print.TomlDraft;
import dev.uncal.formats.internal.toml.syntax.TomlComments;
import dev.uncal.formats.internal.toml.syntax.TomlForm;
import dev.uncal.formats.internal.toml.syntax.TomlItem;
import dev.uncal.formats.internal.toml.syntax.TomlScalars;
import dev.uncal.formats.internal.toml.syntax.TomlTexts;
import dev.uncal.formats.internal.toml.syntax.TomlTree;
import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.formats.internal.tree.edit.TextReuse;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drafts the parts of an edited tree that must be written anew. A part that had text brings its spellings and comments. */
final class TomlDrafter {
    private final EditedTree<TomlTree> edits;
    private final TomlTree tree;
    private final Delta delta;
    private final TomlTexts texts;
    private final TextReuse reuse;
    private final TomlHabits habits;
    private final Limits limits;

    TomlDrafter(EditedTree<TomlTree> edits, TomlTexts texts, TextReuse reuse, TomlHabits habits, Limits limits) {
        this.edits = edits;
        this.tree = edits.original();
        this.delta = edits.delta();
        this.texts = texts;
        this.reuse = reuse;
        this.habits = habits;
        this.limits = limits;
    }

    /** The item that a node was, if it had text. */
    @Nullable
    TomlItem oldItem(int node) {
        return delta.isOld(node) && tree.item(node).node() == node ? tree.item(node) : null;
    }

    /** The form that was typed for a node, if that can hold it. */
    Option<TomlForm> typedForm(int node) {
        return TomlForm.of(delta.textOfNode(node)).filter(form -> form.shape() == edits.shape(node));
    }

    /** A key as it was typed, or as the text has it; nothing for an element. */
    String key(TreeEdge link) {
        if (!(link.label() instanceof Label.Symbol key)) {
            return "";
        }
        TypedText typed = delta.textOf(link.edge());
        TomlItem old = oldItem(link.target());
        if (old == null || old.mentions().isEmpty() || isTypedInToml(typed)) {
            return TomlScalars.key(key.name(), typed);
        }
        return TomlScalars.key(
                key.name(),
                TypedText.spelled(TomlScalars.FORMAT, old.mentions().get(0).text()));
    }

    /** A member or an element for an old collection, in the form of its neighbours. */
    TomlDraft arrival(TreeEdge link, TomlItem parent, @Nullable TomlItem before) {
        NodeShape shape = edits.shape(link.target());
        if (link.label() == Label.ELEMENT) {
            return draft(
                    link,
                    before != null || parent.children().isEmpty()
                            ? before
                            : parent.children().get(0),
                    parent.depth(),
                    true);
        }
        TomlItem model = habits.modelIn(parent, shape);
        TomlDraft draft = draft(link, model, parent.depth(), true);
        TomlItem old = oldItem(link.target());
        if (typedForm(link.target()).isDefined()
                || (old != null && old.form().shape() == shape)
                || shape == NodeShape.SCALAR) {
            return draft;
        }
        return TomlDraft.of(
                draft.key(),
                shape == NodeShape.ARRAY,
                formIn(parent, draft, model),
                draft.parts(),
                draft.entry(),
                draft.inside());
    }

    private static Option<TomlForm> formIn(TomlItem parent, TomlDraft draft, @Nullable TomlItem model) {
        if (!draft.isTable()) {
            // Arrays of tables and arrays of values are no model for each other.
            boolean isAlike = model != null
                    && model.children().stream().allMatch(child -> child.form().shape() == NodeShape.MAP)
                            == draft.parts().stream().allMatch(TomlDraft::isTable);
            boolean isLong = draft.form() == TomlForm.ARRAY && !TomlDraft.fitLine(draft.parts());
            return Option.when(isAlike && !isLong && !draft.parts().isEmpty(), draft.form());
        }
        // A key such as version.workspace shows nothing of how a larger table would be written.
        if (model != null
                && (model.form() != TomlForm.DOTTED
                        || model.children().size() > 1
                        || draft.parts().size() == 1)) {
            return Option.some(model.form());
        } else if (parent.form() == TomlForm.DOTTED) {
            return Option.some(TomlForm.DOTTED);
        }
        boolean joinsPairs = !parent.isRoot()
                && !parent.entries().isEmpty()
                && draft.parts().stream().noneMatch(TomlDraft::isSection)
                && TomlDraft.fitLine(draft.parts());
        return Option.some(joinsPairs ? TomlForm.INLINE_TABLE : TomlForm.SECTION);
    }

    /** The new value for an old pair or element, whose comments stay where they are. */
    TomlDraft replacement(TomlItem old) {
        return value("", old.node(), null, old.depth(), TypedText.NONE);
    }

    /** @param isOutermost whether it leaves a place where the comments that a blank line sets apart stay */
    private TomlDraft draft(TreeEdge link, @Nullable TomlItem model, int depth, boolean isOutermost) {
        int oldEdge = link.isNew() ? reuse.movedFrom(link.target()) : link.edge();
        TypedText entry = TypedText.NONE;
        if (oldEdge != ParsedTree.NONE) {
            TomlItem old = tree.item(link.target());
            TomlComments comments = texts.comments();
            IntList above = new IntArrayList(comments.above(old));
            if (isOutermost && !above.isEmpty()) {
                int start = comments.linesStart(old);
                above.removeIf(marker -> marker < start);
            }
            entry = entry.withCommentsAbove(texts.lines(above)).withCommentBehind(comments.words(comments.behind(old)));
        }
        return value(key(link), link.target(), model, depth + 1, entry);
    }

    private TomlDraft value(String key, int node, @Nullable TomlItem model, int depth, TypedText entry) {
        TomlItem old = oldItem(node);
        NodeShape shape = edits.shape(node);
        if (shape == NodeShape.SCALAR) {
            return TomlDraft.ofToken(key, token(node, old != null ? old : model), entry);
        }
        TomlTree.checkDepth(
                depth, limits, edits.placeOf(delta.isOld(node) || depth > limits.maxDepth() ? node : ParsedTree.ROOT));
        TomlItem like = old != null && old.form().shape() == shape ? old : model;
        List<TomlDraft> parts = new ArrayList<>();
        boolean takesComments = false;
        for (TreeEdge link : edits.links(node)) {
            parts.add(draft(link, like == null ? null : namesake(like, link.label()), depth, false));
            takesComments |= hasComments(delta.textOf(link.edge())) || hasComments(edits.textOf(link.target()));
        }
        Option<TomlForm> wish = typedForm(node).orElse(Option.of(like).map(TomlItem::form));
        TypedText inside = old == null || old.isRoot() ? TypedText.NONE : texts.ofNode(node);
        TomlDraft draft = TomlDraft.of(key, shape == NodeShape.ARRAY, wish, parts, entry, inside);
        // Typed comments are written later, and need the elements on lines of their own.
        return takesComments && draft.form() == TomlForm.ARRAY
                ? TomlDraft.of(key, true, Option.some(TomlForm.SPREAD_ARRAY), parts, entry, inside)
                : draft;
    }

    private static @Nullable TomlItem namesake(TomlItem model, Label label) {
        boolean hasElements =
                model.form().shape() == NodeShape.ARRAY && !model.children().isEmpty();
        return label == Label.ELEMENT && hasElements ? model.children().get(0) : model.member(label);
    }

    private String token(int node, @Nullable TomlItem model) {
        int edge = delta.anyEdge(node);
        String old = model != null && model.form() == TomlForm.SCALAR ? tree.valueText(model) : "";
        TypedText typed = delta.textOf(edge);
        boolean stays = !delta.isNewEdge(edge) && !delta.isRenamed(edge) && !old.isEmpty();
        boolean isRespelled =
                isTypedInToml(typed) || (typed.spelling().isDefined() && !(delta.label(edge) instanceof Label.Text));
        return stays && !isRespelled ? old : TomlScalars.value(delta.label(edge), typed, old);
    }

    private static boolean isTypedInToml(TypedText text) {
        return text.spelling().exists(spelling -> spelling.format().equals(TomlScalars.FORMAT));
    }

    static boolean hasComments(TypedText text) {
        return text.comments().exists(words -> !words.isEmpty());
    }
}
