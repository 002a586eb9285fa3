package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.yaml.graph.SpellingCheck;
import dev.uncal.formats.internal.yaml.graph.SpellingCheck.Standing;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.Tags;
import dev.uncal.formats.internal.yaml.syntax.YamlOutline;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlSpellings;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/** The tags, scalars and keys that the edits bring, as far as they may be written as they were typed. */
final class TypedTokens {
    private final EditedTree<YamlGraph> edits;
    private final YamlGraph content;
    private final YamlTree tree;

    TypedTokens(EditedTree<YamlGraph> edits) {
        this.edits = edits;
        this.content = edits.original();
        this.tree = content.tree();
    }

    /** The typed tag, or else the old one while it is true; empty for none. */
    String tagOf(int node) {
        return edits.textOf(node).tag().getOrElse(() -> oldTagOf(node));
    }

    /** Whether a scalar's old token may be out of date, even if its value is the same. */
    boolean isRetyped(int scalar) {
        TypedText text = edits.textOf(scalar);
        return text.spelling().isDefined() || text.tag().isDefined();
    }

    /** A scalar's token, if one was typed that has its value in this kind of place. */
    Option<String> tokenOf(int scalar, ValueSlot.Role role, boolean inFlow) {
        TypedText text = edits.textOf(scalar);
        Label value = edits.valueOf(scalar);
        Option<String> token = text.spelling().isEmpty() && text.tag().isDefined()
                ? oldTokenOf(scalar)
                : text.spelling()
                        .filter(spelling -> isChoice(spelling, scalar))
                        .map(spelling -> spelling.text().replaceAll("\r\n?", "\n"));
        String tag =
                text.tag().getOrElse(() -> oldTagOf(scalar).isEmpty() ? "" : tree.portableTag(content.itemOf(scalar)));
        return token.filter(typed -> SpellingCheck.readsAs(standingOf(typed, role, inFlow), tag, typed, value));
    }

    /** A key shows that there is an empty value, even in brackets. */
    private static Standing standingOf(String token, ValueSlot.Role role, boolean inFlow) {
        if (role == ValueSlot.Role.DOCUMENT) {
            return Standing.DOCUMENT;
        }
        return inFlow && !(token.isEmpty() && role == ValueSlot.Role.MEMBER) ? Standing.IN_FLOW : Standing.IN_BLOCK;
    }

    /** The style of a typed string, for where its token does not fit. */
    Option<ItemKind> styleOf(int scalar) {
        return edits.textOf(scalar)
                .spelling()
                .filter(spelling -> spelling.format().equals(YamlSpellings.FORMAT))
                .map(spelling -> kindOf(spelling.text()))
                .filter(kind -> kind != ItemKind.PLAIN);
    }

    /** A member's key, if one was typed that fits on its line. */
    Option<String> keyOf(EntryPlanner.Entry member, boolean inFlow) {
        return member.text()
                .spelling()
                .filter(spelling -> spelling.format().equals(YamlSpellings.FORMAT))
                .map(TypedText.Spelling::text)
                .filter(token ->
                        token.lines().count() == 1 && SpellingCheck.readsAs(Standing.KEY, "", token, member.label()))
                .filter(token -> !inFlow || kindOf(token).isQuoted() || YamlScalars.isPlain(token, true));
    }

    /** Whether an item of the patched text has the tag and the token that were typed for a node. */
    boolean arrived(int node, YamlOutline patched, int item, DirtyItems.Care care) {
        boolean hasTag = edits.textOf(node).tag().forAll(patched.tree().tag(item)::equals);
        if (!hasTag || edits.shape(node) != NodeShape.SCALAR || care != DirtyItems.Care.KEEP_TEXT) {
            return hasTag;
        }
        String written = YamlSpellings.of(patched, item);
        ItemKind around = patched.tree().kind(patched.parent(item));
        ValueSlot.Role role = around == ItemKind.STREAM
                ? ValueSlot.Role.DOCUMENT
                : around.isMap() ? ValueSlot.Role.MEMBER : ValueSlot.Role.ELEMENT;
        return tokenOf(node, role, around.isFlow()).forAll(written::equals);
    }

    /** Another format's quotes are no choice, and a string that was in quotes does not lose them. */
    private boolean isChoice(TypedText.Spelling spelling, int scalar) {
        if (!(edits.valueOf(scalar) instanceof Label.Text)) {
            return true;
        }
        int item = content.itemOf(scalar);
        ItemKind old = item == YamlTree.NONE ? ItemKind.EMPTY : tree.kind(item);
        ItemKind typed = kindOf(spelling.text());
        return spelling.format().equals(YamlSpellings.FORMAT)
                ? typed != ItemKind.PLAIN || !old.isQuoted()
                : typed == ItemKind.DOUBLE_QUOTED && old == typed;
    }

    /** Under another tag, the same token may have the new value: {@code !!str 0755}. */
    private Option<String> oldTokenOf(int scalar) {
        int item = content.itemOf(scalar);
        return Option.when(
                        item != YamlTree.NONE && !tree.kind(item).isCollection(),
                        () -> tree.span(item).text())
                .filter(token -> token.lines().count() <= 1);
    }

    private String oldTagOf(int node) {
        int item = content.itemOf(node);
        if (item == YamlTree.NONE || tree.kind(item).shape() != edits.shape(node)) {
            return "";
        }
        String tag = tree.tag(item);
        boolean survives =
                edits.shape(node) != NodeShape.SCALAR || Tags.survives(tag, content.labelOf(item), edits.valueOf(node));
        return survives ? tag : "";
    }

    static ItemKind kindOf(String token) {
        return switch (token.isEmpty() ? ' ' : token.charAt(0)) {
            case '\'' -> ItemKind.SINGLE_QUOTED;
            case '"' -> ItemKind.DOUBLE_QUOTED;
            case '|' -> ItemKind.LITERAL;
            case '>' -> ItemKind.FOLDED;
            default -> ItemKind.PLAIN;
        };
    }
}
