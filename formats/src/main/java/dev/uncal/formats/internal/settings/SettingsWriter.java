package dev.uncal.formats.internal.settings;

import dev.uncal.formats.internal.settings.syntax.SettingsSyntax;
import dev.uncal.formats.internal.tree.unfold.Notation;
import dev.uncal.formats.internal.tree.unfold.TreeSink;
import dev.uncal.formats.internal.tree.unfold.Unfolding;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;

/** Writes a flat map as settings. A number or a truth value is written as its text. */
final class SettingsWriter implements TreeSink {
    private final SettingsSyntax syntax;
    private final StringBuilder file = new StringBuilder();
    private Option<String> key = Option.none();

    private SettingsWriter(SettingsSyntax syntax) {
        this.syntax = syntax;
    }

    static String write(Graph graph, WriteSettings settings, SettingsSyntax syntax) throws IOException {
        SettingsWriter writer = new SettingsWriter(syntax);
        Unfolding.of(graph, settings, new Notation("." + syntax.name(), false, (label, text) -> false))
                .writeTo(writer);
        return writer.file.toString();
    }

    @Override
    public void open(boolean isArray, int node, TypedText text) {
        if (isArray || key.isDefined()) {
            throw notFlat(isArray ? "an array" : "a map");
        }
        comment(text.commentsAbove());
        file.append(file.isEmpty() ? "" : "\n");
    }

    @Override
    public void close(boolean isArray, TypedText text) {
        comment(text.commentsAtEnd());
    }

    @Override
    public void key(String name, TypedText text) {
        key = Option.some(name);
        comment(text.commentsAbove());
        file.append(syntax.typedKey(name, text).getOrElse(() -> {
            require(syntax.keyProblem(name));
            return syntax.spellKey(name);
        }));
    }

    @Override
    public void element(TypedText text) {
        throw notFlat("an array");
    }

    @Override
    public void value(Label label, TypedText text) {
        if (key.isEmpty()) {
            throw notFlat("a single value");
        }
        String value = label instanceof Label.Text string
                ? string.value()
                : text.spelling()
                        .map(TypedText.Spelling::text)
                        .filter(typed -> ViewValues.scalar(typed).contains(label))
                        .getOrElse(label::toString);
        file.append('=').append(syntax.typedValue(value, text).getOrElse(() -> {
            require(syntax.valueProblem(value));
            return syntax.spellValue(value, "");
        }));
        text.commentBehind()
                .filter(comment -> syntax.takesCommentBehind() && !comment.isEmpty())
                .forEach(comment -> file.append(" #").append(SettingsComments.oneLine(comment)));
        file.append('\n');
    }

    /** A query that finds nothing gives an empty file, even where it would have given an array. */
    @Override
    public void empty(boolean isArray, TypedText text) {
        open(isArray && key.isDefined(), UNNAMED, text);
        close(isArray, text);
    }

    @Override
    public void reference(int node) {
        throw notFlat("a cycle");
    }

    private void comment(Option<List<String>> lines) {
        lines.forEach(comments -> file.append(SettingsComments.print(comments)));
    }

    private static void require(Option<String> problem) {
        for (String message : problem) {
            throw refusal(message);
        }
    }

    private UncalException notFlat(String what) {
        return refusal("a ." + syntax.name() + " file is a flat map of strings, and "
                + key.fold(() -> "this", name -> "the value of " + Label.text(name)) + " is " + what);
    }

    private static UncalException refusal(String message) {
        return UncalException.badInput(Diagnostic.of(message)
                .withHint("write it as JSON or YAML, with --to or a file that ends in .json or .yaml"));
    }
}
