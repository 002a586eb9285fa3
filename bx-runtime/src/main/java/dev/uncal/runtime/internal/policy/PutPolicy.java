package dev.uncal.runtime.internal.policy;

import dev.uncal.lang.internal.syntax.Directives;
import dev.uncal.lang.internal.syntax.OnReplace;
import dev.uncal.lang.internal.syntax.Placement;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;

/**
 * The user's choices for one put.
 *
 * @param choices for an edit's number, which of its listed ways to take; both count from 1
 * @param soleChoice the way to take for the one edit that is open
 * @param keys the fields of each declared key
 * @param allowed the kinds of change that the source may get
 * @param replaced the source edges of the records that the user has said were replaced by new ones
 */
public record PutPolicy(
        Law law,
        Option<OnDelete> onDelete,
        Map<Integer, Integer> choices,
        Option<Integer> soleChoice,
        List<List<String>> keys,
        Option<OnReplace> onReplace,
        Set<ChangeKind> allowed,
        Set<Integer> replaced,
        Placement placement) {
    public PutPolicy(Law law) {
        this(
                law,
                Option.none(),
                HashMap.empty(),
                Option.none(),
                List.empty(),
                Option.none(),
                TreeSet.of(ChangeKind.values()),
                HashSet.empty(),
                Placement.NONE);
    }

    public PutPolicy withLaw(Law other) {
        return new PutPolicy(other, onDelete, choices, soleChoice, keys, onReplace, allowed, replaced, placement);
    }

    public PutPolicy withOnDelete(OnDelete named) {
        return new PutPolicy(
                law, Option.some(named), choices, soleChoice, keys, onReplace, allowed, replaced, placement);
    }

    public PutPolicy withChoice(int way) {
        return withChoices(choices, Option.some(way));
    }

    public PutPolicy withChoice(int edit, int way) {
        return withChoices(choices.put(edit, way), soleChoice);
    }

    public PutPolicy withChoices(Map<Integer, Integer> byEdit, Option<Integer> sole) {
        return new PutPolicy(law, onDelete, byEdit, sole, keys, onReplace, allowed, replaced, placement);
    }

    public PutPolicy withKeys(List<List<String>> declared) {
        return new PutPolicy(law, onDelete, choices, soleChoice, declared, onReplace, allowed, replaced, placement);
    }

    public PutPolicy withOnReplace(OnReplace answer) {
        return new PutPolicy(
                law, onDelete, choices, soleChoice, keys, Option.some(answer), allowed, replaced, placement);
    }

    public PutPolicy withOnly(Set<ChangeKind> kinds) {
        return new PutPolicy(law, onDelete, choices, soleChoice, keys, onReplace, kinds, replaced, placement);
    }

    public PutPolicy withReplaced(Set<Integer> records) {
        return new PutPolicy(law, onDelete, choices, soleChoice, keys, onReplace, allowed, records, placement);
    }

    public PutPolicy withPlacement(Placement other) {
        return new PutPolicy(law, onDelete, choices, soleChoice, keys, onReplace, allowed, replaced, other);
    }

    /** A program's comments count wherever the user has said nothing else. */
    public PutPolicy orElse(Directives program) {
        return new PutPolicy(
                law,
                onDelete.orElse(Option.when(program.onDelete().nonEmpty(), new OnDelete.Variables(program.onDelete()))),
                choices,
                soleChoice,
                keys.orElse(program.keys()),
                onReplace.orElse(program.onReplace()),
                allowed,
                replaced,
                placement.orElse(program.placement()));
    }

    /** The variables that {@code on-delete} names, if it names any. */
    public List<String> namedVariables() {
        return onDelete.toList()
                .flatMap(named -> named instanceof OnDelete.Variables variables ? variables.names() : List.empty());
    }
}
