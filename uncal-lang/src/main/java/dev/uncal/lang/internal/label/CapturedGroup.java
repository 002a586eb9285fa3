package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Objects;
import java.util.regex.Matcher;

/**
 * {@code group(text, regex, name)} is the string that a named group matches, where the whole text matches. It is empty if
 * the group takes no part in the match.
 */
public enum CapturedGroup implements LabelFunction {
    FUNCTION;

    @Override
    public String spelling() {
        return "group";
    }

    @Override
    public int arity() {
        return 3;
    }

    @Override
    public boolean mayFail() {
        return true;
    }

    @Override
    public boolean forgets() {
        return true;
    }

    @Override
    public Label apply(Label... operands) {
        Regex regex = Regex.of(Labels.requireText(this, operands[1]));
        String name = Labels.requireText(this, operands[2]);
        Matcher match = regex.match(Labels.requireText(this, operands[0]))
                .getOrElseThrow(() -> new LabelFault(
                        Labels.describe(operands[0]) + " does not match " + regex, "test the text first with matches"));
        if (!Regex.hasGroup(match, name)) {
            throw new LabelFault(regex + " has no group `" + name + "`", "a group is written (?<" + name + ">...)");
        }
        return Label.text(textOf(match, name));
    }

    @Override
    public List<Map<Integer, Label>> invert(Label result, List<Operand> operands) {
        return edited(result, operands).toList().flatMap(Either::toList).map(text -> HashMap.of(0, text));
    }

    @Override
    public Option<String> objection(Label result, List<Operand> operands) {
        return result instanceof Label.Text
                ? edited(result, operands).flatMap(text -> text.swap().toOption())
                : Option.some("a captured group is a string");
    }

    @Override
    public Label meant(Label label, String typed) {
        return Labels.asTyped(label, typed);
    }

    /** A new text that has these groups, or why there is none. */
    public static Either<String, String> assemble(String source, Map<String, String> groups) {
        try {
            Regex regex = Regex.of(source);
            return regex.build(groups)
                    .toEither(regex
                            + " is not literal outside the groups that are given, so no text can be built from them")
                    .flatMap(text ->
                            mismatch(regex, text, "", groups).toEither(text).swap());
        } catch (LabelFault fault) {
            return Either.left(fault.problem());
        }
    }

    /** The whole text with the group replaced, or why it cannot be. None if there is no whole text yet. */
    private Option<Either<String, Label>> edited(Label result, List<Operand> operands) {
        return Option.traverse(operands, Operand::now)
                .map(now -> now.toJavaArray(Label[]::new))
                .filter(now -> result instanceof Label.Text && tryApply(now).isDefined())
                .map(now -> {
                    Regex regex = Regex.of(Labels.spelling(now[1]));
                    try {
                        return replace(regex, Labels.spelling(now[0]), Labels.spelling(now[2]), Labels.spelling(result))
                                .map(text -> Labels.withText(now[0], text));
                    } catch (LabelFault pastBudget) {
                        return Either.left(pastBudget.problem());
                    }
                });
    }

    private static Either<String, String> replace(Regex regex, String old, String name, String part) {
        Matcher match = regex.match(old).get();
        List<String> others = regex.groupNames().remove(name);
        Map<String, String> before =
                others.toMap(other -> other, other -> textOf(match, other)).put(name, textOf(match, name));
        // Groups inside this one, and those around it, change with it.
        List<String> apart =
                others.filter(other -> match.end(other) <= match.start(name) || match.end(name) <= match.start(other));
        Map<String, String> wanted = before.filterKeys(apart::contains).put(name, part);

        // An optional part comes and goes with its group, if the groups tell all of the text.
        Option<String> rebuilt =
                regex.build(before).contains(old) ? regex.build(before.put(name, part)) : Option.none();
        Option<String> spliced = Option.when(
                match.start(name) >= 0,
                () -> old.substring(0, match.start(name)) + part + old.substring(match.end(name)));
        List<String> texts = part.isEmpty()
                ? rebuilt.toList().appendAll(spliced)
                : spliced.orElse(rebuilt).toList();
        if (texts.isEmpty()) {
            return Either.left("the group `" + name + "` has no place in " + Label.text(old));
        }
        return texts.find(text -> mismatch(regex, text, name, wanted).isEmpty())
                .toEither(() -> mismatch(regex, texts.last(), name, wanted).get());
    }

    /** How the text fails to have these groups. The edited one is named first. */
    private static Option<String> mismatch(Regex regex, String text, String edited, Map<String, String> wanted) {
        return regex.match(text)
                .fold(
                        () -> Option.some(Label.text(text) + " would not match " + regex),
                        match -> wanted.toList()
                                .sortBy(group -> !group._1().equals(edited))
                                .find(group -> !textOf(match, group._1()).equals(group._2()))
                                .map(group -> Label.text(text) + " would match differently, with "
                                        + Label.text(textOf(match, group._1())) + " for `" + group._1() + "`"));
    }

    private static String textOf(Matcher match, String name) {
        return Objects.requireNonNullElse(match.group(name), "");
    }
}
