package dev.uncal.api;

import dev.uncal.runtime.internal.Law;
import dev.uncal.runtime.internal.OnDelete;
import dev.uncal.runtime.internal.PutPolicy;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** How an edited view is put back. Immutable: each {@code with} method returns a changed copy. */
public final class PutOptions {
    /** An edit may show again wherever its source edge does; the base is the hidden one beside the edited view. */
    public static final PutOptions DEFAULT = new PutOptions(new PutPolicy(Law.DEFAULT), Option.none());

    final PutPolicy policy;
    final Option<Document> base;

    private PutOptions(PutPolicy policy, Option<Document> base) {
        this.policy = policy;
        this.base = base;
    }

    /** Refuses unless the new source's view equals the edited view. Replaces {@link #withSideEffects}. */
    public PutOptions withStrictLaw() {
        return new PutOptions(policy.withLaw(Law.STRICT), base);
    }

    /** Accepts whatever else changes in the view, and reports it. Replaces {@link #withStrictLaw}. */
    public PutOptions withSideEffects() {
        return new PutOptions(policy.withLaw(Law.ANYTHING), base);
    }

    /** Takes the edits to be the difference from this view. Its file is never written. */
    public PutOptions withBase(Document unedited) {
        return new PutOptions(policy, Option.some(unedited));
    }

    /**
     * Says which source edge a deletion takes where several would do, in place of the program's {@code on-delete}
     * comment.
     *
     * @param rule {@code "innermost"}, {@code "outermost"}, or variables separated by commas, for the edge that binds one
     *     of them. A variable needs its {@code $} only if it is called like one of the two words.
     * @throws IllegalArgumentException if the rule is none of these
     */
    public PutOptions withOnDelete(String rule) {
        return new PutOptions(policy.withOnDelete(parse(rule)), base);
    }

    /** Takes this way for the one edit that has several. Ways count from 1, as a refusal or a report lists them. */
    public PutOptions withChoice(int way) {
        return new PutOptions(policy.withChoice(positive(way)), base);
    }

    /** Takes this way for the edit of this number. Both count from 1, as in {@link Refusal#openChoices}. */
    public PutOptions withChoice(int edit, int way) {
        return new PutOptions(policy.withChoice(positive(edit), positive(way)), base);
    }

    private static OnDelete parse(String rule) {
        for (OnDelete.End end : OnDelete.End.values()) {
            if (end.name().equalsIgnoreCase(rule.strip())) {
                return end;
            }
        }
        List<String> names =
                List.of(rule.split(",", -1)).map(name -> name.strip().replaceFirst("^\\$", ""));
        if (!names.forAll(name -> name.matches("[^\\s$]+"))) {
            throw new IllegalArgumentException("neither innermost, outermost nor a list of variables: " + rule);
        }
        return new OnDelete.Variables(names);
    }

    private static int positive(int number) {
        if (number < 1) {
            throw new IllegalArgumentException("edits and ways count from 1, so there is no " + number);
        }
        return number;
    }
}
