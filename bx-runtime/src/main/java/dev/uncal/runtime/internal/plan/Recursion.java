package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** One {@code rec} of the program, and the layout of the frames that its body runs in. */
public final class Recursion {
    private final int id;
    private final Expr.Rec syntax;
    private final boolean topLevel;
    private final Slots slots = new Slots();
    private final int stateCount;
    private final boolean recursive;
    private int calls;
    private boolean search;
    private Option<Code> matches = Option.none();

    Recursion(int id, Expr.Rec syntax, MarkerType bodyType, boolean topLevel) {
        this.id = id;
        this.syntax = syntax;
        this.stateCount = bodyType.inputs().size();
        this.recursive = !bodyType.outputs().isEmpty();
        this.topLevel = topLevel;
    }

    public int id() {
        return id;
    }

    public Expr.Rec syntax() {
        return syntax;
    }

    /** Whether it stands in no other {@code rec}'s body, and so is applied at most once. */
    public boolean isTopLevel() {
        return topLevel;
    }

    /** Whether its body ever goes on below the edge. */
    public boolean isRecursive() {
        return recursive;
    }

    /** Whether it runs as one walk, without hubs; see {@link Searches}. */
    public boolean isSearch() {
        return search;
    }

    /** If it is the loop of an {@code optional}, that one's matches, in the frame that applies it. */
    public Option<Code> optionalMatches() {
        return matches;
    }

    public int stateCount() {
        return stateCount;
    }

    /** Whether its states must use one frame per edge, because they can meet in a slot. */
    public boolean sharesFrames() {
        return slots.count() > 0 && stateCount > 1;
    }

    public int slotCount() {
        return slots.count();
    }

    /** Whether one of its two variables has this name, given without the dollar sign. */
    public boolean binds(String variable) {
        return variables().contains(variable);
    }

    /** Those that the program's text has, rather than its translation. */
    public List<String> writtenVariables() {
        String text = syntax.span().source().text();
        return variables()
                .filter(name -> Pattern.compile(Pattern.quote("$" + name) + "(?![\\w'])")
                        .matcher(text)
                        .find());
    }

    private List<String> variables() {
        return List.of(syntax.graph().text(), syntax.label().text());
    }

    Slots slots() {
        return slots;
    }

    void makeOptional(Code found) {
        matches = Option.some(found);
    }

    void countCall() {
        calls++;
    }

    void searchIfPossible(Iterable<State> states) {
        search = Searches.isSearch(states, calls);
    }
}
