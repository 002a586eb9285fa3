package dev.uncal.runtime.internal.outcome;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/** Why a put was not carried out. */
public record Rejection(Diagnostic diagnostic, List<OpenChoice> questions) {
    /** One that no choice would settle. */
    public Rejection(Diagnostic diagnostic) {
        this(diagnostic, List.empty());
    }

    /** For each edit that only waits for the user's choice, its number and how many ways it has. */
    public Map<Integer, Integer> openChoices() {
        return questions.toLinkedMap(
                OpenChoice::edit, question -> question.ways().size());
    }
}
