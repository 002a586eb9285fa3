package dev.uncal.formats.internal.tree.unfold;

import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import java.util.function.BiPredicate;

/**
 * What sets one format for trees apart from another.
 *
 * @param name what messages call it
 * @param refersAhead whether a reference may stand before what it refers to
 * @param canSpell whether there is a way to write a number that is not finite, given its text in the source
 */
public record Notation(String name, boolean refersAhead, BiPredicate<Label, TypedText> canSpell) {}
