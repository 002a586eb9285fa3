package dev.uncal.formats.internal.settings;

import dev.uncal.formats.internal.settings.syntax.SettingLine;
import dev.uncal.formats.internal.settings.syntax.SettingsSyntax;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Makes edits in the text of a file of settings. */
final class SettingsPatcher {
    private final SettingsTree tree;
    private final SettingsSyntax syntax;
    private final SettingsComments comments;
    private final Delta delta;
    private final String text;
    private final String lineEnd;
    private final String usualSeparator;
    /** Ends the last line while the patch is made, so that all lines are alike. */
    private final String lentEnd;

    private final TextPatch patch;

    SettingsPatcher(SettingsTree tree, SettingsSyntax syntax, SettingsComments comments, Delta delta) {
        this.tree = tree;
        this.syntax = syntax;
        this.comments = comments;
        this.delta = delta;
        this.text = tree.source.text();
        int firstEnd = TextLayout.endOfLine(text, 0);
        this.lineEnd =
                firstEnd == text.length() ? "\n" : text.substring(firstEnd, SettingsSyntax.nextLine(text, firstEnd));
        this.usualSeparator = Iterator.ofAll(tree.written)
                .flatMap(SettingsPatcher::separatorLike)
                .getOrElse("=");
        this.lentEnd = missingEnd();
        this.patch = new TextPatch(text + lentEnd);
    }

    /** A last line that ends in a backslash would go on in whatever is added below it. */
    private String missingEnd() {
        for (SettingLine last : Vector.ofAll(tree.written).lastOption()) {
            if (last.end() == text.length()) {
                return lineEnd.repeat(syntax.reads(text.substring(last.start()), last.key(), last.value()) ? 1 : 2);
            }
        }
        return text.isEmpty() || TextLayout.isLineEnd(text.charAt(text.length() - 1)) ? "" : lineEnd;
    }

    /** The separator that a neighbour's suggests, without any padding that aligns it. */
    private static Option<String> separatorLike(SettingLine setting) {
        return Option.when(
                !setting.value().isEmpty() && !setting.separator().contains("\\"),
                () -> setting.separator().replaceAll("\\s{2,}", " "));
    }

    String patch() {
        TypedText ofFile = delta.textOfNode(ParsedTree.ROOT);
        ofFile.commentsAbove().forEach(typed -> rewrite(comments.header, typed));
        int count = tree.counted.size();
        Option<SettingLine> first = Vector.ofAll(tree.written).headOption();
        insert(
                Edit.Insert.FIRST,
                first.fold(text::length, one -> comments.above(one).start()),
                first);
        for (int edge = 0; edge < count; edge++) {
            SettingLine setting = tree.counted.get(edge);
            if (!delta.isDeleted(edge)) {
                change(edge, setting);
            }
            insert(edge, comments.lineAfter(setting.end()), Option.some(setting));
        }
        Option<SettingLine> last = Vector.ofAll(tree.written).lastOption();
        insert(Edit.Insert.LAST, last.isEmpty() ? text.length() : comments.closing.start(), last);
        tree.written.forEach(this::followKey);
        ofFile.commentsAtEnd().forEach(typed -> rewrite(comments.closing, typed));
        String patched = patch.apply();
        int lent = patched.endsWith(lentEnd) ? lentEnd.length() : patched.endsWith(lineEnd) ? lineEnd.length() : 0;
        return patched.substring(0, patched.length() - lent);
    }

    private void rewrite(SettingsComments.Lines lines, List<String> typed) {
        comments.rewrite(patch, lines, typed, lineEnd, this::withLentEnd);
    }

    private int withLentEnd(int offset) {
        return offset == text.length() ? offset + lentEnd.length() : offset;
    }

    /** An earlier setting shares the fate of the one that counts, or it would come back in that one's place. */
    private void followKey(SettingLine setting) {
        int edge = tree.members().find(ParsedTree.ROOT, Label.symbol(setting.key()));
        if (delta.isDeleted(edge)) {
            patch.delete(comments.above(setting).start(), withLentEnd(comments.lineAfter(setting.end())));
        } else if (delta.isRenamed(edge) && !tree.counts(setting)) {
            patch.replace(
                    setting.start(), setting.valuePlace().start(), setting.lead() + key(edge, Option.none()) + "=");
        }
    }

    private void change(int edge, SettingLine setting) {
        int value = delta.onlyEdge(delta.target(edge));
        if (delta.isRenamed(edge)
                || delta.isRenamed(value)
                || delta.isNewEdge(value)
                || !delta.textOf(edge).isNone()
                || !delta.textOf(value).isNone()) {
            delta.textOf(edge).commentsAbove().forEach(typed -> rewrite(comments.above(setting), typed));
            String line = line(edge, Option.some(setting), setting.lead(), setting.separator());
            patch.replace(setting.start(), setting.end(), line.replace("\n", lineEnd));
        }
    }

    private void insert(int after, int offset, Option<SettingLine> neighbour) {
        for (int edge : delta.newEdgesAfter(ParsedTree.ROOT, after)) {
            int target = delta.target(edge);
            Option<SettingLine> origin = Option.when(delta.isOld(target), () -> tree.settingOf(target - 1))
                    .orElse(() -> Option.of(tree.lastByKey.get(keyOf(edge))));
            Option<SettingLine> moved = origin.filter(
                    old -> delta.isDeleted(tree.members().find(ParsedTree.ROOT, Label.symbol(old.key()))));
            List<String> above = delta.textOf(edge)
                    .commentsAbove()
                    .getOrElse(() -> moved.fold(List::empty, old -> comments.words(comments.above(old))));
            String line = line(
                    edge,
                    origin,
                    moved.orElse(neighbour).fold(() -> "", SettingLine::lead),
                    moved.map(SettingLine::separator)
                            .orElse(neighbour.flatMap(SettingsPatcher::separatorLike))
                            .getOrElse(usualSeparator));
            patch.insert(withLentEnd(offset), (SettingsComments.print(above) + line + "\n").replace("\n", lineEnd));
        }
    }

    /** @param old the setting that this one was, or that it copies */
    private String line(int edge, Option<SettingLine> old, String lead, String separator) {
        int valueEdge = delta.onlyEdge(delta.target(edge));
        String value = ((Label.Text) delta.label(valueEdge)).value();
        Option<String> oldToken =
                old.map(one -> SettingsSyntax.withLineFeeds(one.valuePlace().text()));
        String token = syntax.typedValue(value, delta.textOf(valueEdge))
                .map(syntax::adopt)
                .orElse(oldToken.filter(unused -> old.get().value().equals(value)))
                .getOrElse(() -> syntax.spellValue(value, oldToken.getOrElse("")));
        String between = SettingsSyntax.withLineFeeds(separator);
        if (old.exists(one -> one.value().isEmpty())
                && !token.isEmpty()
                && (between.isEmpty() || usualSeparator.startsWith(between))) {
            between = usualSeparator;
        }
        String head = lead + key(edge, old);
        String tail = tail(valueEdge, old);
        String line = head + between + token + tail;
        // A blank is no separator before a value that starts with one, nor behind an empty key.
        return syntax.reads(line, keyOf(edge), value)
                ? line
                : head + "=" + syntax.spellValue(value, oldToken.getOrElse("")) + tail.replaceFirst("^#", " #");
    }

    private String keyOf(int edge) {
        return ((Label.Symbol) delta.label(edge)).name();
    }

    private String key(int edge, Option<SettingLine> old) {
        String key = keyOf(edge);
        return syntax.typedKey(key, delta.textOf(edge))
                .map(syntax::adopt)
                .orElse(old.filter(one -> one.key().equals(key))
                        .map(one -> SettingsSyntax.withLineFeeds(one.keyPlace().text())))
                .getOrElse(() -> syntax.spellKey(key));
    }

    private String tail(int valueEdge, Option<SettingLine> old) {
        String tail = old.fold(() -> "", SettingLine::tail);
        return delta.textOf(valueEdge)
                .commentBehind()
                .filter(typed -> syntax.takesCommentBehind())
                .fold(() -> tail, typed -> {
                    String marker = tail.contains("#") ? tail.substring(0, tail.indexOf('#') + 1) : " #";
                    return typed.isEmpty() ? "" : marker + SettingsComments.oneLine(typed);
                });
    }
}
